//! The week, sets of its times, and the weeks of the term.

mod clock;
mod mapping;
mod slot;
mod time;

use std::ops::Range;

pub use mapping::TimeMap;
use serde::{Deserialize, Serialize};
pub use slot::{ClockTime, Slot};
pub use time::{Days, Time};

use crate::{count, isolated};

const WEEKDAYS: [&str; 7] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const MOST_PHRASES: usize = 5;

/// A set of slots, as a bit for each period of each day.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Times(Vec<u64>);

impl Times {
    pub fn on(&self, day: u8) -> u64 {
        self.0.get(usize::from(day)).copied().unwrap_or(0)
    }

    /// Up to the last day that has any.
    pub(crate) fn by_day(&self) -> &[u64] {
        &self.0
    }

    pub fn contains(&self, slot: Slot) -> bool {
        self.on(slot.day) >> slot.period & 1 == 1
    }

    pub fn is_empty(&self) -> bool {
        self.0.iter().all(|&day| day == 0)
    }

    pub fn count(&self) -> usize {
        self.0.iter().map(|day| day.count_ones() as usize).sum()
    }

    pub fn slots(&self) -> impl Iterator<Item = Slot> {
        let all = (0..self.0.len() as u8).flat_map(|day| (0..64).map(move |period| Slot { day, period }));
        all.filter(|&slot| self.contains(slot))
    }

    pub fn insert(&mut self, Slot { day, period }: Slot) {
        self.0.resize(self.0.len().max(usize::from(day) + 1), 0);
        self.0[usize::from(day)] |= 1 << period;
    }

    /// How many of them are not among `others`.
    pub(crate) fn count_without(&self, others: &Self) -> usize {
        (0..).zip(&self.0).map(|(day, own)| (own & !others.on(day)).count_ones() as usize).sum()
    }

    pub fn add(&mut self, other: &Self) {
        self.0.resize(self.0.len().max(other.0.len()), 0);
        self.0.iter_mut().zip(&other.0).for_each(|(day, more)| *day |= more);
    }
}

impl FromIterator<Slot> for Times {
    fn from_iter<I: IntoIterator<Item = Slot>>(slots: I) -> Self {
        let mut times = Self::default();
        slots.into_iter().for_each(|slot| times.insert(slot));
        times
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Period {
    /// Without one it goes by its start, or else by its number.
    pub name: Option<String>,
    pub start: Option<ClockTime>,
    pub end: Option<ClockTime>,
    /// Whether a break that has no period of its own, such as lunch, comes just before.
    pub follows_break: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Week {
    pub days: Vec<String>,
    pub periods: Vec<Period>,
    /// When nothing is taught: breaks, and the ends of short days.
    pub breaks: Times,
}

impl Week {
    /// A week from Monday on, with numbered periods.
    pub fn numbered(days: usize, periods_per_day: usize) -> Self {
        let name = |day: usize| match day / WEEKDAYS.len() {
            0 => WEEKDAYS[day].to_owned(),
            week => format!("{} {}", WEEKDAYS[day % WEEKDAYS.len()], week + 1),
        };
        let periods = vec![Period::default(); periods_per_day];
        Self { days: (0..days).map(name).collect(), periods, breaks: Times::default() }
    }

    pub fn slot_count(&self) -> usize {
        self.days.len() * self.periods.len()
    }

    /// Every slot, day by day.
    pub fn slots(&self) -> impl Iterator<Item = Slot> + Clone + use<> {
        let periods = self.periods.len() as u8;
        (0..self.days.len() as u8).flat_map(move |day| (0..periods).map(move |period| Slot { day, period }))
    }

    /// The slots that are not among `times`.
    pub fn outside(&self, times: &Times) -> Times {
        self.slots().filter(|&slot| !times.contains(slot)).collect()
    }

    /// A bit for each period that is marked as following a break. Scores go by [`Term::after_breaks`](crate::Term::after_breaks).
    pub fn after_breaks(&self) -> u64 {
        (0..).zip(&self.periods).map(|(number, period)| u64::from(period.follows_break) << number).sum()
    }

    /// "Break" or "Break 13:00–14:00", if one comes just before the period.
    pub fn break_before(&self, period: u8) -> Option<String> {
        let (before, own) =
            (&self.periods[usize::from(period.checked_sub(1)?)], &self.periods[usize::from(period)]);
        let times = before.end.zip(own.start).filter(|(end, start)| end.0 < start.0);
        own.follows_break
            .then(|| times.map_or("Break".to_owned(), |(end, start)| format!("Break {end}–{start}")))
    }

    pub fn day_name(&self, day: u8) -> &str {
        &self.days[usize::from(day)]
    }

    pub fn contains(&self, slot: Slot) -> bool {
        usize::from(slot.day) < self.days.len() && usize::from(slot.period) < self.periods.len()
    }

    /// Its name, "09:00", or its number counted from 1.
    pub fn period_name(&self, period: u8) -> String {
        let Period { name, start, .. } = &self.periods[usize::from(period)];
        name.clone().or(start.map(|start| start.to_string())).unwrap_or_else(|| (period + 1).to_string())
    }

    /// The heading of a period's row in a week grid: its name, "09:00–10:30", "09:00" or "Period 1".
    pub fn period_span(&self, period: u8) -> String {
        match &self.periods[usize::from(period)] {
            Period { name: None, start: Some(start), end: Some(end), .. } => format!("{start}–{end}"),
            Period { name: None, start: None, .. } => format!("Period {}", period + 1),
            _ => self.period_name(period),
        }
    }

    /// "09:00–12:00", or the first and the last of the periods by their names.
    pub fn span_of(&self, periods: Range<u8>) -> String {
        let (first, last) = (periods.start, periods.end - 1);
        match (self.periods[usize::from(first)].start, self.periods[usize::from(last)].end) {
            (Some(start), Some(end)) => format!("{start}–{end}"),
            _ if first == last => self.period_span(first),
            _ => format!("{} to {}", self.period_span(first), self.period_name(last)),
        }
    }

    /// "Monday 09:00–12:00" or "14:00–18:00 on any day". Times that are too scattered are only counted.
    pub fn words_for(&self, times: &Times) -> String {
        let runs_on = |day: u8| {
            let periods = Vec::from_iter(
                (0..self.periods.len() as u8).filter(|&period| times.contains(Slot { day, period })),
            );
            Vec::from_iter(periods.chunk_by(|a, b| a + 1 == *b).map(|run| run[0]..run[0] + run.len() as u8))
        };
        let days = 0..self.days.len() as u8;
        let phrase = |day: u8, run: Range<u8>| match run.len() {
            1 => self.slot_name(Slot { day, period: run.start }),
            whole if whole == self.periods.len() => self.day_name(day).to_owned(),
            _ => format!("{} {}", self.day_name(day), self.span_of(run)),
        };
        let phrases: Vec<_> = if days.len() > 1 && days.clone().all(|day| times.on(day) == times.on(0)) {
            runs_on(0).into_iter().map(|run| format!("{} on any day", self.span_of(run))).collect()
        } else {
            days.flat_map(|day| runs_on(day).into_iter().map(move |run| phrase(day, run))).collect()
        };
        if (1..=MOST_PHRASES).contains(&phrases.len()) {
            phrases.join(" or ")
        } else {
            count(times.count(), "chosen time")
        }
    }

    /// "Monday 09:00" or "Monday period 1".
    pub fn slot_name(&self, slot: Slot) -> String {
        let Period { name, start, .. } = &self.periods[usize::from(slot.period)];
        let word = if name.is_none() && start.is_none() { "period " } else { "" };
        format!("{} {word}{}", isolated(self.day_name(slot.day)), isolated(&self.period_name(slot.period)))
    }
}

/// Weeks of the term, as a bit for each, from the first on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Weeks(pub u64);

impl Weeks {
    pub const ALL: Self = Self(u64::MAX);
    pub const ODD: Self = Self(0x5555_5555_5555_5555);
    pub const EVEN: Self = Self(!Self::ODD.0);

    pub fn contains(self, week: u8) -> bool {
        self.0 >> week & 1 == 1
    }

    /// Those of a term with so many weeks, counted from 1.
    pub fn numbers(self, weeks: u8) -> Vec<u8> {
        (1..=weeks).filter(|number| self.contains(number - 1)).collect()
    }

    pub(crate) fn words(self, weeks: u8) -> Option<String> {
        let numbers = self.numbers(weeks);
        let is_every_other = |first: u8| numbers.iter().copied().eq((first..=weeks).step_by(2));
        let range = |run: &[u8]| match run {
            [first, .., last] => format!("{first}–{last}"),
            _ => run[0].to_string(),
        };
        Some(match numbers[..] {
            // Two or fewer are a rhythm. More that are all named end with the last of them.
            _ if numbers.len() == usize::from(weeks) && (self == Self::ALL || weeks <= 2) => return None,
            _ if is_every_other(1) => "odd weeks".to_owned(),
            _ if is_every_other(2) => "even weeks".to_owned(),
            [only] => format!("week {only}"),
            _ => format!(
                "weeks {}",
                Vec::from_iter(numbers.chunk_by(|a, b| a + 1 == *b).map(range)).join(", ")
            ),
        })
    }
}
