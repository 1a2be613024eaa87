//! Lays the week over the dates of a term.

use jiff::ToSpan;
use jiff::civil::{Date, DateTime};
use kicktable_model::{Slot, Week};
use kicktable_project::Calendars;

use crate::support::notes::Notes;
use crate::support::weekdays::weekday;

const MINUTES_A_DAY: i64 = 24 * 60;
const LONGEST_TERM_DAYS: i64 = 2 * 366;

pub(super) struct Term {
    pub(super) first: Date,
    pub(super) last: Date,
    /// For each day of the week, how long after a Monday it is.
    offsets: Vec<u64>,
    /// More than 1 if the timetable's days span several weeks.
    pub(super) cycle_weeks: u64,
    /// For each period, its start and end in minutes after midnight.
    times: Vec<(i64, i64)>,
}

/// The first time that a slot comes round, and how often it does in all.
pub(super) struct Series {
    pub(super) start: DateTime,
    pub(super) end: DateTime,
    pub(super) count: u64,
}

impl Term {
    pub(super) fn new(week: &Week, wish: &Calendars, notes: &mut Notes) -> Result<Self, String> {
        let date = |text: &str, which| {
            let date = Date::strptime("%Y-%m-%d", text.trim())
                .ok()
                .filter(|date| (1970..9000).contains(&date.year()));
            date.ok_or_else(|| format!("the {which} day of term is not a date"))
        };
        let (first, last) = (date(&wish.term.0, "first")?, date(&wish.term.1, "last")?);
        match days_between(first, last) {
            ..0 => return Err("the term ends before it begins".to_owned()),
            LONGEST_TERM_DAYS.. => return Err("the term is longer than two years".to_owned()),
            _ => {}
        }
        let offsets = offsets(week, notes);
        let cycle_weeks = (offsets[offsets.len() - 1] - offsets[0]) / 7 + 1;
        Ok(Self { first, last, offsets, cycle_weeks, times: times(week, wish)? })
    }

    pub(super) fn series(&self, slot: Slot) -> Option<Series> {
        // The cycle begins with the timetable's first day, on or before the first day of term.
        let lead = (self.first.weekday().to_monday_zero_offset() as u64 + 7 - self.offsets[0]) % 7;
        let cycle = 7 * self.cycle_weeks;
        let wait = (self.offsets[usize::from(slot.day)] - self.offsets[0] + cycle - lead) % cycle;
        let date = self.first.saturating_add((wait as i64).days());
        let count = u64::try_from(days_between(date, self.last)).ok()? / cycle + 1;
        let (start, end) = self.times[usize::from(slot.period)];
        let at = |minutes: i64| DateTime::from(date).saturating_add(minutes.minutes());
        Some(Series { start: at(start), end: at(end), count })
    }
}

fn days_between(first: Date, last: Date) -> i64 {
    first.duration_until(last).as_hours() / 24
}

fn offsets(week: &Week, notes: &mut Notes) -> Vec<u64> {
    let named: Option<Vec<_>> = week.days.iter().map(|day| day.split([' ', '-']).find_map(weekday)).collect();
    let weekdays = named.unwrap_or_else(|| {
        notes.add(format!("Takes “{}” to be a Monday, and the other days to follow it.", week.days[0]));
        (0..week.days.len()).map(|day| day % 7).collect()
    });
    let mut next = 0;
    let offset = |weekday: usize| {
        next += (weekday as u64 + 7 - next % 7) % 7 + 1;
        next - 1
    };
    weekdays.into_iter().map(offset).collect()
}

fn times(week: &Week, wish: &Calendars) -> Result<Vec<(i64, i64)>, String> {
    let mut free_from = i64::from(wish.day_start.0);
    let times = week.periods.iter().zip(1..).map(|(period, number)| {
        let start = period.start.map_or(free_from, |time| time.0.into());
        free_from = period.end.map_or(start + i64::from(wish.period_minutes), |time| time.0.into());
        match free_from {
            end if end <= start => Err(format!("period {number} does not end after it begins")),
            end if end > MINUTES_A_DAY => Err(format!("period {number} would end after midnight")),
            end => Ok((start, end)),
        }
    });
    times.collect()
}
