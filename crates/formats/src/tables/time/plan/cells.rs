//! The times in a cell or a header.

use kicktable_project::reading::{Quoted, parse_count};

use super::slots::Slots;
use super::{Fit, Found, Manner, Plan, between_semicolons};
use crate::support::weekdays::weekday;
use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::lists::{in_quotes, items};
use crate::tables::phrase::{Moment, Phrase, Span};
use crate::tables::schema::Field;
use crate::tables::time::TimeError;
use crate::tables::view::Cell;
use crate::tables::words::plain;

impl Plan {
    /// A slot or a period by its label, or some periods after the name of a day.
    pub(super) fn labelled(
        &self,
        text: &str,
        has_day: bool,
        manner: Manner,
    ) -> Option<Result<Slots, TimeError>> {
        let label = plain(text);
        let named = self
            .week
            .periods
            .iter()
            .position(|period| period.name.as_deref() == Some(text) && Phrase::of(text).is_none());
        let period =
            named.or(self.period_labels.get(&label).copied()).map(|period| Slots::new(u64::MAX, 1 << period));
        let slot = self.slot_labels.get(&label).copied();
        if let Some(slots) = if has_day { period.or(slot) } else { slot.or(period) }
            .filter(|_| !text.contains(['-', ',']) || slot.is_some() && text.contains(char::is_alphabetic))
        {
            return Some(Ok(slots));
        }
        let after_name = |(day, name): (usize, &String)| {
            Some((
                day,
                text.strip_prefix(name.as_str()).filter(|rest| rest.is_empty() || rest.starts_with(' '))?,
            ))
        };
        let (day, rest) = match in_quotes(text) {
            Some((name, rest)) => (self.named_day(&name)?, rest),
            None => self
                .week
                .days
                .iter()
                .enumerate()
                .filter(|(_, name)| weekday(name).is_none() && parse_count(name).is_err())
                .filter_map(after_name)
                .min_by_key(|(_, rest)| rest.len())?,
        };
        let periods =
            if rest.is_empty() { Ok(Slots::ALL) } else { self.phrase(rest.trim(), manner).map(Found::slots) };
        Some(periods.map(|periods| periods & Slots::new(1 << day, u64::MAX)))
    }

    pub(super) fn list(
        &self,
        text: &str,
        field: Field,
        has_day: bool,
        manner: Manner,
    ) -> Result<Found, TimeError> {
        if text.get(..10).is_some_and(|date| date.parse::<jiff::civil::Date>().is_ok())
            && field == Field::Period
            && has_day
        {
            return Err(TimeError::Date(text.to_owned()));
        }
        let is_label = |text: &str| {
            if field == Field::Day {
                self.named_day(text).is_some()
            } else {
                self.labelled(text, has_day, manner).is_some()
            }
        };
        let own = |text: &str| match self.labelled(text, has_day, manner) {
            _ if field == Field::Day => self.days(text, manner),
            Some(slots) => slots.map(|slots| Found { named: Some(slots), ..Found::default() }),
            None => self.phrase(text, manner),
        };
        // There is no period 0, so "2,0" is a number and not a list.
        if let (Ok(number), true) = (parse_count(text), text.ends_with(",0") || text.ends_with(".0")) {
            return own(&number.to_string());
        }
        let pieces = match field {
            Field::Day => Vec::from_iter(items(text, true, &is_label).into_iter().map(|item| item.name)),
            _ if text.contains([';', '|']) => between_semicolons(text),
            _ if is_label(text) => vec![text.to_owned()],
            _ => text
                .split(',')
                .map(|piece| piece.trim_matches([' ', '[', ']', '\'', '"']).to_owned())
                .collect(),
        };
        if !pieces.iter().any(|piece| is_label(piece) || field == Field::Day && parse_count(piece).is_ok())
            || Phrase::of(text).is_some_and(|phrase| phrase.stretches.iter().any(|one| one.is_excepted))
                && !is_label(text)
        {
            return own(text);
        }
        let all =
            pieces.iter().try_fold(Slots::NONE, |all, piece| own(piece).map(|found| all | found.slots()))?;
        Ok(Found { named: Some(all), ..Found::default() })
    }

    /// Settles, for the cell's whole column, what bare numbers mean.
    pub(super) fn manner(&self, cell: Cell, fit: Fit, inquiry: &mut Inquiry) -> Option<Manner> {
        let mut manner =
            Manner { early: cell.view.early, has_24_hours: cell.view.has_24_hours(), ..Manner::plain(fit) };
        let Some(column) = cell.column.filter(|_| !cell.view.is_ours()) else { return Some(manner) };
        let (name, subject) = (Quoted(cell.header()), cell.subject());
        let labels = if cell.field == Field::Day { &self.day_labels } else { &self.period_labels };
        if column.numbers.is_some_and(|(least, _)| least == 0)
            && !labels.contains_key("0")
            && !self.slot_labels.contains_key("0")
            && !matches!(cell.field, Field::Start | Field::End)
        {
            let text = format_args!("{name} has a 0. Do its numbers count from 0?");
            let offers = [(0, "0", "Yes, from 0"), (1, "1", "No, from 1")];
            manner.first = inquiry.choose(cell.place, ("first", &subject), text, &offers, Guess::None)?;
        }
        let Some((least, most)) = column.numbers.filter(|_| {
            cell.field != Field::Day && self.is_timed() && self.slot_labels.is_empty()
                || matches!(cell.field, Field::Start | Field::End) && self.is_timed()
        }) else {
            return Some(manner);
        };
        let is_open = |hour: u32| {
            let time = Span { first: Moment::Number(hour), last: None, is_part_of_day: false }.minutes();
            time.is_some_and(|time| {
                self.periods_where(|own| (own.start..=own.end).contains(&time.start)) != 0
            })
        };
        let are_periods = most as usize <= self.week.periods.len();
        let guess = match (are_periods, column.words.has("period") && !column.words.has("time")) {
            (_, true) => return Some(manner),
            (false, _) => Guess::Quiet(true),
            _ if !is_open(least) || !is_open(most) => return Some(manner),
            _ => Guess::Risky(column.words.has("hour")),
        };
        let offers = [(false, "periods", "Periods"), (true, "hours", "Hours of the clock")];
        let text = format_args!("Are the numbers in {name} periods or hours?");
        manner.numbers_are_hours = inquiry.choose(cell.place, ("numbers", &subject), text, &offers, guess)?;
        Some(manner)
    }

    /// Nothing after an error.
    pub(in crate::tables) fn find(
        &self,
        cell: Cell,
        has_day: bool,
        fit: Fit,
        inquiry: &mut Inquiry,
    ) -> Option<Found> {
        let found = self.list(cell.text, cell.field, has_day, self.manner(cell, fit, inquiry)?);
        found.map_or_else(|why| inquiry.unreadable(cell.place, why), Some)
    }

    /// For a header or a setting.
    pub(in crate::tables) fn find_text(&self, text: &str, fit: Fit) -> Result<Slots, TimeError> {
        if let Some(day) = self.named_day(text).filter(|_| parse_count(text).is_err()) {
            return Ok(Slots::new(1 << day, u64::MAX));
        }
        self.list(text, Field::Times, true, Manner::plain(fit)).map(Found::slots)
    }
}
