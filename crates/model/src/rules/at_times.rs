//! Lectures start at given times, or lie within them. A unit is a lecture, or a period outside.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::scene::{Report, Scene};
use crate::{Evaluator, Held, Lectures, Roster, Term, Times};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct AtTimes {
    pub lectures: Lectures,
    pub times: Times,
    pub only_start: bool,
}

impl Kind for AtTimes {
    fn words(&self, term: &Term) -> [String; 2] {
        let outside = term.week.outside(&self.times);
        let is_exception = (1..self.times.slots().count()).contains(&outside.slots().count());
        let (verb, times) = match (is_exception, self.only_start) {
            (true, true) => ("not start within", &outside),
            (true, false) => ("avoid", &outside),
            (false, true) => ("start within", &self.times),
            (false, false) => ("lie within", &self.times),
        };
        [self.lectures.words(term), format!("{verb} {}", term.week.words_for(times))]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{lectures} {must} lie within {times}",
            options: &[("only_start", "Only their start counts")],
        }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for held in scene.held(&self.lectures) {
            let counted = held.slots().take(if self.only_start { 1 } else { usize::MAX });
            scene.show(report, counted.filter(|&slot| !self.times.contains(slot)).count() as i64, &[held]);
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let (times, only_start) = (self.times.clone(), self.only_start);
        let units = move |held: Held| {
            let counted = if only_start { 1 << held.start } else { held.mask() };
            (counted & !times.on(held.day)).count_ones() as i32
        };
        vec![Evaluator::Time { lectures: roster.lectures(&self.lectures), units: Box::new(units) }]
    }
}
