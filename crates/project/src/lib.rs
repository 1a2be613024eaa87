//! The project file, and what all readers and writers share. It is light enough for the page.

mod calendar;
mod exchange;
mod file;
mod fingerprint;
pub mod limits;
pub mod reading;
mod revising;
pub mod rules_text;
pub mod text;

pub use calendar::{Calendar, SentCalendar, SentEvent};
pub use exchange::{
    Agenda, Audience, Block, Calendars, Choices, ColumnPreview, Content, Entry, Export, Exported, File,
    Format, Handout, IGNORE, POSTER_STYLE, Question, Reading, Separator, SheetPreview, Sitting,
    TooManyEntries, choice_key, hue, poster,
};
pub use file::{Project, read_from_outside};
pub use fingerprint::fingerprint;
pub use reading::{Diagnostic, Loaded, Rejected};
pub use revising::Keeping;
