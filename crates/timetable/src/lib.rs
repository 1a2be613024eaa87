//! The engine that is tuned for terms like the competition's: lectures of one period, each in a room.

mod auto;
mod housing;
mod instance;
mod moves;
mod state;

use instance::Instance;
use kicktable_engine::{Engine, Kind, Member, Strategy};
use kicktable_model::{Brief, Convention, Invalid, Schedule};
use kicktable_search::{Mode, Random};
pub use state::{Placement, State};

impl Engine for State {
    const EXCHANGES_LIKE_LECTURES: bool = true;
    const REPAIR_SECONDS: f64 = 1.5;

    /// It takes each period for a time of its own, in which a course has one lecture at most. It keeps no
    /// weights to learn.
    fn takes(brief: &Brief, members: &[Member]) -> bool {
        let (term, pins) = (&*brief.data, &brief.pins);
        let are_pins_apart = || {
            let times = pins.by_courses(term).into_iter().map(|pin| (term[pin.lecture].course, pin.start()));
            times.is_sorted_by(|a, b| a < b)
        };
        term.convention == Convention::Competition
            && term.overlaps().is_empty()
            && !members.iter().any(|member| member.modes.has(Mode::Reweigh))
            && term.admits(pins)
            && !pins.has_surplus()
            && pins.bookings().iter().all(|pin| pin.room().is_some())
            && are_pins_apart()
    }

    fn check_limits(brief: &Brief) -> Result<(), Invalid> {
        brief.data.validate()
    }

    fn counts_like_the_scorer(_: &Brief) -> bool {
        true
    }

    fn new(brief: &Brief, start: &Schedule, random: &mut Random) -> Self {
        Self::completing(&Instance::of(brief), start, false, random)
    }

    fn anchored(brief: &Brief, start: &Schedule, random: &mut Random) -> Self {
        Self::completing(&Instance::of(brief), start, true, random)
    }

    fn auto(brief: &Brief, is_warm: bool) -> Strategy {
        auto::strategy(&brief.data, &brief.weights, is_warm)
    }

    fn repair() -> Strategy {
        auto::repair()
    }

    fn lower_bound(&self, brief: &Brief) -> i64 {
        kicktable_model::lower_bound(brief)
    }

    fn schedule(&self, placement: &Placement) -> Schedule {
        (0..).zip(&placement.0).map(|(lecture, &cell)| self.booking(lecture, cell)).collect()
    }

    fn solution_of(&self, schedule: &Schedule) -> Option<Placement> {
        self.placement_of(schedule)
    }

    fn displacement(&self, placement: &Placement) -> i64 {
        self.displacement_cost(placement)
    }
}
