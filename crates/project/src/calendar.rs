//! When a term is held.

use kicktable_model::{ClockTime, Term};
use serde::{Deserialize, Serialize};

use crate::text::parse_clock_time;
use crate::{Audience, Calendars};

/// What calendars need besides the timetable. It is kept as it was typed, and checked when it is used.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Calendar {
    /// The first and the last day of term, as "2027-02-15".
    pub first: String,
    pub last: String,
    /// The first and the last day of each stretch without teaching. Without a last day it is one day long.
    pub holidays: Vec<(String, String)>,
    /// An IANA name.
    pub time_zone: Option<String>,
    /// For periods without clock times: when the day begins, as "09:00", and how long one lasts.
    pub day_start: Option<String>,
    pub period_minutes: Option<u16>,
    /// Whether the term was once in the competition's formats. Its events then keep the UIDs that they had there.
    pub began_simple: bool,
    /// The calendars that have been handed out, which the next ones follow.
    pub sent: Vec<SentCalendar>,
}

impl Calendar {
    pub fn is_blank(&self) -> bool {
        *self == Self::default()
    }

    /// Follows a change of the term, so that events keep the UIDs that they had under the competition's convention.
    pub fn follow(&mut self, before: &Term, after: &Term) {
        self.began_simple |= !before.has_own_rules() && after.has_own_rules();
    }

    /// Whether it holds anything that the user gave.
    pub fn has_settings(&self) -> bool {
        !Self { began_simple: false, sent: Vec::new(), ..self.clone() }.is_blank()
    }

    /// When the day begins and how many minutes a period lasts, where the periods do not say.
    pub fn bells(&self) -> (ClockTime, u16) {
        let day_start = self.day_start.as_deref().and_then(parse_clock_time);
        (day_start.unwrap_or(ClockTime(9 * 60)), self.period_minutes.unwrap_or(60))
    }

    /// An export of calendars with these settings. `created` is now, in seconds since 1970.
    pub fn request(&self, audience: Audience, only: Option<u32>, created: i64) -> Calendars {
        let ((day_start, period_minutes), term) = (self.bells(), (self.first.clone(), self.last.clone()));
        let given = self.holidays.iter().filter(|(first, last)| !first.is_empty() || !last.is_empty());
        let whole = |(first, last): &(String, String)| {
            (first.clone(), if last.is_empty() { first } else { last }.clone())
        };
        let (holidays, time_zone) = (given.map(whole).collect(), self.time_zone.clone());
        Calendars { audience, only, term, holidays, time_zone, day_start, period_minutes, created }
    }
}

/// What one reader's calendar program has been told.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SentCalendar {
    pub audience: Audience,
    pub name: String,
    pub events: Vec<SentEvent>,
}

/// Enough of an event to know its lecture again, and to cancel it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct SentEvent {
    pub uid: String,
    /// Its lecture's key, where that is known.
    pub key: Option<u32>,
    pub title: String,
    pub room: String,
    /// The start and the end of its first meeting, as "20270215T090000".
    pub start: String,
    pub end: String,
    /// It comes round `count` times, so many weeks apart.
    pub interval: u32,
    pub count: u32,
    pub is_cancelled: bool,
}
