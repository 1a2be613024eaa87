//! A person has so many idle periods between the lectures of a day. Breaks and closed times are not
//! idle. A unit is a period too many.

use serde::{Deserialize, Serialize};

use super::{Form, Kind, Per};
use crate::evaluator::before_first;
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, People, Roster, Slot, Term, count};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Gaps {
    pub people: People,
    pub most: u32,
    pub per: Per,
}

impl Kind for Gaps {
    fn words(&self, term: &Term) -> [String; 2] {
        [
            self.people.words(term),
            format!("have at most {} {}", count(self.most as usize, "free period"), self.per.words()),
        ]
    }

    fn form(&self) -> Form {
        Form { sentence: "{people} {must} have at most {most} free periods {per}", options: &[] }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for diary in scene.diaries(self.people, None) {
            let idle = diary.each_day().map(|(day, _, busy)| {
                let between =
                    busy.first().zip(busy.last()).into_iter().flat_map(|(&first, &last)| first..last);
                between
                    .filter(|&period| {
                        !busy.contains(&period) && scene.is_open(diary.person, Slot { day, period })
                    })
                    .count()
            });
            self.per.check(scene, &diary, idle, self.most, report);
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let (most, per) = (self.most as i32, self.per);
        Evaluator::days(roster, (self.people, None), move |busy, shut| {
            let idle = busy.iter().zip(shut).map(|(&busy, shut)| {
                let to_last = u64::MAX.checked_shr(busy.leading_zeros()).unwrap_or(0);
                (to_last & !before_first(busy) & !busy & !shut).count_ones() as i32
            });
            Evaluation::plain(per.excess(idle, most))
        })
    }
}
