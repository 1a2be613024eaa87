//! Bytes in, a model or located errors out, and the other way round.
//!
//! `read_project` and `read_timetable` are the way in, and `export` the way out. They need the
//! feature `full`. Without it there remain the project format, the solution writer, and the types
//! with which the page asks a worker for the rest.

mod agenda;
mod builder;
mod clock;
mod columns;
pub mod limits;
mod lookup;
mod messages;
mod names;
mod problem;
mod project;
mod tokens;

pub use agenda::Audience;
use internal::*;
pub use messages::{CalendarOptions, Calendars, Export, Exported, File, Format, Separator};
pub use problem::{Loaded, Problem, Rejected};
pub use project::Project;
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
mod spelling;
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
pub use read::{read_project, read_timetable};

/// What only Kicktable's own page and command use. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::agenda::{Agenda, period_span};
    pub use crate::clock::parse_clock_time;
    pub use crate::columns::{Field, Table};
    pub use crate::messages::{Choice, ColumnPreview, Content, Reading, Request, Response, SheetPreview};
    pub use crate::names::{clean_name, file_stem, is_placeholder, unused_name};
    #[cfg(feature = "full")]
    pub use crate::read::{read, read_earlier};
}
