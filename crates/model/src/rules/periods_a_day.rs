//! A person's day has so many busy periods. A unit is a period too many or too few, or for FET a day.

use serde::{Deserialize, Serialize};

use super::{Bounds, Form, Kind, during, masks, tagged, units_off};
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, People, Proof, Roster, Slot, TagId, Term, Times};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PeriodsADay {
    pub people: People,
    pub bounds: Bounds,
    /// Only lectures with it count.
    pub tag: Option<TagId>,
    /// Only periods among them count.
    pub times: Option<Times>,
}

impl Kind for PeriodsADay {
    fn words(&self, term: &Term) -> [String; 2] {
        let (bounds, tagged, during) =
            (self.bounds.words("period"), tagged(term, self.tag), during(term, &self.times));
        [self.people.words(term), format!("have {bounds}{tagged} a day{during}")]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{people} {must} have {bounds} periods a day",
            options: &[("tag", "Only lectures of the kind"), ("times", "Only at some times")],
        }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for diary in scene.diaries(self.people, self.tag) {
            for (day, lectures, periods) in diary.each_day() {
                let counts = |&&period: &&u8| {
                    self.times.as_ref().is_none_or(|times| times.contains(Slot { day, period }))
                };
                let busy = periods.iter().filter(counts).count();
                let units = units_off(self.bounds.miss(busy as i32), scene.term.is_from_fet());
                report(diary.on(day), units.into(), lectures, &|| {
                    format!("{} has {busy} on {}", diary.who, scene.term.week.day_name(day))
                });
            }
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let (bounds, counted) = (self.bounds, masks(&self.times, roster.term));
        let is_from_fet = roster.term.is_from_fet();
        Evaluator::days(roster, (self.people, self.tag), move |busy, shut| {
            let read = |((busy, shut), counted): ((&u64, &u64), &u64)| {
                let periods = (busy & counted).count_ones() as i32;
                let miss = bounds.miss(periods);
                let units = units_off(miss, is_from_fet);
                if miss == 0 || !bounds.or_none {
                    return Evaluation { units, penalty: miss };
                }
                // A light day may also be mended by emptying it, and a short one in no other way.
                let is_short = ((counted & !shut).count_ones() as i32) < bounds.least;
                Evaluation { units, penalty: if is_short { periods } else { miss.min(periods) } }
            };
            busy.iter().zip(shut).zip(&counted).map(read).sum()
        })
    }

    fn refute(&self, roster: &Roster) -> Option<Proof> {
        let capacity = roster.term.week.days.len().saturating_mul(self.bounds.most as usize);
        let too_long = || roster.longer_than(self.bounds.most as usize, self.people, self.tag);
        roster.busier_than(capacity, self.people, self.tag).or_else(too_long).filter(|_| self.times.is_none())
    }
}
