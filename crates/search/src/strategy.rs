//! Strategies as data: forms, the text notation and links all produce this tree.

use std::fmt::Debug;

use serde::{Deserialize, Serialize};

use crate::Objective;

/// The basic neighbourhoods of a problem, usually an enum.
pub trait Basic: Copy + Eq + Debug + 'static {
    /// Those that the notation offers.
    const ALL: &'static [Self];
    /// The union that a kicker uses when it names none.
    const KICKS: &'static [Self];

    /// The short name in the notation, such as `T`.
    fn symbol(self) -> &'static str;
    /// The long name, such as `Time`, which the notation also accepts.
    fn name(self) -> &'static str;
}

/// Basic neighbourhoods with weights. A random move picks a neighbourhood by weight, then a move.
pub type Union<B> = Vec<(B, u32)>;

/// Which moves may follow one another in a composition. The problem gives each level its meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Synergy {
    /// The second move changes another aspect of what the first one moved.
    Paired,
    Strict,
    Relaxed,
    /// Any move may follow any other.
    None,
}

/// A composition of unions. One step is a plain union; equal steps are a total composition.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Neighbourhood<B> {
    pub steps: Vec<Union<B>>,
    pub synergy: Synergy,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Method {
    /// Takes each random move that is no worse, until `idle` draws in a row bring no gain.
    HillClimbing {
        idle: u64,
    },
    /// Takes the best move that is not tabu, until `idle` iterations bring no new best.
    TabuSearch {
        tenure: (u32, u32),
        idle: u64,
    },
    /// Cools geometrically through `temperatures`, which lie evenly spaced over `steps` draws or,
    /// without them, over the member's share of the budget.
    Annealing {
        temperatures: Vec<f64>,
        steps: Option<u64>,
    },
    BestKick,
    RandomKick,
}

/// A runner or a kicker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Member<B> {
    pub method: Method,
    pub neighbourhood: Neighbourhood<B>,
    pub objective: Objective,
    /// The most that one turn may take of the budget then left, in per cent.
    pub share: u32,
}

/// A token ring of runners and kickers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Strategy<B> {
    pub members: Vec<Member<B>>,
    /// The ring stops after this many rounds without a new best.
    pub rounds: u32,
    /// Whether a ring that stops with budget left starts again from a new random state.
    pub restarts: bool,
}
