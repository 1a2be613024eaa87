//! The lectures together fill so many of the given times. A unit is a period too many or too few.

use serde::{Deserialize, Serialize};

use super::{Bounds, Form, Kind};
use crate::roster::distinct;
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Lectures, Roster, Term, Times};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FillTimes {
    pub lectures: Lectures,
    pub times: Times,
    pub bounds: Bounds,
}

impl Kind for FillTimes {
    fn words(&self, term: &Term) -> [String; 2] {
        [self.lectures.words(term), format!("fill {} of the chosen ones", self.bounds.words("period"))]
    }

    fn form(&self) -> Form {
        Form { sentence: "{lectures} {must} fill {bounds} periods of {times}", options: &[] }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        let held = scene.held(&self.lectures);
        let filled =
            distinct(held.iter().flat_map(|one| one.slots()).filter(|&slot| self.times.contains(slot))).len();
        report(None, self.bounds.miss(filled as i32).into(), &held, &|| format!("they fill {filled}"));
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let (times, bounds) = (self.times.clone(), self.bounds);
        let read = move |busy: &[u64]| {
            let filled = (0..).zip(busy).map(|(day, busy)| (busy & times.on(day)).count_ones() as i32);
            Evaluation::plain(bounds.miss(filled.sum()))
        };
        vec![Evaluator::Days {
            lectures: distinct(roster.lectures(&self.lectures).into_iter()),
            copies: 1,
            read: Box::new(read),
        }]
    }
}
