//! Multi-neighbourhood local search (Di Gaspero and Schaerf, PATAT 2002), for any problem.
//!
//! A [`SearchSpace`] supplies its basic neighbourhoods and a synergy relation. Every union,
//! composition, runner, kicker and token ring over them is then a [`Strategy`], which a [`Search`]
//! runs in slices of any size. `examples/colouring.rs` is a whole problem in one page,
//! with an [`Acceptance`] rule of its own, and [`check_moves`] holds its deltas to rescoring.

mod acceptance;
mod budget;
mod chains;
mod check;
mod formula;
mod invalid;
mod iteration;
mod modes;
mod neighbourhood;
mod notation;
mod random;
mod ring;
mod runners;
mod scanner;
mod score;
mod selection;
mod space;
mod strategy;
mod trace;
mod turn;

pub use acceptance::{Acceptance, Situation};
pub use budget::Budget;
pub use check::{Fault, Mismatch, check_moves};
pub use formula::Formula;
pub use invalid::InvalidStrategy;
pub use iteration::Keep;
pub use modes::{Mode, Modes};
pub use neighbourhood::{Basic, Features, Neighbourhood, Synergy, Union};
pub use random::Random;
pub use ring::{Search, Tally};
pub use runners::{Heat, Method, methods};
pub use scanner::NotationError;
pub use score::{Objective, Score};
pub use selection::Part;
pub use space::{NO_LIMIT, SearchSpace};
pub use strategy::{Member, Strategy};
pub use trace::{Candidate, Decision, Detail, Link, TabuEntry, Verdict, Watch};
