//! When and where a row of a timetable's list is held.

use std::ops::Range;

use kicktable_project::reading::parse_count;

use super::inquiry::Inquiry;
use super::phrase::Phrase;
use super::schema::{Field, ROOM, Table, WHEN};
use super::time::{Fit, Plan, Slots, has_end};
use super::view::Record;
use super::words::{is_blank, means, yes_or_no};

/// Periods that follow one another, with their day.
type Runs = Vec<(u8, Range<u8>)>;

/// Whether the row has yet to be given a time.
pub(super) fn is_timeless(record: Record, plan: &Plan) -> bool {
    let is_said = |field| {
        let text = record.cell(field).text;
        !text.is_empty()
            && !means(text, "undecided roomless")
            && (!is_blank(text) || plan.week.days.iter().any(|day| day == text))
    };
    means(record.cell(Field::Day).text, "undecided") && !record.view.is_ours()
        || !WHEN.into_iter().any(is_said)
        || !is_said(Field::Period) && !is_said(Field::Start) && record.view.is(Table::Timetable)
}

/// Our own list gives each period by its number, which holds whatever its name or its clock time.
fn numbered(record: Record, plan: &Plan) -> Option<Slots> {
    let (week, start) = (&plan.week, record.cell(Field::Start).text);
    let day = week
        .days
        .iter()
        .position(|day| *day == record.cell(Field::Day).name() || day == record.cell(Field::Day).text)?;
    let first = parse_count(record.cell(Field::Period).text).ok()?.checked_sub(1)? as usize;
    let period =
        week.periods.get(first).filter(|_| record.view.has(Field::Start) || record.view.is_ours())?;
    let length = parse_count(record.cell(Field::Length).text).unwrap_or(1).max(1) as usize;
    let last = (first + length).min(week.periods.len()) - 1;
    let is = |text: &str, time: Option<kicktable_model::ClockTime>| {
        text == time.map(|time| time.to_string()).unwrap_or_default()
    };
    let agrees = (is(start, period.start) || period.name.as_deref() == Some(start))
        && is(record.cell(Field::End).text, week.periods[last].end);
    (agrees || record.view.is_ours())
        .then(|| Slots::new(1 << day, u64::MAX >> (63 - (last - first)) << first))
}

/// Each stretch that a row fills, and whether it says where they end.
pub(super) fn stretches(
    record: Record,
    plan: &Plan,
    fit: Fit,
    inquiry: &mut Inquiry,
) -> Option<(Runs, bool)> {
    if let Some(slots) = numbered(record, plan) {
        return Some((slots.runs(&plan.week), record.view.has(Field::End)));
    }
    let mut slots = plan.when(record, fit, inquiry)?;
    let has_days =
        |field| Phrase::of(record.cell(field).text).is_some_and(|phrase| phrase.weekdays().next().is_some());
    if record.view.has(Field::Grid) {
        let marked = record
            .cells(Field::Grid)
            .into_iter()
            .filter(|cell| !is_blank(cell.text) && yes_or_no(cell.text) != Some(false));
        slots = slots
            & marked
                .filter_map(|cell| plan.find_text(cell.column?.header, Fit::Within).ok())
                .fold(Slots::NONE, |all, day| all | day);
    } else if record.cell(Field::Day).text.is_empty()
        && !has_days(Field::Period)
        && !has_days(Field::Start)
        && slots.0.iter().all(|&day| day != 0)
        && plan.week.days.len() > 1
    {
        return inquiry.unreadable(record.cell(Field::Day).place, "the row has a time but no day");
    }
    Some((slots.runs(&plan.week), has_end(record) || record.said(&[Field::Length]).is_some()))
}

/// A row's room as it is named with its building, and as it is named alone.
pub(super) fn room_names(record: Record) -> Option<[String; 2]> {
    let cell = ROOM.into_iter().map(|field| record.cell(field)).find(|cell| !cell.text.is_empty())?;
    let own = if cell.is_literal() { cell.name().into_owned() } else { cell.text.to_owned() };
    Some([format!("{} {own}", record.name(&[Field::Building])).trim_start().to_owned(), own])
}
