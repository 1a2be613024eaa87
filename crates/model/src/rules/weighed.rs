//! A benchmark cost as a rule. It sees no break in a gap of the clock, as the competition does not, so
//! that a timetable keeps its cost when its term changes convention.

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use super::{Bounds, Demand, Form, Kind};
use crate::evaluator::distinct_diaries;
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Held, People, Roster, Term};

/// It is never one of a term's own rules.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Weighed {
    pub(super) demand: Box<Demand>,
    per_day: Option<PerDay>,
}

/// How the competition counts a curriculum's day: by its lectures, where our rules go by its busy periods.
/// The two differ only where lectures clash.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum PerDay {
    Isolated,
    Load(Bounds),
    Travel,
}

impl Demand {
    pub(crate) fn weighed(self, per_day: Option<PerDay>) -> Self {
        Self::Weighed(Weighed { demand: Box::new(self), per_day })
    }
}

impl PerDay {
    /// Gives the units and the lectures of each breach on a day, whose lectures come in order of time.
    fn count(self, day: &[Held], buildings: &[usize], mut found: impl FnMut(i32, &[Held])) {
        let periods = day.chunk_by(|a, b| a.start == b.start);
        match self {
            Self::Load(bounds) => found(bounds.miss(day.len() as i32), day),
            Self::Isolated => {
                let is_lone =
                    |period: &&[Held]| day.iter().all(|other| other.start.abs_diff(period[0].start) != 1);
                periods.filter(is_lone).for_each(|period| found(period.len() as i32, period));
            }
            Self::Travel => {
                let building = |held: &Held| held.room.map(|room| buildings[room.index()]);
                for (now, next) in
                    periods.clone().zip(periods.skip(1)).filter(|(now, next)| now[0].end == next[0].start)
                {
                    for (from, to) in now.iter().flat_map(|from| next.iter().map(move |to| (from, to))) {
                        found(
                            building(from).zip(building(to)).is_some_and(|(a, b)| a != b).into(),
                            &[*from, *to],
                        );
                    }
                }
            }
        }
    }
}

impl Kind for Weighed {
    fn words(&self, term: &Term) -> [String; 2] {
        self.demand.kind().words(term)
    }

    fn form(&self) -> Form {
        self.demand.form()
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        let Some(per_day) = self.per_day else {
            return self.demand.kind().check(&scene.with_breaks(scene.term.week.after_breaks()), report);
        };
        let buildings = scene.term.building_numbers();
        for diary in scene.diaries(People::EveryCurriculum, None) {
            for (day, lectures) in (0..).zip(diary.days()) {
                per_day.count(lectures, &buildings, |units, held| {
                    report(diary.on(day), units.into(), held, &String::new)
                });
            }
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let Some(per_day) = self.per_day else {
            return self.demand.kind().evaluators_with_breaks(roster, roster.term.week.after_breaks());
        };
        let buildings = std::sync::Arc::new(roster.term.building_numbers());
        let evaluator = |((lectures, _), copies)| {
            let buildings = buildings.clone();
            let evaluator = Evaluator::link(lectures, move |lectures, all| {
                let mut week = SmallVec::<[Held; 32]>::from_iter(lectures.iter().map(|id| all[id.index()]));
                week.sort_unstable_by_key(|held| held.first_slot());
                let mut total = 0;
                week.chunk_by(|a, b| a.day == b.day)
                    .for_each(|day| per_day.count(day, &buildings, |units, _| total += units));
                Evaluation::plain(total)
            });
            if per_day == PerDay::Travel { evaluator.heeding_rooms() } else { evaluator }.times(copies)
        };
        distinct_diaries(roster, People::EveryCurriculum, None).into_iter().map(evaluator).collect()
    }
}
