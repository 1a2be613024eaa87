//! What an engine supplies to the solver, and the kinds of move that every engine knows.

mod kind;
mod recipe;
mod synergy;

use kicktable_model::{Invalid, Problem, Timetable, Transfer};
use kicktable_search::{Random, SearchSpace};
pub use kind::Kind;
pub use recipe::{annealing, between, climbing, rounded};
pub use synergy::EqualFeatures;

pub type Member = kicktable_search::Member<Kind>;
pub type Strategy = kicktable_search::Strategy<Kind>;

/// A timetable under search, compiled from a term. Its moves are those of its [`SearchSpace`].
///
/// The methods that compile a problem trust that it is valid, taken and within the limits.
pub trait Engine: SearchSpace<Basic = Kind, Change = Vec<Transfer>> {
    /// Whether a lecture may end in the place of another that is like it, at no cost even in a repair.
    const EXCHANGES_LIKE_LECTURES: bool;
    /// The time that a repair gets.
    const REPAIR_SECONDS: f64;

    /// Whether it can search this term with these runners and kickers.
    fn takes(problem: &Problem, members: &[Member]) -> bool;

    /// Refuses a term that it takes, but that is too large for it.
    fn check_limits(problem: &Problem) -> Result<(), Invalid>;

    /// Whether its score is the plain scorer's among violations too. Without any it always is.
    fn counts_like_the_scorer(problem: &Problem) -> bool;

    /// Holds the pins and as much of `start` as it can, and places the other lectures.
    fn new(problem: &Problem, start: &Timetable, random: &mut Random) -> Self;

    /// The same for a repair, in which it costs to leave a place that `start` gives.
    fn anchored(problem: &Problem, start: &Timetable, random: &mut Random) -> Self;

    /// The ring that `auto` stands for. A warm start goes on from a timetable without violations.
    fn auto(problem: &Problem, is_warm: bool) -> Strategy;

    /// The ring that repairs an [anchored](Self::anchored) timetable.
    fn repair() -> Strategy;

    /// What every timetable of its problem without violations costs at least.
    fn lower_bound(&self, problem: &Problem) -> i64;

    fn timetable(&self, solution: &Self::Solution) -> Timetable;

    /// For a timetable that another engine of this kind has found, for the same problem.
    fn solution_of(&self, timetable: &Timetable) -> Option<Self::Solution>;

    /// The part of a repair's cost that is paid for displaced lectures, and is no rule's.
    fn displacement(&self, solution: &Self::Solution) -> i64;
}
