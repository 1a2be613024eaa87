//! A person's busy day begins in their first open period or, on so many days, in the second. A unit
//! is a period of further delay, or for FET a day with any, or one such day too many.

use serde::{Deserialize, Serialize};

use super::{Form, Kind, units_off};
use crate::evaluator::before_first;
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, People, Roster, Slot, Term, count};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct EarlyStart {
    pub people: People,
    pub most_second: u32,
}

impl Kind for EarlyStart {
    fn words(&self, term: &Term) -> [String; 2] {
        let exception = match self.most_second as usize {
            0 => String::new(),
            days => format!(", or on {} in the second", count(days, "day")),
        };
        [self.people.words(term), format!("begin each day in its first period{exception}")]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{people} {must} begin each day in its first period, or on {most_second} days in the second",
            options: &[],
        }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for diary in scene.diaries(self.people, None) {
            let mut second = 0;
            for (day, lectures, busy) in diary.each_day().filter(|(_, lectures, _)| !lectures.is_empty()) {
                let wait =
                    (0..busy[0]).filter(|&period| scene.is_open(diary.person, Slot { day, period })).count();
                second += usize::from(wait == 1);
                report(
                    diary.on(day),
                    units_off(wait as i32 - 1, scene.term.is_from_fet()).into(),
                    lectures,
                    &|| format!("{} waits {wait} periods on {}", diary.who, scene.term.week.day_name(day)),
                );
            }
            let fact = || format!("{} begins in the second on {}", diary.who, count(second, "day"));
            report(diary.all_week(), second as i64 - i64::from(self.most_second), &diary.lectures, &fact);
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let (most_second, is_from_fet) = (self.most_second as i32, roster.term.is_from_fet());
        Evaluator::days(roster, (self.people, None), move |busy, shut| {
            let (mut second, mut later, mut further) = (0, 0, 0);
            for (&busy, shut) in busy.iter().zip(shut).filter(|(busy, _)| **busy != 0) {
                let wait = (before_first(busy) & !shut).count_ones() as i32;
                second += i32::from(wait == 1);
                later += i32::from(wait > 1);
                further += (wait - 1).max(0);
            }
            Evaluation {
                units: if is_from_fet { later } else { further } + (second - most_second).max(0),
                penalty: further + (second + later - most_second).max(0),
            }
        })
    }
}
