//! Bytes in, a model or located errors out, and the other way round.
//!
//! [`read_project`] and [`read_timetable`] are the way in, and [`export`] and [`write_solution`]
//! the way out.

mod ctt;
mod detect;
mod export;
mod flatten;
mod handout;
pub mod limits;
mod read;
mod sheets;
mod solution;
mod support;
mod tables;
mod xml;

pub use export::export;
pub use kicktable_project::text::write_solution;
pub use kicktable_project::{
    Audience, CalendarOptions, Calendars, Export, Exported, File, Format, Loaded, Problem, Project, Rejected,
    Separator,
};
// For our own page and command, and no part of the stable interface.
pub use read::{read_project, read_timetable};
#[doc(hidden)]
pub use {
    export::export_term,
    handout::{check_calendars, read_calendars},
    kicktable_fet::Strangers,
    read::{read, read_earlier, read_schedule, read_term},
    tables::Dialogue,
};
