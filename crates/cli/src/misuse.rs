//! Flags that cannot be used as they were given.

use std::io;
use std::path::PathBuf;

use kicktable_model::Constraint;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Misuse {
    #[error("expected {0}")]
    Expected(&'static str),
    #[error("“{0}” is not a whole number")]
    NotWhole(String),
    #[error("“{0}” is none of {keys}", keys = Constraint::ALL.map(Constraint::key).join(", "))]
    UnknownConstraint(String),
    #[error("strategy, {cause}\n  {text}\n  {mark}")]
    Notation { cause: kicktable_search::NotationError, text: String, mark: String },
    #[error("the baseline {0} is none of the experiment's strategies")]
    UnknownBaseline(String),
    #[error("--race needs at least two strategies and two runs")]
    Race,
    #[error("no fresh seed ({0}); give --seed")]
    NoSeed(getrandom::Error),

    #[error("--separator is for a .csv file")]
    Separator,
    #[error("--for, --audience and --since need an .ics or a .zip file")]
    ReadersWithoutCalendars,
    #[error("the flags for calendars need an .ics or a .zip file, or a project to keep them")]
    CalendarFlags,
    #[error("the timetable of this term goes to .xml, .xlsx, .html, .csv, .ics, .zip or .json")]
    NoSolutionFile,
    #[error("a .{0} file cannot hold a timetable; use .sol, .xlsx, .html, .csv, .ics, .zip or .json")]
    NoTimetableFile(String),

    #[error(
        "an .ics file is for one curriculum, teacher or room; give --for NAME, or write a .zip of them all"
    )]
    NoReader,
    #[error("“{name}” is none of the {audiences}")]
    UnknownReader { name: String, audiences: String },
    #[error("“{0}” is the name of more than one; give --audience")]
    AmbiguousReader(String),
    #[error("--for is for an .ics file; a .zip holds everyone's calendars")]
    ReaderOfArchive,
    #[error("calendars need the term's dates; give --term FIRST..LAST")]
    NoDates,
    #[error("the system's time zone has no name; give --time-zone, as in Europe/Rome")]
    NoTimeZone,
    #[error("there are no lectures to put in this calendar")]
    EmptyCalendar,
    #[error("{}: {cause}", path.display())]
    UnreadSince { path: PathBuf, cause: io::Error },
    #[error("{} holds no calendars that Kicktable wrote for these {audience}", path.display())]
    ForeignSince { path: PathBuf, audience: String },
    #[error(transparent)]
    Calendars(#[from] kicktable_formats::CalendarError),
}
