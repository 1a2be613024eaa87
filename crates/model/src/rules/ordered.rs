//! Some lectures end before others start. A unit is a pair that is the wrong way round.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Held, LectureId, Lectures, Roster, Term};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ordered {
    pub lectures: Lectures,
    pub then: Lectures,
    /// Whether the order matters only within a day.
    pub if_same_day: bool,
}

impl Kind for Ordered {
    fn words(&self, term: &Term) -> [String; 2] {
        let condition = if self.if_same_day { " on the same day" } else { "" };
        let then = self.then.words(term);
        let then = if matches!(self.then, Lectures::Matching(_)) { then.replacen('A', "a", 1) } else { then };
        [self.lectures.words(term), format!("come before {then}{condition}")]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{lectures} {must} come before {then}",
            options: &[("if_same_day", "Only on the same day")],
        }
    }

    fn compares_pairs(&self) -> bool {
        true
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for a in scene.held(&self.lectures) {
            for b in scene.held(&self.then).into_iter().filter(|b| !self.if_same_day || a.day == b.day) {
                scene.show(report, (a.day, a.end) > (b.day, b.start), &[a, b]);
            }
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let (first, if_same_day) = (roster.lectures(&self.lectures), self.if_same_day);
        let both = [first.clone(), roster.lectures(&self.then)].concat();
        vec![Evaluator::link(both, move |both, all| {
            let (first, then) = both.split_at(first.len());
            let is_late = |a: &Held, b: &Held| {
                if a.day == b.day { a.end > b.start } else { !if_same_day && a.day > b.day }
            };
            let late = |a: &LectureId| {
                then.iter().filter(|b| is_late(&all[a.index()], &all[b.index()])).count() as i32
            };
            Evaluation::plain(first.iter().map(late).sum())
        })]
    }
}
