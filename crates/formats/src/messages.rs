//! What goes into reading and exporting, and what comes out. The page and its files worker
//! exchange these.

use std::sync::Arc;

use kicktable_timetable::{ClockTime, Instance, Timetable};
use serde::{Deserialize, Serialize};

use crate::{Audience, Field, Loaded, Project, Rejected, Table};

/// A file's name serves in messages. Its format is told from its bytes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Content {
    /// An instance as a new project, with a timetable if a solution came with it.
    Instance(Project),
    Project(Project),
    /// A solution on its own, for the instance that is already open.
    Timetable(Timetable),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// How each sheet or CSV file was understood, even if the whole was rejected.
    pub sheets: Vec<SheetPreview>,
    pub outcome: Result<Loaded<Content>, Rejected>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SheetPreview {
    pub title: String,
    pub table: Option<Table>,
    /// The filled rows under the header.
    pub rows: u32,
    pub columns: Vec<ColumnPreview>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ColumnPreview {
    /// Counted from 0.
    pub column: u32,
    pub header: String,
    pub field: Option<Field>,
    /// What the first rows hold.
    pub samples: Vec<String>,
}

/// The user's word on one of [`Reading::sheets`], in place of the reader's guess.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice {
    pub sheet: u32,
    /// Without a table the sheet is ignored.
    pub table: Option<Table>,
    /// Without these, columns are matched by their headers.
    pub columns: Option<Vec<(u32, Field)>>,
}

/// The formats that hold an instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Format {
    Ctt,
    Ectt,
    Xml,
    Xlsx,
    Project,
}

impl Format {
    pub const ALL: [Self; 5] = [Self::Ctt, Self::Ectt, Self::Xml, Self::Xlsx, Self::Project];

    pub fn extension(self) -> &'static str {
        ["ctt", "ectt", "xml", "xlsx", "json"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Export {
    Data(Format),
    /// A filled-in workbook to start from. It takes nothing from the project.
    Template,
    /// The timetable as a flat list and as week grids.
    Workbook,
    /// The timetable as a flat list, with commas between its columns.
    Csv,
    /// Calendars whose times have no zone, which some programs misread.
    Calendars(Calendars),
    /// The flat list, with a separator of your choice.
    CsvWith(Separator),
    /// Calendars with further settings, such as a time zone.
    CalendarsWith(Calendars, CalendarOptions),
}

/// What stands between the columns of a CSV file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Separator {
    #[default]
    Comma,
    /// What Excel expects where numbers have a decimal comma.
    Semicolon,
}

/// The settings of [`Export::CalendarsWith`].
///
/// ```
/// let options = kicktable_formats::CalendarOptions::default().in_time_zone("Europe/Rome");
/// assert_eq!(options.time_zone.as_deref(), Some("Europe/Rome"));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CalendarOptions {
    /// The IANA name of the zone in which the lectures are held. Without it, times have no zone.
    pub time_zone: Option<String>,
}

impl CalendarOptions {
    pub fn in_time_zone(mut self, name: impl Into<String>) -> Self {
        self.time_zone = Some(name.into());
        self
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Calendars {
    pub audience: Audience,
    /// The position of one curriculum, teacher or room. Without it, all go into a zip archive.
    pub only: Option<u32>,
    /// The term's first and last day, both as "2027-02-15".
    pub term: (String, String),
    /// When the day begins, if its first period has no start.
    pub day_start: ClockTime,
    /// How long a period lasts if it has no end.
    pub period_minutes: u16,
    /// Now, in seconds since 1970. Calendar programs let a later export update an earlier one.
    pub created: i64,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Exported {
    pub file: File,
    pub media_type: String,
    /// What the format drops, renames or assumes, a sentence each.
    pub notes: Vec<String>,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    Read { files: Vec<File>, current: Arc<Instance>, choices: Vec<Choice> },
    Export(Box<Project>, Export),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Response {
    Read(Box<Reading>),
    Export(Result<Exported, String>),
}
