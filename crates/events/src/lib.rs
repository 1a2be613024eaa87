//! The search state for real terms, whose lectures are events of any length with any people.
//!
//! This crate serves Kicktable's own crates.

mod moves;
mod state;
mod tables;

use kicktable_timetable::Kind;
pub use moves::Move;
pub use state::{DISPLACEMENT_COST, Placement, State};
