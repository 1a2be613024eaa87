//! Multi-neighbourhood local search (Di Gaspero and Schaerf, PATAT 2002), for any problem.
//!
//! A [`SearchSpace`] supplies its basic neighbourhoods and a synergy relation. Every union,
//! composition, runner, kicker and token ring over them is then a [`Strategy`], which a [`Search`]
//! runs in slices of any size. `examples/colouring.rs` is a whole problem in one page.

mod budget;
mod chains;
mod invalid;
mod modes;
mod neighbourhood;
mod notation;
mod random;
mod ring;
mod runners;
mod scanner;
mod score;
mod space;
mod strategy;
mod trace;
mod turn;

pub use budget::Budget;
pub use invalid::InvalidStrategy;
pub use modes::{Mode, Modes};
pub use neighbourhood::{Basic, Neighbourhood, Synergy, Union};
pub use random::Random;
pub use ring::{Search, Tally};
pub use runners::{Heat, Method, methods};
pub use scanner::NotationError;
pub use score::{Objective, Score};
pub use space::{NO_LIMIT, SearchSpace};
pub use strategy::{Member, Strategy};
pub use trace::{Candidate, Decision, Detail, Link, TabuEntry, Verdict, Watch};
