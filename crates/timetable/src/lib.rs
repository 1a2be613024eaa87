//! The engine that is tuned for terms like the competition's: lectures of one period, each in a room.

mod adjusting;
mod auto;
mod moves;
mod state;

pub use adjusting::{MoveOption, move_options};
use kicktable_engine::{Engine, Kind, Member, Strategy};
use kicktable_model::{
    Constraint, Course, CourseId, Instance, Lecture, Relocation, RoomId, Rules, Score, Slot, Timetable,
    limits,
};
use kicktable_search::{Mode, Random};
use kicktable_term::{Brief, Schedule};
pub use state::{Placement, State};

fn instance(brief: &Brief) -> &Instance {
    brief.data.instance().expect("the engine takes this term")
}

impl Engine for State {
    /// It takes each period for a time of its own, and keeps no weights to learn.
    fn takes(brief: &Brief, members: &[Member]) -> bool {
        brief.data.instance().is_some_and(|instance| !instance.week.has_overlaps())
            && !members.iter().any(|member| member.modes.has(Mode::Reweigh))
    }

    fn counts_like_the_scorer(_: &Brief) -> bool {
        true
    }

    fn new(brief: &Brief, start: &Schedule, random: &mut Random) -> Self {
        let (start, pins) = (start.as_timetable(), brief.pins.as_timetable());
        Self::completing(instance(brief), &brief.weights, (&start, &pins), None, random)
    }

    fn anchored(brief: &Brief, start: &Schedule, random: &mut Random) -> Self {
        let (start, pins) = (start.as_timetable(), brief.pins.as_timetable());
        Self::completing(instance(brief), &brief.weights, (&start, &pins), Some(&start), random)
    }

    fn auto(brief: &Brief, is_warm: bool) -> Strategy {
        auto::strategy(instance(brief), &brief.weights, is_warm)
    }

    fn repair() -> Strategy {
        auto::repair()
    }

    fn lower_bound(&self, brief: &Brief) -> i64 {
        kicktable_model::lower_bound(instance(brief), &brief.weights)
    }

    fn schedule(&self, placement: &Placement) -> Schedule {
        Schedule::from(&self.timetable(placement))
    }

    fn solution_of(&self, schedule: &Schedule) -> Option<Placement> {
        self.placement_of(&schedule.as_timetable())
    }

    fn displacement(&self, placement: &Placement) -> i64 {
        self.displacement_cost(placement)
    }
}
