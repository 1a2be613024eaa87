//! In a repair, the price of taking a lecture from where it was.

use std::collections::HashMap;
use std::sync::Arc;

use kicktable_model::{Domain, Problem, Timetable};

use super::Solution;
use crate::tables::Tables;

/// What another start costs in a repair's deltas, in which the heaviest wish counts for about 10.
/// Another room costs half as much.
pub(crate) const DISPLACEMENT_COST: i64 = 10_000;

pub(crate) struct Anchor {
    /// By lecture, the start and the room that it had.
    homes: Vec<Option<[usize; 2]>>,
    /// The cost that counts as 1 in a delta, so that one strategy repairs under any weights.
    pub(super) unit: i64,
}

impl Anchor {
    /// Adds the prices to each lecture's choices.
    pub(crate) fn cast(problem: &Problem, timetable: &Timetable, tables: &mut Tables) -> Self {
        let heaviest = problem.rules().iter().map(|(_, rule)| rule.strength.score(1).cost).max().unwrap_or(0);
        let homes = problem
            .term
            .lecture_ids()
            .map(|id| timetable.get(id).map(|placement| tables.positions(placement)));
        let anchor = Self { homes: homes.collect(), unit: (heaviest / 10).max(1) };
        // Each domain is kept beside what is made of it, so that no other can come to have its address.
        let mut known = HashMap::new();
        let mut away_from = |domain: &Arc<Domain>, home, price| {
            let make = || (domain.clone(), Arc::new(domain.away_from(home, price)));
            known.entry((Arc::as_ptr(domain), home, price)).or_insert_with(make).1.clone()
        };
        for (facts, home) in tables.lectures.iter_mut().zip(&anchor.homes) {
            if let &Some([start, room]) = home {
                facts.starts = away_from(&facts.starts, start, anchor.prices()[0]);
                facts.rooms = away_from(&facts.rooms, room, anchor.prices()[1]);
            }
        }
        anchor
    }

    fn prices(&self) -> [i64; 2] {
        [DISPLACEMENT_COST * self.unit, DISPLACEMENT_COST / 2 * self.unit]
    }

    /// The part of a repair's cost that is no rule's.
    pub(crate) fn displacement(&self, solution: &Solution) -> i64 {
        let [for_start, for_room] = self.prices();
        let prices = self.homes.iter().zip(&solution.0).filter_map(|(home, spot)| {
            let [start, room] = (*home)?;
            Some(
                for_start * i64::from(start != spot.start.into())
                    + for_room * i64::from(room != spot.room.into()),
            )
        });
        prices.sum()
    }
}
