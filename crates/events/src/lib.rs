//! The search state for real terms, whose lectures are events of any length with any people.
//!
//! This crate serves Kicktable's own crates.

mod kind;
mod moves;
mod state;
mod tables;

pub use kind::Kind;
pub use moves::{Move, Transfer};
pub use state::{Placement, State};
