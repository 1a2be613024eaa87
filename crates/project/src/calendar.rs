//! When a term is held.

use serde::{Deserialize, Serialize};

/// What calendars need besides the timetable. It is kept as it was typed, and checked when it is used.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Calendar {
    /// The first and the last day of term, as "2027-02-15".
    pub first: String,
    pub last: String,
    /// The first and the last day of each stretch without teaching.
    pub holidays: Vec<(String, String)>,
    /// An IANA name.
    pub time_zone: Option<String>,
}

impl Calendar {
    pub fn is_blank(&self) -> bool {
        *self == Self::default()
    }
}
