//! After one kind of lecture, a person's next of another kind waits some periods. A unit is a period
//! by which a pair misses.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::evaluator::distinct_diaries;
use crate::limits::DAYS;
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Held, LectureId, People, Roster, TagId, Term, count};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GapAfterTag {
    pub people: People,
    pub first: TagId,
    pub then: TagId,
    pub least: u32,
}

impl Kind for GapAfterTag {
    fn words(&self, term: &Term) -> [String; 2] {
        let (gap, first, then) = (count(self.least as usize, "period"), &term[self.first], &term[self.then]);
        [self.people.words(term), format!("have {gap} between {first} and a later {then}")]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{people} {must} have {least} periods between {first} and a later {then}",
            options: &[],
        }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        let has = |held: &&Held, tag| scene.term[held.lecture].tags.contains(&tag);
        for diary in scene.diaries(self.people, None) {
            for day in diary.days() {
                for a in day.iter().filter(|held| has(held, self.first)) {
                    for b in day.iter().filter(|held| has(held, self.then) && a.start < held.start) {
                        let gap = i64::from(b.start) - i64::from(a.end);
                        scene.show(report, i64::from(self.least) - gap, &[*a, *b]);
                    }
                }
            }
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let least = self.least as i32;
        let miss = move |a: &Held, b: &Held| {
            if a.day == b.day && a.start < b.start {
                (least + i32::from(a.end) - i32::from(b.start)).max(0)
            } else {
                0
            }
        };
        let evaluator = |((lectures, _), copies): ((Vec<LectureId>, _), i32)| {
            let with = |tag| {
                Vec::from_iter(lectures.iter().copied().filter(|&id| roster.term[id].tags.contains(&tag)))
            };
            let (first, then) = (with(self.first), with(self.then));
            let evaluator = Evaluator::link([first.clone(), then].concat(), move |both, all| {
                let (first, then) = both.split_at(first.len());
                let mut starts = [0_u64; DAYS];
                for held in then.iter().map(|lecture| all[lecture.index()]) {
                    starts[usize::from(held.day)] |= 1 << held.start;
                }
                let is_followed_soon = |held: &&Held| {
                    let later = starts[usize::from(held.day)] >> held.start >> 1;
                    later != 0 && later.trailing_zeros() as i32 + 1 < i32::from(held.end - held.start) + least
                };
                let misses = |held| then.iter().map(|later| miss(held, &all[later.index()])).sum::<i32>();
                let first = first.iter().map(|lecture| &all[lecture.index()]);
                Evaluation::plain(first.filter(is_followed_soon).map(misses).sum())
            });
            evaluator.times(copies)
        };
        distinct_diaries(roster, self.people, None).into_iter().map(evaluator).collect()
    }
}
