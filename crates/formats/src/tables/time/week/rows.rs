//! The days and the periods in one row of the week's table.

use std::ops::Range;

use kicktable_model::{ClockTime, Period, limits};
use kicktable_project::reading::{Quoted, parse_count};

use crate::support::weekdays::weekday;
use crate::tables::inquiry::{Inquiry, Place};
use crate::tables::lists::{Item, items};
use crate::tables::phrase::{HOUR, Moment, Phrase, Span, clock};
use crate::tables::schema::Field;
use crate::tables::view::{Cell, Record, View};
use crate::tables::words::{is_blank, means, plain, split_words};

/// One period as a row gives it.
#[derive(Clone)]
pub(super) struct Listed<'a> {
    pub(super) place: Place<'a>,
    /// Empty if it holds for all.
    pub(super) days: Vec<String>,
    pub(super) label: String,
    pub(super) id: String,
    pub(super) period: Period,
    pub(super) is_break: bool,
}

impl Listed<'_> {
    pub(super) fn minutes(&self) -> Option<Range<u16>> {
        Some(self.period.start?.0..self.period.end?.0)
    }

    /// What rows of the same period share.
    pub(super) fn key(&self) -> (Option<ClockTime>, Option<ClockTime>, String) {
        (
            self.period.start,
            self.period.end,
            if self.period.start.is_some() { String::new() } else { plain(&self.label) },
        )
    }
}

pub(super) fn english(weekday: usize) -> String {
    kicktable_model::Week::numbered(7, 0).days.swap_remove(weekday)
}

/// A day keeps its name, and a span such as "Sun-Thu" is spelt out.
pub(super) fn days_in(text: &str) -> Vec<String> {
    let spelt_out = |item: Item| match Phrase::of(&item.name) {
        Some(phrase)
            if !item.is_literal
                && weekday(&item.name).is_none()
                && phrase.spans().next().is_none()
                && phrase.weekdays().nth(1).is_some() =>
        {
            phrase.weekdays().map(english).collect()
        }
        _ => vec![if item.is_literal { item.name } else { kicktable_project::text::clean_name(&item.name) }],
    };
    items(text, true, &|_| false).into_iter().flat_map(spelt_out).take(limits::DAYS + 1).collect()
}

fn says_break(text: &str) -> bool {
    split_words(text).iter().any(|word| means(word, "break"))
}

fn time_in(cell: Cell, inquiry: &mut Inquiry) -> Option<Span> {
    let span = clock(cell.text).filter(|span| span.minutes().is_some() && !span.is_part_of_day);
    if span.is_none() && !is_blank(cell.text) && !says_break(cell.text) {
        inquiry.error(cell.place, format_args!("{} is not a time such as 09:00", Quoted(cell.text)));
    }
    span
}

fn period_of(span: Option<Span>, view: &View) -> Period {
    let settled = |moment| match moment {
        Moment::Clock(minutes, _) if view.is_ours() => Moment::Clock(minutes, true),
        other => other,
    };
    let span = span.map(|span| span.in_half(view.early)).map(|span| Span {
        first: settled(span.first),
        last: span.last.map(settled),
        ..span
    });
    let minutes = span.and_then(Span::minutes);
    let end = minutes.clone().filter(|_| span.is_some_and(|span| span.last.is_some()));
    Period {
        start: minutes.map(|time| ClockTime(time.start)),
        end: end.map(|time| ClockTime(time.end)),
        ..Period::default()
    }
}

pub(super) fn periods_in<'a>(record: Record<'a>, inquiry: &mut Inquiry) -> Vec<Listed<'a>> {
    let is_ours = record.view.is_ours();
    let (start, end) =
        (time_in(record.cell(Field::Start), inquiry), time_in(record.cell(Field::End), inquiry));
    let mut given = period_of(
        start.map(|start| Span { last: end.map(|end| end.first).or(start.last), ..start }),
        record.view,
    );
    given.end = given.end.or(period_of(end, record.view).start);
    let minutes = record
        .cell(Field::Length)
        .count(Field::Length.label(), inquiry)
        .filter(|minutes| (5..=600).contains(minutes));
    given.end = given.end.or(given
        .start
        .zip(minutes)
        .map(|(start, minutes)| ClockTime((start.0 + minutes as u16).min(24 * HOUR))));
    let name = record.cell(Field::PeriodName);
    given.name = (is_ours && !name.text.is_empty()).then(|| name.name().into_owned());
    given.follows_break = record.cell(Field::AfterBreak).flag(inquiry);
    let cells = record.cells(Field::Period);
    let is_break = record.cell(Field::Break).flag(inquiry)
        || cells.iter().chain((!is_ours).then_some(&name)).any(|cell| says_break(cell.text));
    let (times, labels): (Vec<Cell>, Vec<Cell>) = cells.iter().partition(|cell| {
        Phrase::of(cell.text).is_some_and(|phrase| {
            phrase.spans().any(|span| {
                !span.is_part_of_day
                    && (span.has_clock()
                        || span.last.is_some()
                            && span.minutes().is_some_and(|time| {
                                time.start >= 7 * HOUR && span.first != Moment::Number(1)
                                    || cell.column.is_some_and(|column| column.samples.len() > 2)
                            }))
            })
        })
    });
    let label = labels.first().map_or("", |cell| cell.text);
    let row = Listed {
        place: record.place(),
        days: Vec::new(),
        label: label.to_owned(),
        id: record.name(&[Field::Id]),
        period: given.clone(),
        is_break,
    };
    match times.first().and_then(|cell| Phrase::of(cell.text)).filter(|_| start.is_none()) {
        Some(phrase) => {
            let on = |(days, span): (Vec<String>, Span)| Listed {
                days,
                period: period_of(Some(span), record.view),
                ..row.clone()
            };
            let spans = phrase.stretches.iter().flat_map(|one| {
                one.spans.iter().map(|&span| (one.weekdays.iter().copied().map(english).collect(), span))
            });
            spans.map(on).collect()
        }
        None if given.start.is_some() || given.end.is_some() => vec![row],
        None if label.is_empty() && !row.id.is_empty() && !record.view.has(Field::Day) => {
            vec![by_id(row, record.view)]
        }
        None => {
            let labels = match clock(label) {
                Some(Span { first: Moment::Number(first), last: Some(Moment::Number(last)), .. }) => {
                    (first..=last.min(first.saturating_add(64))).map(|number| number.to_string()).collect()
                }
                _ => Vec::from_iter(
                    items(label, true, &|text| parse_count(text).is_ok()).into_iter().map(|item| item.name),
                ),
            };
            labels
                .into_iter()
                .take(limits::PERIODS_PER_DAY + 1)
                .map(|label| Listed { label, ..row.clone() })
                .collect()
        }
    }
}

/// A slot that has only an id, such as "MON_09" or "D2-P1".
fn by_id<'a>(row: Listed<'a>, view: &View) -> Listed<'a> {
    let dated = Phrase::of(&row.id).and_then(|phrase| phrase.weekdays().next().zip(phrase.spans().next()));
    match (dated, row.id.rsplit_once(['-', '_', ' '])) {
        (Some((day, span)), _)
            if span.has_clock() || matches!(span.first, Moment::Number(10..)) && row.id.contains('_') =>
        {
            Listed { days: vec![english(day)], period: period_of(Some(span), view), ..row }
        }
        (_, Some((day, label))) => {
            Listed { days: vec![day.to_owned()], label: label.to_owned(), ..row.clone() }
        }
        _ => Listed { label: row.id.clone(), ..row },
    }
}
