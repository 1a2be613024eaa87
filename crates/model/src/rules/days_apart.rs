//! The days of any two of the lectures differ by so much. A unit is a day by which a pair misses.

use serde::{Deserialize, Serialize};

use super::{Bounds, Form, Kind};
use crate::evaluator::over_pairs;
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Lectures, Proof, Roster, Term};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DaysApart {
    pub lectures: Lectures,
    pub bounds: Bounds,
}

impl Kind for DaysApart {
    fn words(&self, term: &Term) -> [String; 2] {
        [self.lectures.words(term), format!("be {} apart", self.bounds.words("day"))]
    }

    fn form(&self) -> Form {
        Form { sentence: "{lectures} {must} be {bounds} days apart", options: &[] }
    }

    fn compares_pairs(&self) -> bool {
        true
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for [a, b] in scene.pairs(&self.lectures) {
            scene.show(report, self.bounds.miss(a.day.abs_diff(b.day).into()), &[a, b]);
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let bounds = self.bounds;
        vec![Evaluator::link(roster.lectures(&self.lectures), move |lectures, all| {
            Evaluation::plain(over_pairs(lectures, all, |a, b| bounds.miss(a.day.abs_diff(b.day).into())))
        })]
    }

    fn refute(&self, roster: &Roster) -> Option<Proof> {
        let (lectures, days) = (roster.lectures(&self.lectures), roster.term.week.days.len());
        let needed = lectures.len().checked_sub(1)? * self.bounds.least as usize + 1;
        let message = format!("that takes {needed} days, and the week has {days}");
        (needed > days && !self.bounds.or_none).then_some(Proof { message, lectures })
    }
}
