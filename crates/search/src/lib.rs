//! Multi-neighbourhood local search (Di Gaspero and Schaerf, PATAT 2002), for any problem.

mod random;
mod score;
mod strategy;
mod trace;

pub use random::Random;
pub use score::{Objective, Score};
pub use strategy::{Basic, Member, Method, Neighbourhood, Strategy, Synergy, Union};
pub use trace::{Candidate, Decision, Detail, Link, TabuEntry, Verdict};
