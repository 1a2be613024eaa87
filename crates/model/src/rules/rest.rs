//! The free periods that end a person's day and begin the next are so many. A unit is a period
//! too few, or for FET a night.

use serde::{Deserialize, Serialize};

use super::{Form, Kind, units_off};
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, People, Roster, Term, count};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rest {
    pub people: People,
    pub least: u32,
    /// Whether the first day follows the last.
    pub is_circular: bool,
}

impl Kind for Rest {
    fn words(&self, term: &Term) -> [String; 2] {
        [
            self.people.words(term),
            format!("have {} of rest between two days", count(self.least as usize, "period")),
        ]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{people} {must} have {least} periods of rest between two days",
            options: &[("is_circular", "The first day follows the last")],
        }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        let (days, periods) = (scene.term.week.days.len(), scene.term.week.periods.len() as i64);
        for diary in scene.diaries(self.people, None) {
            let by_day = Vec::from_iter(diary.days());
            for day in 0..days - usize::from(!self.is_circular) {
                let last = by_day[day].iter().max_by_key(|held| held.end);
                if let (Some(&last), Some(&first)) = (last, by_day[(day + 1) % days].first()) {
                    let rest = periods - i64::from(last.end) + i64::from(first.start);
                    let fact = || format!("{} has {rest} after {}", diary.who, scene.term.week.days[day]);
                    let units = units_off(self.least as i32 - rest as i32, scene.term.is_from_fet());
                    report(diary.on(day as u8), units.into(), &[last, first], &fact);
                }
            }
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let (least, is_circular) = (self.least as i32, self.is_circular);
        let unused = 64 - roster.term.week.periods.len() as i32;
        let is_from_fet = roster.term.is_from_fet();
        Evaluator::days(roster, (self.people, None), move |busy, _| {
            let mornings = busy[1..].iter().chain(busy.first().filter(|_| is_circular));
            let nights =
                busy.iter().zip(mornings).filter(|&(&evening, &morning)| evening != 0 && morning != 0);
            let rests = nights.map(|(evening, morning)| {
                (evening.leading_zeros() + morning.trailing_zeros()) as i32 - unused
            });
            rests
                .map(|rest| Evaluation {
                    units: units_off(least - rest, is_from_fet),
                    penalty: (least - rest).max(0),
                })
                .sum()
        })
    }
}
