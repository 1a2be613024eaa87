//! What can be written, and what was.

use kicktable_model::ClockTime;
use serde::{Deserialize, Serialize};

use crate::{Audience, File, SentCalendar};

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
    /// As [`Self::Template`], with long lectures, groups, weeks and rules. An `Instance` cannot hold those.
    TermTemplate,
    /// One HTML file with the week of every curriculum, teacher and room. It refers to no other file.
    WebPage,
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
    /// The first and the last day of each stretch without teaching, both as "2027-04-02".
    #[serde(default)]
    pub holidays: Vec<(String, String)>,
}

impl CalendarOptions {
    pub fn with_holiday(mut self, first: impl Into<String>, last: impl Into<String>) -> Self {
        self.holidays.push((first.into(), last.into()));
        self
    }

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
    /// After calendars, all that has been sent, for the project to keep.
    #[doc(hidden)]
    pub sent: Option<Vec<SentCalendar>>,
}

/// A written file, with the media type that its name implies.
pub fn exported(file: File, notes: Vec<String>) -> Exported {
    let media_type = match file.name.rsplit('.').next() {
        Some("xlsx") => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        Some("json") => "application/json",
        Some("xml") => "application/xml",
        Some("zip") => "application/zip",
        Some("html") => "text/html",
        Some("csv") => "text/csv",
        Some("ics") => "text/calendar",
        // Browsers add ".txt" to plain text with an extension that they do not know.
        _ => "application/octet-stream",
    };
    Exported { file, media_type: media_type.to_owned(), notes, sent: None }
}
