//! Each of a person's busy periods has another just before or after it. A unit is one that has not.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Held, People, Roster, Slot, Term};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct LonePeriods {
    pub people: People,
}

impl Kind for LonePeriods {
    fn words(&self, term: &Term) -> [String; 2] {
        [self.people.words(term), "have no period of teaching on its own".to_owned()]
    }

    fn form(&self) -> Form {
        Form { sentence: "{people} {must} have no period of teaching on its own", options: &[] }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for diary in scene.diaries(self.people, None) {
            for (day, lectures, periods) in diary.each_day() {
                for run in scene.runs(&periods).filter(|run| run.len() == 1) {
                    let fills_it = |held: &Held| (held.start..held.end).contains(&run[0]);
                    let lone: Vec<_> = lectures.iter().copied().filter(fills_it).collect();
                    let when = || scene.term.week.slot_name(Slot { day, period: run[0] });
                    report(diary.on(day), 1, &lone, &|| format!("{} has one on {}", diary.who, when()));
                }
            }
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        self.evaluators_with_breaks(roster, roster.term.after_breaks())
    }

    fn evaluators_with_breaks(&self, roster: &Roster, after_breaks: u64) -> Vec<Evaluator> {
        Evaluator::days(roster, (self.people, None), move |busy, _| {
            let lone = |&busy: &u64| {
                let continued = busy & busy << 1 & !after_breaks;
                (busy & !continued & !(continued >> 1)).count_ones() as i32
            };
            Evaluation::plain(busy.iter().map(lone).sum())
        })
    }
}
