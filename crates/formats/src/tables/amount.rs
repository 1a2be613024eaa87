//! Amounts of time in a cell.

use kicktable_model::limits;
use kicktable_project::reading::{Quoted, parse_count};
use kicktable_project::text::parse_clock_time;

use super::inquiry::Inquiry;
use super::view::Cell;
use super::words::Words;

/// A greater length without a unit is in minutes.
const MOST_HOURS: f64 = 20.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unit {
    Periods,
    Hours,
    Minutes,
    /// Hours in a whole term.
    HoursATerm,
}

/// A number, and the unit that follows it if there is one: "1,5", "2 h", "90 min" or "1:30".
pub(super) fn amount(text: &str) -> Option<(f64, Option<Unit>)> {
    if let Some(time) = parse_clock_time(text).filter(|_| text.contains('h')) {
        return Some((time.0.into(), Some(Unit::Minutes)));
    }
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let unit = match (unit, Words::of(unit)) {
        ("", _) => None,
        (_, words) if words.has("minute min") || unit == "m" => Some(Unit::Minutes),
        (_, words) if words.has("hour") || unit == "h" => Some(Unit::Hours),
        (_, words) if words.is_only("period lecture class aula week credit") => Some(Unit::Periods),
        _ => return None,
    };
    let number = number.trim();
    let value = match number.split_once(':') {
        Some((hours, minutes)) => {
            return Some((
                f64::from(hours.parse::<u16>().ok()?) + f64::from(minutes.parse::<u8>().ok()?) / 60.0,
                Some(Unit::Hours),
            ));
        }
        None => parse_count(number)
            .map(f64::from)
            .ok()
            .or_else(|| Some(number).filter(|number| number.len() < 5)?.replace(',', ".").parse().ok())?,
    };
    (0.0..=f64::from(limits::COUNT)).contains(&value).then_some((value, unit))
}

/// How long a lecture, a booking or a closed time lasts.
#[derive(Clone, Copy)]
pub(super) enum Length {
    Periods(u32),
    Minutes(u32),
}

impl Length {
    /// `usual` is the unit where neither the cell nor its header tells one.
    pub(super) fn of(cell: Cell, usual: Unit) -> Option<Self> {
        let ((value, unit), words) = (amount(cell.text)?, cell.words());
        let unit = unit.unwrap_or(match value {
            _ if words.has("period") => Unit::Periods,
            _ if words.has("minute min") || value > MOST_HOURS => Unit::Minutes,
            _ if words.has("hour") || value.fract() > 0.0 => Unit::Hours,
            _ => usual,
        });
        Some(match unit {
            Unit::Periods => Self::Periods(value.ceil() as u32),
            Unit::Minutes => Self::Minutes(value.round() as u32),
            Unit::Hours | Unit::HoursATerm => Self::Minutes((value * 60.0).round() as u32),
        })
    }

    /// The same, with a complaint if the cell is not understood.
    pub(super) fn read(cell: Cell, usual: Unit, inquiry: &mut Inquiry) -> Option<Self> {
        let complaint = format_args!("{} is not a length such as “2 h” or “90 min”", Quoted(cell.text));
        Self::of(cell, usual).or_else(|| inquiry.stumble(cell.place, complaint))
    }

    /// A part of a period counts as a whole one.
    pub(super) fn in_periods_of(self, period_minutes: u16) -> u32 {
        match self {
            Self::Periods(periods) => periods.max(1),
            Self::Minutes(minutes) => minutes.div_ceil(period_minutes.into()).max(1),
        }
    }
}
