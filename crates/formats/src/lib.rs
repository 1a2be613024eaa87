//! Bytes in, a model or located errors out, and the other way round.
//!
//! `read` is the one way in and `export` the way out. Both need the feature `full`. Without it
//! there remain the project format, the solution writer, and the types with which the page asks a
//! worker for the rest.

mod agenda;
mod builder;
mod clock;
mod columns;
pub mod limits;
mod messages;
mod names;
mod problem;
mod project;
mod tokens;

pub use agenda::{Agenda, Audience, period_span};
pub use clock::parse_clock_time;
pub use columns::{Field, Table};
pub use messages::{
    Calendars, Choice, ColumnPreview, Content, Export, Exported, File, Format, Reading, Request, Response,
    SheetPreview,
};
pub use names::{clean_name, file_stem, is_placeholder, unused_name};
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
mod export;
#[cfg(feature = "full")]
mod handout;
#[cfg(feature = "full")]
mod notes;
#[cfg(feature = "full")]
mod read;
#[cfg(feature = "full")]
mod solution;
#[cfg(feature = "full")]
mod tables;
#[cfg(feature = "full")]
mod values;
#[cfg(feature = "full")]
mod weekdays;
#[cfg(feature = "full")]
mod xml;

#[cfg(feature = "full")]
pub use export::export;
#[cfg(feature = "full")]
pub use read::{read, read_project, read_timetable};
