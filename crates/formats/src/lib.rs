//! Bytes in, a model or located errors out, and the other way round.
//!
//! `read` is the one way in. The feature `full` holds everything but the project format and the
//! solution writer.

mod builder;
mod clock;
pub mod limits;
mod names;
mod problem;
mod project;
mod tokens;

pub use clock::parse_clock_time;
pub use names::{clean_name, unused_name};
pub use problem::{Loaded, Problem, Rejected};
pub use project::{Budget, Project};
pub use tokens::write_solution;

#[cfg(feature = "full")]
mod collection;
#[cfg(feature = "full")]
mod ctt;
#[cfg(feature = "full")]
mod decode;
#[cfg(feature = "full")]
mod detect;
#[cfg(feature = "full")]
mod read;
#[cfg(feature = "full")]
mod solution;
#[cfg(feature = "full")]
mod values;

#[cfg(feature = "full")]
pub use read::{File, read_project, read_timetable};
