//! A person has so many busy periods in a row. A break ends a run. A unit is a period too many,
//! or for FET a run.

use serde::{Deserialize, Serialize};

use super::{Form, Kind, tagged, units_off};
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, People, Proof, Roster, TagId, Term, count};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct InARow {
    pub people: People,
    pub most: u32,
    /// Only lectures with it count.
    pub tag: Option<TagId>,
}

impl Kind for InARow {
    fn words(&self, term: &Term) -> [String; 2] {
        [
            self.people.words(term),
            format!(
                "have at most {}{} in a row",
                count(self.most as usize, "period"),
                tagged(term, self.tag)
            ),
        ]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{people} {must} have at most {most} periods in a row",
            options: &[("tag", "Only lectures of the kind")],
        }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for diary in scene.diaries(self.people, self.tag) {
            for (day, lectures, periods) in diary.each_day() {
                for run in scene.runs(&periods).filter(|run| run.len() > self.most as usize) {
                    let units = units_off((run.len() - self.most as usize) as i32, scene.term.is_from_fet());
                    report(diary.on(day), units.into(), lectures, &|| {
                        format!("{} has {} on {}", diary.who, run.len(), scene.term.week.day_name(day))
                    });
                }
            }
        }
    }

    fn refute(&self, roster: &Roster) -> Option<Proof> {
        roster.longer_than(self.most as usize, self.people, self.tag)
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let (most, after_breaks) = (self.most.min(64), roster.term.after_breaks());
        let is_from_fet = roster.term.is_from_fet();
        Evaluator::days(roster, (self.people, self.tag), move |busy, _| {
            let read = |&busy: &u64| {
                // Each step keeps the periods whose run reaches one further back.
                let excess = (0..most).fold(busy, |rest, _| rest & (rest << 1) & !after_breaks);
                if excess == 0 {
                    return Evaluation::default();
                }
                let firsts = excess & (!(excess << 1) | after_breaks);
                Evaluation {
                    units: if is_from_fet { firsts } else { excess }.count_ones() as i32,
                    penalty: excess.count_ones() as i32,
                }
            };
            busy.iter().map(read).sum()
        })
    }
}
