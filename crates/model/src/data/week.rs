//! The teaching week: its days, its periods and their labels.

use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::isolated;

const WEEKDAYS: [&str; 7] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/// A day and a period of that day, both counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Slot {
    pub day: u8,
    pub period: u8,
}

/// Minutes after midnight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct ClockTime(pub u16);

impl fmt::Display for ClockTime {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.0 / 60, self.0 % 60)
    }
}

/// A period of the day. One without a start goes by its number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Period {
    pub start: Option<ClockTime>,
    pub end: Option<ClockTime>,
}

impl Period {
    /// Without a later end, all that is known to be taken is its first minute.
    fn minutes(self) -> Option<Range<u16>> {
        let start = self.start?.0;
        Some(start..self.end.map_or(0, |end| end.0).max(start.saturating_add(1)))
    }

    fn overlaps(self, other: Self) -> bool {
        self.minutes().zip(other.minutes()).is_some_and(|(a, b)| a.start < b.end && b.start < a.end)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Week {
    pub days: Vec<String>,
    pub periods: Vec<Period>,
}

impl Week {
    /// A week from Monday on, with numbered periods.
    pub fn numbered(days: usize, periods_per_day: usize) -> Self {
        let name = |day: usize| match day / WEEKDAYS.len() {
            0 => WEEKDAYS[day].to_owned(),
            week => format!("{} {}", WEEKDAYS[day % WEEKDAYS.len()], week + 1),
        };
        Self { days: (0..days).map(name).collect(), periods: vec![Period::default(); periods_per_day] }
    }

    pub(crate) fn slot_count(&self) -> usize {
        self.days.len() * self.periods.len()
    }

    /// Every slot, day by day.
    pub fn slots(&self) -> impl Iterator<Item = Slot> + Clone + use<> {
        let periods = self.periods.len() as u8;
        (0..self.days.len() as u8).flat_map(move |day| (0..periods).map(move |period| Slot { day, period }))
    }

    pub fn contains(&self, slot: Slot) -> bool {
        usize::from(slot.day) < self.days.len() && usize::from(slot.period) < self.periods.len()
    }

    /// Each pair of periods that overlap by the clock, with the first in the list first.
    pub fn overlapping_periods(&self) -> impl Iterator<Item = [u8; 2]> {
        let pairs = (0..self.periods.len()).flat_map(|second| (0..second).map(move |first| [first, second]));
        pairs
            .filter(|&[a, b]| self.periods[a].overlaps(self.periods[b]))
            .map(|pair| pair.map(|one| one as u8))
    }

    pub fn has_overlaps(&self) -> bool {
        self.overlapping_periods().next().is_some()
    }

    /// The slot's position in [`Week::slots`].
    pub(crate) fn index_of(&self, slot: Slot) -> usize {
        usize::from(slot.day) * self.periods.len() + usize::from(slot.period)
    }

    /// "09:00", or the period's number counted from 1.
    pub fn period_label(&self, period: u8) -> String {
        match self.periods[usize::from(period)].start {
            Some(start) => start.to_string(),
            None => (period + 1).to_string(),
        }
    }

    /// "Monday 09:00" or "Monday period 1".
    pub fn slot_label(&self, slot: Slot) -> String {
        let word = if self.periods[usize::from(slot.period)].start.is_some() { "" } else { "period " };
        format!("{} {word}{}", isolated(&self.days[usize::from(slot.day)]), self.period_label(slot.period))
    }
}
