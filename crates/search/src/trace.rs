//! What a search decided and why, for those who watch it move by move.
//!
//! `C` is the problem's own account of a move.

use serde::{Deserialize, Serialize};

use crate::Score;

/// One move of a chain, with the score after it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Link<C> {
    pub change: C,
    pub after: Score,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Verdict {
    /// Accepted: it lowers the cost.
    Improves,
    /// Accepted: it leaves the cost as it is.
    Sideways,
    /// Accepted although it is worse.
    Lucky,
    Rejected,
    /// Tabu search: the best move that is not tabu.
    BestAllowed,
    /// Tabu search: tabu, but better than the best of the run.
    Aspiration,
    /// Tabu search: every move was tabu, and this is the best of them.
    AllTabu,
    Kicked,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Candidate<C> {
    pub chain: Vec<Link<C>>,
    /// The change in the runner's objective.
    pub delta: i64,
    pub tabu: bool,
}

/// A move that may not be undone for `remaining` more iterations.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TabuEntry<C> {
    pub change: C,
    pub remaining: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Detail<C> {
    HillClimbing {
        idle: u64,
    },
    /// `list` is the tabu list after the move; `candidates` are the best few, best first.
    TabuSearch {
        list: Vec<TabuEntry<C>>,
        candidates: Vec<Candidate<C>>,
        examined: u64,
    },
    /// `chance` is the probability that a move with this delta is accepted.
    Annealing {
        temperature: f64,
        chance: f64,
    },
    /// The move was made if its delta was at most `limit`.
    Accept {
        limit: f64,
    },
    /// `examined` chains were synergic; without synergy there would be about `unrestricted`.
    BestKick {
        examined: u64,
        unrestricted: f64,
    },
    RandomKick,
}

/// A move, or a chain of moves, that a member of the ring made or turned down.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Decision<C> {
    /// The member's place in the ring.
    pub member: usize,
    pub before: Score,
    pub chain: Vec<Link<C>>,
    /// The change in the member's objective.
    pub delta: i64,
    pub verdict: Verdict,
    pub detail: Detail<C>,
}

/// The decisions at which a search stops to explain itself. Watching never changes the run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Watch {
    Nothing,
    Everything,
    /// Those that reach a new overall best.
    Improvements,
    Kicks,
}
