//! So many of the lectures are held at once. Where a period has n too many or too few, it counts
//! 1 + 2 + … + n units: under a most of one, that is its pairs.

use crate::bits::for_each_one;
use serde::{Deserialize, Serialize};

use super::{Bounds, Form, Kind, during};
use crate::limits::DAYS;
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Held, Lectures, Roster, Term, Times};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct AtOnce {
    pub lectures: Lectures,
    pub bounds: Bounds,
    /// Without them, every period in which any of the lectures is held.
    pub times: Option<Times>,
}

impl Kind for AtOnce {
    fn words(&self, term: &Term) -> [String; 2] {
        [
            self.lectures.words(term),
            format!("have {} at once{}", self.bounds.words("lecture"), during(term, &self.times)),
        ]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{lectures} {must} have {bounds} lectures at once",
            options: &[("times", "Only at some times")],
        }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        let lectures = scene.roster.lectures(&self.lectures);
        for &week in scene.roster.kinds_of_week() {
            let held = scene.places(&scene.roster.in_week(&lectures, week));
            for slot in scene.term.week.slots() {
                let present: Vec<_> =
                    held.iter().copied().filter(|one| one.slots().any(|own| own == slot)).collect();
                if self.times.as_ref().map_or(!present.is_empty(), |times| times.contains(slot)) {
                    let miss = i64::from(self.bounds.miss(present.len() as i32));
                    let (when, week) = (scene.term.week.slot_name(slot), scene.in_week(week));
                    report(None, (1..=miss).sum(), &present, &|| {
                        format!("{when}{week} has {}", present.len())
                    });
                }
            }
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let (lectures, bounds, days) =
            (roster.lectures(&self.lectures), self.bounds, roster.term.week.days.len());
        let evaluator = |&week: &u8| {
            let times = self.times.clone();
            Evaluator::link(roster.in_week(&lectures, week), move |lectures, all| {
                let (mut busy, mut shared) = ([0_u64; DAYS], [0_u64; DAYS]);
                for held in lectures.iter().map(|lecture| all[lecture.index()]) {
                    let day = usize::from(held.day);
                    shared[day] |= busy[day] & held.mask();
                    busy[day] |= held.mask();
                }
                let units = |present| bounds.miss(present) * (bounds.miss(present) + 1) / 2;
                let mut total = 0;
                for day in 0..days {
                    let counted = times.as_ref().map_or(busy[day], |times| times.on(day as u8));
                    total += units(0) * (counted & !busy[day]).count_ones() as i32;
                    total += units(1) * (counted & busy[day] & !shared[day]).count_ones() as i32;
                    for_each_one([counted & shared[day]].into_iter(), |period| {
                        let is_present =
                            |held: &Held| usize::from(held.day) == day && held.mask() >> period & 1 == 1;
                        total +=
                            units(lectures.iter().filter(|one| is_present(&all[one.index()])).count() as i32);
                    });
                }
                Evaluation::plain(total)
            })
        };
        roster.kinds_of_week().iter().map(evaluator).collect()
    }
}
