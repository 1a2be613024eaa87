//! The times that a row's day, period, start and end or length give together.

use std::ops::Range;

use kicktable_project::reading::Quoted;

use super::slots::Slots;
use super::{Fit, Manner, Plan};
use crate::tables::amount::Unit;
use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::length::{Length, guessed};
use crate::tables::phrase::{HOUR, Phrase, Span, clock};
use crate::tables::schema::{Field, Table, WHEN};
use crate::tables::view::{Cell, Record};
use crate::tables::words::is_blank;

/// Whether the row says where it ends, and so needs no length.
pub(in crate::tables) fn has_end(record: Record) -> bool {
    // A start stands in place of the periods.
    let field = if record.said(&[Field::Start]).is_some() { Field::Start } else { Field::Period };
    let mut phrases = record.cells(field).into_iter().filter_map(|cell| Phrase::of(cell.text));
    record.said(&[Field::End]).is_some()
        || phrases.any(|phrase| phrase.spans().any(|span| span.last.is_some()))
}

/// Whether the row begins at a time of the clock, and nothing says how long it lasts.
pub(in crate::tables) fn lacks_an_end(record: Record) -> bool {
    let has_clock =
        |cell: Cell| Phrase::of(cell.text).is_some_and(|phrase| phrase.spans().any(Span::has_clock));
    !has_end(record)
        && record.said(&[Field::Length]).is_none()
        && (record.said(&[Field::Start]).is_some() || record.said(&[Field::Period]).is_some_and(has_clock))
}

/// An answer is the value of the sheet's empty lengths, so that no row lacks an end when it is read again.
pub(in crate::tables) fn ask_for_length(record: Record, guess: Guess<&str>, inquiry: &mut Inquiry) {
    let (view, place) = (record.view, record.cell(Field::Start).place);
    let text = format_args!(
        "Some rows of {} have no end. How long does such a row last, as in “2 h” or “90 min”?",
        Quoted(&view.name)
    );
    if let Some(answer) = inquiry.request(place, ("value", &view.subject(Field::Length.label())), text, guess)
        && is_blank(&answer)
    {
        inquiry.error(place, format_args!("{} is not a length", Quoted(&answer)));
    }
}

/// The start's days, if it names any, from its one time to that of the end.
fn from_start_to_end(start: &str, end: &str) -> Option<Phrase> {
    let (mut phrase, (_, last)) = (Phrase::of(start)?, clock(start).zip(clock(end))?);
    let spans = phrase.stretches.iter_mut().flat_map(|stretch| &mut stretch.spans);
    spans.for_each(|span| span.last = Some(last.first));
    Some(phrase)
}

/// A row's start by the clock.
struct Start<'a> {
    cell: Cell<'a>,
    manner: Manner,
    begins_a_period: bool,
}

impl Plan {
    /// All times, if the row has none.
    pub(in crate::tables) fn when(&self, record: Record, fit: Fit, inquiry: &mut Inquiry) -> Option<Slots> {
        let is_closing = record.view.is(Table::Unavailability);
        if has_end(record) {
            return self.as_written(record, fit, inquiry);
        } else if !is_closing && !record.view.is(Table::Timetable) {
            // A room that opens at ten stays open.
            let stays_open = fit == Fit::Within && record.said(&[Field::Start]).is_some();
            let slots = self.as_written(record, fit, inquiry)?;
            return Some(if stays_open { slots.lasting(u32::MAX) } else { slots });
        }
        let (cell, listed) = (record.said(&[Field::Length]), self.listed_minutes.filter(|_| !is_closing));
        if cell.is_none() && listed.is_none() {
            return self.as_written(record, fit, inquiry);
        }
        let (start, period) = (self.start(record, fit, inquiry), self.period_minutes());
        let usual = match listed {
            Some(_) => Guess::Quiet(Unit::Periods),
            None if is_closing || start.is_some() && period < HOUR => guessed(Unit::Hours, period),
            None => guessed(Unit::Periods, period),
        };
        let length = cell.map_or(Some(Length::Periods(1)), |cell| Length::read(cell, usual, inquiry))?;
        let counts_own_periods = matches!(length, Length::Periods(_)) && listed.is_none();
        match start.filter(|start| !(counts_own_periods && start.begins_a_period)) {
            Some(Start { cell, manner, .. }) => {
                let manner = Manner { minutes: Some(length.minutes(listed.unwrap_or(period))), ..manner };
                let found = self.phrase(cell.text, manner);
                let found = found.map_or_else(|why| inquiry.unreadable(cell.place, why), Some)?;
                Some(self.named_in(record, Field::Day, fit, inquiry)? & found.slots())
            }
            None => Some(self.as_written(record, fit, inquiry)?.lasting(length.in_periods_of(period))),
        }
    }

    fn start<'a>(&self, record: Record<'a>, fit: Fit, inquiry: &mut Inquiry) -> Option<Start<'a>> {
        let period = || record.said(&[Field::Period]).filter(|_| record.cells(Field::Period).len() == 1);
        let cell = record.said(&[Field::Start]).or_else(period).filter(|_| self.is_timed())?;
        let (phrase, manner) = (Phrase::of(cell.text)?, self.manner(cell, fit, inquiry)?);
        // Several times on one day are the periods themselves, and not so many starts.
        let starts = phrase.stretches.iter().map(|stretch| match stretch.spans[..] {
            [span] => self.on_the_clock(span, manner),
            _ => None,
        });
        let starts: Vec<Range<u16>> = starts.collect::<Option<_>>()?;
        Some(Start { cell, manner, begins_a_period: starts.iter().all(|time| self.begins_a_period(time)) })
    }

    fn says(&self, cell: Cell) -> bool {
        !cell.text.is_empty() && (!is_blank(cell.text) || self.named_day(cell.text).is_some())
    }

    /// All times, if the field's cells say nothing.
    fn named_in(&self, record: Record, field: Field, fit: Fit, inquiry: &mut Inquiry) -> Option<Slots> {
        let has_day = self.says(record.cell(Field::Day));
        let mut cells = record.cells(field).into_iter().filter(|&cell| self.says(cell)).peekable();
        let none = if cells.peek().is_some() { Slots::NONE } else { Slots::ALL };
        cells.try_fold(none, |all, cell| Some(all | self.find(cell, has_day, fit, inquiry)?.slots()))
    }

    /// Without regard to a length.
    fn as_written(&self, record: Record, fit: Fit, inquiry: &mut Inquiry) -> Option<Slots> {
        let [_, period, start, end] = WHEN.map(|field| record.cell(field));
        let mut slots = self.named_in(record, Field::Day, fit, inquiry)?;
        if !self.says(start) || !self.is_timed() {
            slots = slots & self.named_in(record, Field::Period, fit, inquiry)?;
        }
        match (self.says(start), self.says(end)) {
            (false, true) => inquiry.unreadable(start.place, "the row has an end but no start"),
            (true, has_end) if self.is_timed() || !self.says(period) => {
                let manner = self.manner(if has_end { end } else { start }, fit, inquiry)?;
                let text =
                    if has_end { format!("{}–{}", start.text, end.text) } else { start.text.to_owned() };
                let found = match from_start_to_end(start.text, end.text) {
                    Some(phrase) => self.found_in(&phrase, &text, manner),
                    None => self.list(&text, Field::Start, true, manner),
                };
                found.map_or_else(
                    |why| inquiry.unreadable(start.place, why),
                    |found| Some(slots & found.slots()),
                )
            }
            _ => Some(slots),
        }
    }
}
