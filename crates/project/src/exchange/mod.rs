//! What goes into the readers and writers of `kicktable_formats`, and what comes out. The page
//! needs these types without the libraries behind them.

mod agenda;
mod export;
mod file;
mod handout;
mod import;
mod poster;

pub use agenda::{Agenda, Audience, Block, Entry, Sitting, TooManyEntries};
pub use export::{Calendars, Export, Exported, Format, Separator};
pub use file::File;
pub use handout::Handout;
pub use import::{Choices, ColumnPreview, Content, IGNORE, Question, Reading, SheetPreview, choice_key};
pub use poster::{POSTER_STYLE, hue, poster};
