//! The engine that takes every term. Its lectures are events of any length with any people.

mod auto;
mod moves;
mod state;
mod tables;

use kicktable_engine::{Engine, Kind, Member, Strategy};
use kicktable_search::Random;
use kicktable_term::{Brief, Schedule};
use state::Anchor;
pub use state::{Placement, State};
use tables::Tables;

impl Engine for State {
    fn takes(_: &Brief, _: &[Member]) -> bool {
        true
    }

    /// The competition counts a clash by pairs of courses, and this engine by people.
    fn counts_like_the_scorer(brief: &Brief) -> bool {
        brief.data.is_real()
    }

    fn new(brief: &Brief, start: &Schedule, random: &mut Random) -> Self {
        let (spelt_out, start) = brief.spelt_out(start);
        let mut state = Self::on(Tables::new(&spelt_out), None, &start, random);
        state.by_course = !brief.data.is_real();
        state
    }

    fn anchored(brief: &Brief, start: &Schedule, random: &mut Random) -> Self {
        let (spelt_out, start) = brief.spelt_out(start);
        let mut tables = Tables::new(&spelt_out);
        let anchor = Anchor::cast(&spelt_out, &start, &mut tables);
        let mut state = Self::on(tables, Some(anchor), &start, random);
        state.by_course = !brief.data.is_real();
        state
    }

    fn auto(brief: &Brief, _: bool) -> Strategy {
        auto::strategy(&brief.spelt_out(&Schedule::default()).0)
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
