//! Two of the lectures on one day have periods between them, breaks included. A unit is a period
//! by which a pair misses.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::evaluator::over_pairs;
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Held, Lectures, Roster, Term, count};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GapBetween {
    pub lectures: Lectures,
    pub least: u32,
}

impl Kind for GapBetween {
    fn words(&self, term: &Term) -> [String; 2] {
        [
            self.lectures.words(term),
            format!("have {} between them on a day", count(self.least as usize, "period")),
        ]
    }

    fn form(&self) -> Form {
        Form { sentence: "{lectures} {must} have {least} periods between them on a day", options: &[] }
    }

    fn compares_pairs(&self) -> bool {
        true
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for [a, b] in scene.pairs(&self.lectures).filter(|[a, b]| a.day == b.day) {
            let [earlier, later] = if a.start < b.start { [a, b] } else { [b, a] };
            let gap = i64::from(later.start) - i64::from(earlier.end);
            scene.show(report, i64::from(self.least) - gap, &[earlier, later]);
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let least = self.least as i32;
        let miss = move |a: &Held, b: &Held| {
            let (end, start) = if a.start < b.start { (a.end, b.start) } else { (b.end, a.start) };
            if a.day == b.day { (least + i32::from(end) - i32::from(start)).max(0) } else { 0 }
        };
        vec![Evaluator::link(roster.lectures(&self.lectures), move |lectures, all| {
            Evaluation::plain(over_pairs(lectures, all, miss))
        })]
    }
}
