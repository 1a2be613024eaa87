//! The engine that takes every term. Its lectures are events of any length with any people.

mod auto;
mod moves;
mod state;
mod tables;

use kicktable_engine::{Engine, Kind, Member, Strategy};
use kicktable_model::{Convention, Invalid, Problem, Timetable};
use kicktable_search::Random;
use state::Anchor;
pub use state::{Solution, State};
use tables::Tables;

impl Engine for State {
    const EXCHANGES_LIKE_LECTURES: bool = false;
    /// Its moves are some ten times dearer than the tuned engine's.
    const REPAIR_SECONDS: f64 = 5.0;

    fn takes(_: &Problem, _: &[Member]) -> bool {
        true
    }

    /// Any other term was held to them when it was read.
    fn check_limits(problem: &Problem) -> Result<(), Invalid> {
        if problem.term.convention == Convention::Competition {
            problem.term.check_general_limits()
        } else {
            Ok(())
        }
    }

    /// The competition counts a clash by pairs of lectures, and this engine by people.
    fn counts_like_the_scorer(problem: &Problem) -> bool {
        problem.term.convention != Convention::Competition
    }

    fn new(problem: &Problem, start: &Timetable, random: &mut Random) -> Self {
        Self::on(Tables::new(problem), None, start, random)
    }

    fn anchored(problem: &Problem, start: &Timetable, random: &mut Random) -> Self {
        let mut tables = Tables::new(problem);
        let anchor = Anchor::cast(problem, start, &mut tables);
        Self::on(tables, Some(anchor), start, random)
    }

    fn auto(problem: &Problem, _: bool) -> Strategy {
        auto::strategy(problem)
    }

    fn repair() -> Strategy {
        auto::repair()
    }

    /// Each lecture's cheapest time and room.
    fn lower_bound(&self, _: &Problem) -> i64 {
        if self.anchor.is_some() {
            return 0;
        }
        self.tables.lectures.iter().map(|facts| facts.starts.least_cost() + facts.rooms.least_cost()).sum()
    }

    fn timetable(&self, solution: &Solution) -> Timetable {
        (0..).zip(&solution.0).map(|(lecture, &spot)| self.placement(lecture, spot)).collect()
    }

    fn solution_of(&self, timetable: &Timetable) -> Option<Solution> {
        self.solution_of(timetable)
    }

    fn displacement(&self, solution: &Solution) -> i64 {
        self.anchor.as_ref().map_or(0, |anchor| anchor.displacement(solution))
    }
}
