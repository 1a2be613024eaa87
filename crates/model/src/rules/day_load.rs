//! A person's day has so many busy periods. A unit is a period too many or too few, even in a term
//! from FET, where `periods_a_day` counts the whole day once.

use serde::{Deserialize, Serialize};

use super::{Bounds, Form, Kind};
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, People, Roster, Term};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DayLoad {
    pub people: People,
    pub bounds: Bounds,
}

impl Kind for DayLoad {
    fn words(&self, term: &Term) -> [String; 2] {
        [self.people.words(term), format!("have a daily load of {}", self.bounds.words("period"))]
    }

    fn form(&self) -> Form {
        Form { sentence: "{people} {must} have a daily load of {bounds} periods", options: &[] }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for diary in scene.diaries(self.people, None) {
            for (day, lectures, periods) in diary.each_day() {
                report(diary.on(day), self.bounds.miss(periods.len() as i32).into(), lectures, &|| {
                    format!("{} has {} on {}", diary.who, periods.len(), scene.term.week.day_name(day))
                });
            }
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let bounds = self.bounds;
        Evaluator::days(roster, (self.people, None), move |busy, _| {
            Evaluation::plain(busy.iter().map(|day| bounds.miss(day.count_ones() as i32)).sum())
        })
    }
}
