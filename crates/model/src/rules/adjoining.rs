//! Those of the lectures that share a day are side by side in one room. A unit is a lecture that has
//! company on its day, and none next to it.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Held, Lectures, Roster, Term};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Adjoining {
    pub lectures: Lectures,
}

impl Kind for Adjoining {
    fn words(&self, term: &Term) -> [String; 2] {
        [self.lectures.words(term), "be side by side in one room when they share a day".to_owned()]
    }

    fn form(&self) -> Form {
        Form { sentence: "{lectures} {must} be side by side in one room when they share a day", options: &[] }
    }

    fn compares_pairs(&self) -> bool {
        true
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        let held = scene.held(&self.lectures);
        for &one in &held {
            let day: Vec<_> = held.iter().filter(|other| other.day == one.day).collect();
            let adjoins = day.iter().any(|&&other| other.room == one.room && scene.touch(one, other));
            scene.show(report, day.len() > 1 && !adjoins, &[one]);
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        self.evaluators_with_breaks(roster, roster.term.after_breaks())
    }

    fn evaluators_with_breaks(&self, roster: &Roster, after_breaks: u64) -> Vec<Evaluator> {
        let leads = move |a: &Held, b: &Held| a.end == b.start && after_breaks >> b.start & 1 == 0;
        let evaluator = Evaluator::link(roster.lectures(&self.lectures), move |lectures, all| {
            let held = || lectures.iter().map(|lecture| &all[lecture.index()]);
            let is_stranded = |one: &&Held| {
                let day = || held().filter(|other| other.day == one.day);
                day().count() > 1
                    && !day().any(|other| other.room == one.room && (leads(one, other) || leads(other, one)))
            };
            Evaluation::plain(held().filter(is_stranded).count() as i32)
        });
        vec![evaluator.heeding_rooms()]
    }
}
