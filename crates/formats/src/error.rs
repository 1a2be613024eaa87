//! Why a file cannot be written. Readers give `Rejected`, which lists every fault with its place.

use kicktable_project::TooManyEntries;

#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error("there is no timetable yet")]
    NoTimetable,
    #[error("this format cannot hold a term without rooms")]
    NoRooms,
    #[error("this format cannot hold the term: {0}")]
    Unfit(#[from] kicktable_model::Invalid),
    #[error(transparent)]
    TooManyEntries(#[from] TooManyEntries),
    #[error(transparent)]
    Calendar(#[from] CalendarError),
    #[error(transparent)]
    Xlsx(#[from] rust_xlsxwriter::XlsxError),
    #[error(transparent)]
    Csv(#[from] csv::Error),
    #[error(transparent)]
    Zip(#[from] zip::result::ZipError),
    #[error(transparent)]
    Io(#[from] std::io::Error),
}

/// Holidays and periods are counted from 1.
#[derive(Debug, thiserror::Error)]
pub enum CalendarError {
    #[error("the {day} day of {of} is not a date")]
    NotADate { day: &'static str, of: String },
    #[error("the term ends before it begins")]
    TermBackwards,
    #[error("the term is longer than two years")]
    TermTooLong,
    #[error("holiday {0} ends before it begins")]
    HolidayBackwards(usize),
    #[error("holiday {0} lies outside the term")]
    HolidayOutside(usize),
    #[error("period {0} does not end after it begins")]
    PeriodBackwards(usize),
    #[error("period {0} would end after midnight")]
    PeriodPastMidnight(usize),
    #[error("“{0}” is not a time zone; give a name such as Europe/Rome")]
    UnknownZone(String),
    #[error("there are no lectures to put in this calendar")]
    NoLectures,
    #[error(transparent)]
    Time(#[from] jiff::Error),
}
