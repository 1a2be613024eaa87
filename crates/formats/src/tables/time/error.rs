//! Why a text means no time of the week. Its cell gives the place.

use kicktable_project::reading::Quoted;

#[derive(Clone, Debug, thiserror::Error)]
pub(in crate::tables) enum TimeError {
    #[error("there is no day {}; the week has {}", Quoted(.0), .1.join(", "))]
    NoDay(String, Vec<String>),
    #[error("there is no day {}; did you mean {}?", Quoted(.0), Quoted(.1))]
    MisspeltDay(String, String),
    #[error("{what} {number} is out of range: {what}s go from {first} to {last}")]
    OutOfRange { what: &'static str, number: u32, first: u32, last: u32 },
    #[error("a span is from one clock time to another, or from one period to another")]
    MixedSpan,
    #[error("{} ends before it begins", Quoted(.0))]
    Backwards(String),
    #[error("{} is a clock time, but the week's periods have none", Quoted(.0))]
    NoClock(String),
    #[error("{} could be in the morning or in the evening; add “am” or “pm”", Quoted(.0))]
    WhichHalf(String),
    #[error("{} is out of range: no period is at that time", Quoted(.0))]
    NoPeriod(String),
    #[error("{} is a date: the spreadsheet may have made one of a span such as 1-3; format the cell as text", Quoted(.0))]
    Date(String),
    #[error("{} is not a time such as “Monday 09:00-11:00” or “Period 2”", Quoted(.0))]
    NoTime(String),
}
