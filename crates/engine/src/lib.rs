//! What an engine supplies to the solver, and the kinds of move that every engine knows.

mod kind;
mod recipe;

use kicktable_model::{Brief, Invalid, Schedule, Transfer};
use kicktable_search::{Problem, Random};
pub use kind::Kind;
pub use recipe::{annealing, between, climbing, rounded};

pub type Member = kicktable_search::Member<Kind>;
pub type Strategy = kicktable_search::Strategy<Kind>;

/// A timetable under search, compiled from a term. Its moves are those of its [`Problem`].
///
/// The methods that compile a brief trust that it is valid, taken and within the limits.
pub trait Engine: Problem<Basic = Kind, Change = Vec<Transfer>> {
    /// Whether a lecture may end in the place of another that is like it, at no cost even in a repair.
    const EXCHANGES_LIKE_LECTURES: bool;
    /// The time that a repair gets.
    const REPAIR_SECONDS: f64;

    /// Whether it can search this term with these runners and kickers.
    fn takes(brief: &Brief, members: &[Member]) -> bool;

    /// Refuses a term that it takes, but that is too large for it.
    fn check_limits(brief: &Brief) -> Result<(), Invalid>;

    /// Whether its score is the plain scorer's among violations too. Without any it always is.
    fn counts_like_the_scorer(brief: &Brief) -> bool;

    /// Holds the pins and as much of `start` as it can, and places the other lectures.
    fn new(brief: &Brief, start: &Schedule, random: &mut Random) -> Self;

    /// The same for a repair, in which it costs to leave a place that `start` gives.
    fn anchored(brief: &Brief, start: &Schedule, random: &mut Random) -> Self;

    /// The ring that `auto` stands for. A warm start goes on from a timetable without violations.
    fn auto(brief: &Brief, is_warm: bool) -> Strategy;

    /// The ring that repairs an [anchored](Self::anchored) timetable.
    fn repair() -> Strategy;

    /// What every timetable of its brief without violations costs at least.
    fn lower_bound(&self, brief: &Brief) -> i64;

    fn schedule(&self, solution: &Self::Solution) -> Schedule;

    /// For a timetable that another engine of this kind has found, for the same brief.
    fn solution_of(&self, schedule: &Schedule) -> Option<Self::Solution>;

    /// The part of a repair's cost that is paid for displaced lectures, and is no rule's.
    fn displacement(&self, solution: &Self::Solution) -> i64;
}
