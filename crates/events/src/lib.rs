//! The engine that takes every term. Its lectures are events of any length with any people.

mod auto;
mod moves;
mod state;
mod tables;

use kicktable_engine::{Engine, Kind, Member, Strategy};
use kicktable_model::{Brief, Convention, Invalid, Schedule};
use kicktable_search::Random;
use state::Anchor;
pub use state::{Placement, State};
use tables::Tables;

impl Engine for State {
    const EXCHANGES_LIKE_LECTURES: bool = false;
    /// Its moves are some ten times dearer than the tuned engine's.
    const REPAIR_SECONDS: f64 = 5.0;

    fn takes(_: &Brief, _: &[Member]) -> bool {
        true
    }

    /// Any other term was held to them when it was read.
    fn check_limits(brief: &Brief) -> Result<(), Invalid> {
        if brief.data.convention == Convention::Competition {
            brief.data.check_general_limits()
        } else {
            Ok(())
        }
    }

    /// The competition counts a clash by pairs of lectures, and this engine by people.
    fn counts_like_the_scorer(brief: &Brief) -> bool {
        brief.data.convention != Convention::Competition
    }

    fn new(brief: &Brief, start: &Schedule, random: &mut Random) -> Self {
        Self::on(Tables::new(brief), None, start, random)
    }

    fn anchored(brief: &Brief, start: &Schedule, random: &mut Random) -> Self {
        let mut tables = Tables::new(brief);
        let anchor = Anchor::cast(brief, start, &mut tables);
        Self::on(tables, Some(anchor), start, random)
    }

    fn auto(brief: &Brief, _: bool) -> Strategy {
        auto::strategy(brief)
    }

    fn repair() -> Strategy {
        auto::repair()
    }

    /// Each lecture's cheapest time and room.
    fn lower_bound(&self, _: &Brief) -> i64 {
        if self.anchor.is_some() {
            return 0;
        }
        self.tables.lectures.iter().map(|facts| facts.starts.least_cost() + facts.rooms.least_cost()).sum()
    }

    fn schedule(&self, placement: &Placement) -> Schedule {
        (0..).zip(&placement.0).map(|(lecture, &spot)| self.booking(lecture, spot)).collect()
    }

    fn solution_of(&self, schedule: &Schedule) -> Option<Placement> {
        self.placement_of(schedule)
    }

    fn displacement(&self, placement: &Placement) -> i64 {
        self.anchor.as_ref().map_or(0, |anchor| anchor.displacement(placement))
    }
}
