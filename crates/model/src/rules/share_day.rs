//! So many of the lectures may share a day. A unit is one too many, or a pair that does not touch.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Lectures, Roster, Term};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ShareDay {
    pub lectures: Lectures,
    pub most: u32,
    /// Whether those that share a day must follow each other directly.
    pub touching: bool,
}

impl Kind for ShareDay {
    fn words(&self, term: &Term) -> [String; 2] {
        let manner = if self.touching { ", and then side by side" } else { "" };
        [self.lectures.words(term), format!("be at most {} on a day{manner}", self.most)]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{lectures} {must} be at most {most} on a day",
            options: &[("touching", "Those on one day are side by side")],
        }
    }

    fn compares_pairs(&self) -> bool {
        true
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        let mut held = scene.held(&self.lectures);
        held.sort_by_key(|one| one.day);
        for day in held.chunk_by(|a, b| a.day == b.day) {
            scene.show(report, day.len() as i64 - i64::from(self.most), day);
        }
        for [a, b] in scene.pairs(&self.lectures).filter(|_| self.touching) {
            scene.show(report, a.day == b.day && !scene.touch(a, b), &[a, b]);
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let (most, touching, after_breaks) = (self.most, self.touching, roster.term.after_breaks());
        vec![Evaluator::link(roster.lectures(&self.lectures), move |lectures, all| {
            let mut units = 0;
            for (position, lecture) in lectures.iter().enumerate() {
                let (one, mut earlier_that_day) = (&all[lecture.index()], 0);
                for other in lectures[..position]
                    .iter()
                    .map(|other| &all[other.index()])
                    .filter(|other| other.day == one.day)
                {
                    let later = one.start.max(other.start);
                    earlier_that_day += 1;
                    units += i32::from(
                        touching && (one.end.min(other.end) != later || after_breaks >> later & 1 == 1),
                    );
                }
                units += i32::from(earlier_that_day >= most);
            }
            Evaluation::plain(units)
        })]
    }
}
