//! Finds the days and the periods of a week that a cell means.

mod cells;
mod rows;
mod slots;

use std::collections::HashMap;
use std::ops::Range;

use kicktable_model::Week;
use kicktable_project::reading::parse_count;
use kicktable_project::text::{clean_name, nearest};
pub(in crate::tables) use rows::{ask_for_length, has_end, lacks_an_end};
pub(in crate::tables) use slots::Slots;

use super::TimeError;
use crate::support::weekdays::weekdays;
use crate::tables::phrase::{HOUR, Half, Moment, NOON, Phrase, Span};
use crate::tables::words::plain;

/// Which periods a span of clock time has.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::tables) enum Fit {
    /// All that it overlaps. It is a fault if there are none.
    Touching,
    /// The same, if there are any.
    TouchingIfAny,
    /// Those that lie within it, if any.
    Within,
}

/// What a cell names, and what it then takes out, as in "mornings, except Friday".
#[derive(Clone, Copy, Default)]
pub(in crate::tables) struct Found {
    pub(in crate::tables) named: Option<Slots>,
    pub(in crate::tables) excepted: Slots,
}

impl Found {
    pub(in crate::tables) fn slots(self) -> Slots {
        self.named.unwrap_or(Slots::ALL) & !self.excepted
    }
}

/// How a cell's text is to be taken.
#[derive(Clone, Copy)]
struct Manner {
    fit: Fit,
    numbers_are_hours: bool,
    /// The number of the first day or period.
    first: u32,
    /// How long a clock time without an end lasts.
    minutes: Option<u16>,
    early: Option<Half>,
    has_24_hours: bool,
}

impl Manner {
    fn plain(fit: Fit) -> Self {
        Self { fit, numbers_are_hours: false, first: 1, minutes: None, early: None, has_24_hours: false }
    }
}

/// A week, with what its own table calls its days, its periods and its slots.
#[derive(Default)]
pub(in crate::tables) struct Plan {
    pub(in crate::tables) week: Week,
    /// What a list means by a period, where the week's periods were cut from its times and may be shorter.
    pub(in crate::tables) listed_minutes: Option<u16>,
    /// Whether its days or its hours are a guess. A closed time may then well lie outside it.
    pub(super) is_assumed: bool,
    pub(super) day_labels: HashMap<String, usize>,
    pub(super) period_labels: HashMap<String, usize>,
    pub(super) slot_labels: HashMap<String, Slots>,
}

fn bits(positions: impl Iterator<Item = usize>) -> u64 {
    positions.fold(0, |bits, position| bits | 1 << position)
}

impl Plan {
    pub(in crate::tables) fn of(week: Week) -> Self {
        Self { week, ..Self::default() }
    }

    pub(in crate::tables) fn is_timed(&self) -> bool {
        self.week.periods.iter().any(|period| period.start.is_some())
    }

    /// Without an end, a period lasts until the next, or as long as the one before it.
    fn minutes_of(&self, position: usize) -> Option<Range<u16>> {
        let start_of = |position: usize| Some(self.week.periods.get(position)?.start?.0);
        let start = start_of(position)?;
        let as_before = || Some(start + start.saturating_sub(start_of(position.checked_sub(1)?)?));
        let end = self.week.periods[position]
            .end
            .map(|end| end.0)
            .or_else(|| start_of(position + 1))
            .or_else(as_before);
        Some(start..end.unwrap_or(start + HOUR).max(start + 1))
    }

    /// How long a period is taken to be. One of 45 minutes or more counts as an hour of teaching.
    pub(in crate::tables) fn period_minutes(&self) -> u16 {
        let mut lengths = Vec::from_iter(
            (0..self.week.periods.len()).filter_map(|at| self.minutes_of(at)).map(|span| span.len()),
        );
        lengths.sort_unstable();
        match lengths.get(lengths.len().saturating_sub(1) / 2) {
            None | Some(45..=60) => HOUR,
            Some(100..=120) => 2 * HOUR,
            Some(&minutes) => minutes as u16,
        }
    }

    fn periods_where(&self, is_meant: impl Fn(Range<u16>) -> bool) -> u64 {
        bits((0..self.week.periods.len()).filter(|&at| self.minutes_of(at).is_some_and(&is_meant)))
    }

    fn named_day(&self, text: &str) -> Option<usize> {
        let (days, name) = (&self.week.days, clean_name(text));
        let exact =
            days.iter().position(|day| day == text).or_else(|| self.day_labels.get(&plain(text)).copied());
        exact.or_else(|| days.iter().position(|day| day.to_lowercase() == name.to_lowercase()))
    }

    fn days_on(&self, meant: usize, fit: Fit) -> Result<u64, TimeError> {
        let (days, named) = (&self.week.days, weekdays(&self.week.days));
        match bits((0..days.len()).filter(|&day| named[day] == Some(meant))) {
            0 if fit == Fit::Touching || named.iter().all(Option::is_none) => {
                Err(TimeError::NoDay(Week::numbered(7, 0).days.swap_remove(meant), days.clone()))
            }
            found => Ok(found),
        }
    }

    /// "Tuesday", "Mon-Wed", "MWF" or "2".
    fn days(&self, text: &str, manner: Manner) -> Result<Found, TimeError> {
        let one = |text: &str| {
            let (count, first) = (self.week.days.len() as u32, manner.first);
            match (self.named_day(text.trim()), parse_count(text)) {
                (Some(day), _) => Some(Ok(day)),
                (_, Ok(number)) if (first..first + count).contains(&number) => {
                    Some(Ok((number - first) as usize))
                }
                (_, Ok(number)) => {
                    Some(Err(TimeError::OutOfRange { what: "day", number, first, last: first + count - 1 }))
                }
                _ => None,
            }
        };
        let span = one(text).map(|day| (day.clone(), day)).or_else(|| {
            let (first, last) = text.split_once(['-', '–', '—']).or_else(|| text.split_once(" to "))?;
            one(first).zip(one(last))
        });
        match span {
            Some((first, last)) if first.clone()? <= last.clone()? => {
                Ok(Found { named: Some(Slots::new(bits(first?..=last?), u64::MAX)), ..Found::default() })
            }
            _ if Phrase::of(text).is_some() => self.phrase(text, manner),
            _ => Err(match nearest(text, self.week.days.iter().map(String::as_str)) {
                Some(near) => TimeError::MisspeltDay(text.to_owned(), near.to_owned()),
                None => TimeError::NoDay(text.to_owned(), self.week.days.clone()),
            }),
        }
    }

    fn numbered_period(&self, moment: Moment, first: u32) -> Result<usize, TimeError> {
        let (Moment::Number(number) | Moment::Period(number)) = moment else {
            return Err(TimeError::MixedSpan);
        };
        let count = self.week.periods.len() as u32;
        let by_position = (first..first + count).contains(&number).then(|| (number - first) as usize);
        let labelled = [format!("{number}"), format!("p{number}")]
            .iter()
            .find_map(|label| self.period_labels.get(label).copied());
        labelled.or(by_position).ok_or(TimeError::OutOfRange {
            what: "period",
            number,
            first,
            last: first + count - 1,
        })
    }

    /// An early time is not moved to the afternoon if the week has a period then.
    fn settled(&self, span: Span) -> Span {
        let is_early = matches!(span.first, Moment::Clock(minutes, false) if self.periods_where(|own| own.contains(&minutes)) != 0 && minutes < 7 * HOUR);
        let settle = |moment| {
            if let (Moment::Clock(minutes, _), true) = (moment, is_early) {
                Moment::Clock(minutes, true)
            } else {
                moment
            }
        };
        Span { first: settle(span.first), last: span.last.map(settle), ..span }
    }

    fn begins_a_period(&self, time: &Range<u16>) -> bool {
        self.periods_where(|own| own.start == time.start) != 0
    }

    /// Nothing if the span counts periods.
    fn on_the_clock(&self, span: Span, manner: Manner) -> Option<Range<u16>> {
        let (span, last) = (self.settled(span.in_half(manner.early)), span.last.unwrap_or(span.first));
        let is_hour = matches!(last, Moment::Number(_))
            && (manner.numbers_are_hours || self.numbered_period(last, manner.first).is_err());
        span.minutes().filter(|time| {
            let is_as_written = Moment::Number((time.start / HOUR).into()) == span.first;
            span.has_clock()
                || is_hour
                    && self.is_timed()
                    && (manner.numbers_are_hours || is_as_written && self.begins_a_period(time))
        })
    }

    fn periods(&self, span: Span, manner: Manner, text: &str) -> Result<u64, TimeError> {
        let last = span.last.unwrap_or(span.first);
        let Some(mut time) = self.on_the_clock(span, manner) else {
            let (first, last) =
                (self.numbered_period(span.first, manner.first)?, self.numbered_period(last, manner.first)?);
            return if first <= last {
                Ok(bits(first..=last))
            } else {
                Err(TimeError::Backwards(text.to_owned()))
            };
        };
        time.end += manner.minutes.unwrap_or(0);
        let is_endless = span.last.is_none() && manner.minutes.is_none();
        let found = match manner.fit {
            _ if !self.is_timed() => {
                return Err(TimeError::NoClock(text.to_owned()));
            }
            _ if span.is_part_of_day => return Ok(self.periods_where(|own| time.contains(&own.start))),
            _ if is_endless && self.begins_a_period(&time) => {
                self.periods_where(|own| own.start == time.start)
            }
            _ if is_endless => self.periods_where(|own| own.contains(&time.start)),
            _ if time.is_empty() => return Err(TimeError::Backwards(text.to_owned())),
            Fit::Touching | Fit::TouchingIfAny => self.periods_where(|own| super::grid::overlap(&own, &time)),
            Fit::Within => self.periods_where(|own| time.start <= own.start && own.end <= time.end + 1),
        };
        let touches = |later: u16| {
            self.periods_where(|own| {
                super::grid::overlap(&own, &(time.start + later..time.end.max(time.start + 1) + later))
            }) != 0
        };
        let is_open = matches!(span.in_half(manner.early).first, Moment::Clock(_, false) | Moment::Number(_))
            && !manner.has_24_hours;
        if is_open && time.start < NOON && !touches(0) && touches(NOON) {
            Err(TimeError::WhichHalf(text.to_owned()))
        } else if found == 0 && manner.fit == Fit::Touching {
            Err(TimeError::NoPeriod(text.to_owned()))
        } else {
            Ok(found)
        }
    }

    fn phrase(&self, text: &str, manner: Manner) -> Result<Found, TimeError> {
        let phrase = Phrase::of(text).ok_or_else(|| TimeError::NoTime(text.to_owned()))?;
        self.found_in(&phrase, text, manner)
    }

    /// `text` is for messages.
    fn found_in(&self, phrase: &Phrase, text: &str, manner: Manner) -> Result<Found, TimeError> {
        let mut found = Found::default();
        for stretch in &phrase.stretches {
            // A span of days may pass over some that the week lacks.
            let fit =
                if stretch.weekdays.len() > 1 || stretch.is_excepted { Fit::Within } else { manner.fit };
            let days = stretch
                .weekdays
                .iter()
                .try_fold(0, |days, &day| self.days_on(day, fit).map(|more| days | more))?;
            let manner =
                Manner { fit: if stretch.is_excepted { Fit::Touching } else { manner.fit }, ..manner };
            let periods = stretch
                .spans
                .iter()
                .try_fold(0, |found, &span| self.periods(span, manner, text).map(|more| found | more))?;
            let or_all = |bits, is_all: bool| if is_all { u64::MAX } else { bits };
            let slots = Slots::new(
                or_all(days, stretch.weekdays.is_empty()),
                or_all(periods, stretch.spans.is_empty()),
            );
            match stretch.is_excepted {
                true => found.excepted = found.excepted | slots,
                false => found.named = Some(found.named.unwrap_or_default() | slots),
            }
        }
        Ok(found)
    }
}

/// Bars count too. Those within quotes do not count.
pub(in crate::tables) fn between_semicolons(text: &str) -> Vec<String> {
    let mut is_quoted = false;
    let pieces = text.split(|letter| {
        is_quoted ^= letter == '"';
        (letter == ';' || letter == '|') && !is_quoted
    });
    pieces.map(str::trim).filter(|piece| !piece.is_empty()).map(str::to_owned).collect()
}
