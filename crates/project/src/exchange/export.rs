//! What can be written, and what was.

use kicktable_model::ClockTime;
use serde::{Deserialize, Serialize};

use crate::{Audience, File, SentCalendar};

/// The formats that hold an instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
pub enum Export {
    Data(Format),
    /// The timetable as the program that the term came from reads it: the competition's solution, or FET's.
    Solution,
    /// A filled-in workbook to start from. It takes nothing from the project.
    Template,
    /// The timetable as a flat list and as week grids.
    Workbook,
    /// The timetable as a flat list.
    Csv(Separator),
    Calendars(Calendars),
    /// One HTML file with the week of every curriculum, teacher and room. It refers to no other file.
    WebPage,
}

/// What stands between the columns of a CSV file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Separator {
    #[default]
    Comma,
    /// What Excel expects where numbers have a decimal comma.
    Semicolon,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Calendars {
    pub audience: Audience,
    /// The position of one curriculum, teacher or room. Without it, all go into a zip archive.
    pub only: Option<u32>,
    /// The term's first and last day, both as "2027-02-15".
    pub term: (String, String),
    /// The same for each stretch without teaching.
    pub holidays: Vec<(String, String)>,
    /// The IANA name of the zone in which the lectures are held. Without it, times have no zone.
    pub time_zone: Option<String>,
    /// When the day begins, if its first period has no start.
    pub day_start: ClockTime,
    /// How long a period lasts if it has no end.
    pub period_minutes: u16,
    /// Now, in seconds since 1970. Calendar programs let a later export update an earlier one.
    pub created: i64,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Exported {
    pub file: File,
    /// What the format drops, renames or assumes, a sentence each.
    pub notes: Vec<String>,
    /// After calendars, all that has been sent, for the project to keep.
    pub sent: Option<Vec<SentCalendar>>,
}

impl Exported {
    /// The one that the name of the file implies.
    pub fn media_type(&self) -> &'static str {
        match self.file.name.rsplit('.').next() {
            Some("xlsx") => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            Some("json") => "application/json",
            Some("xml") => "application/xml",
            Some("zip") => "application/zip",
            Some("html") => "text/html",
            Some("csv") => "text/csv",
            Some("ics") => "text/calendar",
            // Browsers add ".txt" to plain text with an extension that they do not know.
            _ => "application/octet-stream",
        }
    }
}
