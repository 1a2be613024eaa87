//! The lengths in a column, and the unit of those that name none.

use kicktable_model::limits;
use kicktable_project::reading::Quoted;

use super::amount::{Unit, amount};
use super::inquiry::{Guess, Inquiry};
use super::phrase::{HOUR, MIDNIGHT};
use super::view::Cell;

/// Greater lengths without a unit are in minutes.
const MOST_HOURS: f64 = 20.0;

/// How long a lecture, a booking or a closed time lasts.
#[derive(Clone, Copy)]
pub(super) enum Length {
    Periods(u32),
    Minutes(u32),
}

/// The cell's amount, and a sample of the others in its column.
pub(super) fn amounts_near(cell: Cell) -> Vec<f64> {
    let samples = cell.column.iter().flat_map(|column| &column.amounts).copied();
    samples.chain(amount(cell.text).map(|(value, _)| value)).collect()
}

pub(super) fn are_mostly_over(limit: f64, amounts: &[f64]) -> bool {
    2 * amounts.iter().filter(|&&value| value > limit).count() > amounts.len()
}

/// Hours and periods are the same where a period is an hour, so only elsewhere is the guess told.
pub(super) fn guessed(unit: Unit, period_minutes: u16) -> Guess<Unit> {
    if period_minutes == HOUR { Guess::Quiet(unit) } else { Guess::Risky(unit) }
}

/// What the bare numbers in a column of lengths count. `usual` holds where nothing tells.
pub(super) fn unit_of_lengths(cell: Cell, usual: Guess<Unit>, inquiry: &mut Inquiry) -> Option<Unit> {
    let words = cell.words();
    if cell.view.is_ours() || cell.column.is_none() {
        return Some(Unit::Periods);
    } else if words.has("minute min") {
        return Some(Unit::Minutes);
    }
    let amounts = amounts_near(cell);
    let guess = match usual {
        _ if are_mostly_over(MOST_HOURS, &amounts) => Guess::Quiet(Unit::Minutes),
        _ if words.has("period") => return Some(Unit::Periods),
        _ if words.has("hour") || amounts.iter().any(|value| value.fract() > 0.0) => {
            Guess::Quiet(Unit::Hours)
        }
        usual => usual,
    };
    let offers = [
        (Unit::Periods, "periods", "Periods"),
        (Unit::Hours, "hours", "Hours"),
        (Unit::Minutes, "minutes", "Minutes"),
    ];
    let text = format_args!("What does {} count?", Quoted(cell.header()));
    inquiry.choose(cell.place, ("unit", &cell.subject()), text, &offers, guess)
}

impl Length {
    /// Nothing, and no complaint, if the cell holds no amount.
    pub(super) fn of(cell: Cell, usual: Guess<Unit>, inquiry: &mut Inquiry) -> Option<Self> {
        let (value, unit) = amount(cell.text)?;
        Some(match unit.or_else(|| unit_of_lengths(cell, usual, inquiry))? {
            Unit::Periods => Self::Periods(value.ceil() as u32),
            Unit::Minutes => Self::Minutes(value.round() as u32),
            Unit::Hours | Unit::HoursATerm => Self::Minutes((value * 60.0).round() as u32),
        })
    }

    pub(super) fn read(cell: Cell, usual: Guess<Unit>, inquiry: &mut Inquiry) -> Option<Self> {
        let complaint = format_args!("{} is not a length such as “2 h” or “90 min”", Quoted(cell.text));
        amount(cell.text).or_else(|| inquiry.unreadable(cell.place, complaint))?;
        match Self::of(cell, usual, inquiry)? {
            // Such a number is hardly in the unit of the rest of its column.
            Self::Minutes(1..5) => inquiry.unreadable(cell.place, complaint),
            Self::Periods(periods) if periods as usize > limits::PERIODS_PER_DAY => {
                inquiry.unreadable(cell.place, complaint)
            }
            length => Some(length),
        }
    }

    /// At least a minute, and at most a day.
    pub(super) fn minutes(self, period_minutes: u16) -> u16 {
        let minutes = match self {
            Self::Periods(periods) => periods.max(1).saturating_mul(period_minutes.into()),
            Self::Minutes(minutes) => minutes,
        };
        minutes.clamp(1, MIDNIGHT.into()) as u16
    }

    /// A part of a period counts as a whole one.
    pub(super) fn in_periods_of(self, period_minutes: u16) -> u32 {
        match self {
            Self::Periods(periods) => periods.max(1),
            Self::Minutes(minutes) => minutes.div_ceil(period_minutes.into()).max(1),
        }
    }
}
