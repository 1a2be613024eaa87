//! The engine that is tuned for terms like the competition's: lectures of one period, each in a room.

mod auto;
mod housing;
mod instance;
mod moves;
mod state;

use instance::Instance;
use kicktable_engine::{Engine, Kind, Member, Strategy};
use kicktable_model::{Convention, Invalid, Problem, Timetable};
use kicktable_search::{Mode, Random};
pub use state::{Solution, State};

impl Engine for State {
    const EXCHANGES_LIKE_LECTURES: bool = true;
    const REPAIR_SECONDS: f64 = 1.5;

    /// It takes each period for a time of its own, in which a course has one lecture at most. It keeps no
    /// weights to learn.
    fn takes(problem: &Problem, members: &[Member]) -> bool {
        let (term, pins) = (&*problem.term, &problem.pins);
        let are_pins_apart = || {
            let times = pins.by_courses(term).into_iter().map(|pin| (term[pin.lecture].course, pin.start()));
            times.is_sorted_by(|a, b| a < b)
        };
        term.convention == Convention::Competition
            && term.overlaps().is_empty()
            && !members.iter().any(|member| member.modes.has(Mode::Reweigh))
            && term.admits(pins)
            && !pins.has_surplus()
            && pins.placements().iter().all(|pin| pin.room().is_some())
            && are_pins_apart()
    }

    fn check_limits(problem: &Problem) -> Result<(), Invalid> {
        problem.term.validate()
    }

    fn counts_like_the_scorer(_: &Problem) -> bool {
        true
    }

    fn new(problem: &Problem, start: &Timetable, random: &mut Random) -> Self {
        Self::completing(&Instance::of(problem), start, false, random)
    }

    fn anchored(problem: &Problem, start: &Timetable, random: &mut Random) -> Self {
        Self::completing(&Instance::of(problem), start, true, random)
    }

    fn auto(problem: &Problem, is_warm: bool) -> Strategy {
        auto::strategy(&problem.term, &problem.weights, is_warm)
    }

    fn repair() -> Strategy {
        auto::repair()
    }

    fn lower_bound(&self, problem: &Problem) -> i64 {
        kicktable_model::lower_bound(problem)
    }

    fn timetable(&self, solution: &Solution) -> Timetable {
        (0..).zip(&solution.0).map(|(lecture, &cell)| self.placement(lecture, cell)).collect()
    }

    fn solution_of(&self, timetable: &Timetable) -> Option<Solution> {
        self.solution_of(timetable)
    }

    fn displacement(&self, solution: &Solution) -> i64 {
        self.displacement_cost(solution)
    }
}
