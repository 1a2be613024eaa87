//! The week of tables that give none.

use std::collections::BTreeSet;
use std::ops::Range;

use kicktable_model::ClockTime;
use kicktable_project::reading::Quoted;
use kicktable_term::Period;

use super::rows::days_in;
use super::timed;
use crate::tables::inquiry::{Guess, Inquiry, Place};
use crate::tables::schema::{Field, Table};
use crate::tables::settings::Settings;
use crate::tables::time::phrase::{HOUR, Moment, is_time};
use crate::tables::time::{Phrase, Span};
use crate::tables::view::{Record, View};

const USUAL_HOURS: Range<u16> = 9 * HOUR..17 * HOUR;

/// The times in all other tables.
pub(super) fn mentioned(views: &[View]) -> Vec<Phrase> {
    let tells_time = |field: Field| {
        matches!(
            field,
            Field::Day
                | Field::Period
                | Field::Start
                | Field::ClosedTimes
                | Field::OpenTimes
                | Field::PreferredTimes
                | Field::DislikedTimes
        )
    };
    let mut texts = BTreeSet::new();
    for view in views.iter().filter(|view| !view.is(Table::Week)) {
        texts.extend(view.columns_for(Field::Grid).map(|column| column.header));
        texts.extend(
            view.records()
                .flat_map(Record::filled)
                .filter(|cell| tells_time(cell.field))
                .map(|cell| cell.text),
        );
        if view.is(Table::WeekGrids) {
            texts.extend(
                view.sheet
                    .rows
                    .iter()
                    .flat_map(|row| view.sheet.cells(row))
                    .map(|cell| cell.1)
                    .filter(|text| is_time(text)),
            );
        }
    }
    texts.into_iter().filter_map(Phrase::of).collect()
}

pub(super) fn assumed_days(place: Place, mentioned: &[Phrase], inquiry: &mut Inquiry) -> Option<Vec<String>> {
    let used = {
        // Somebody who is away over a weekend does not make it a time for teaching.
        let lists = mentioned.iter().flat_map(|phrase| &phrase.stretches).map(|stretch| &stretch.weekdays);
        BTreeSet::from_iter(lists.filter(|days| !(days.contains(&5) && days.contains(&6))).flatten().copied())
    };
    let guess = match [4, 5, 6].map(|day| used.contains(&day)) {
        [_, true, true] => "Monday to Sunday",
        [_, true, false] => "Monday to Saturday",
        [true, _, true] => "Sunday to Friday",
        [false, _, true] => "Sunday to Thursday",
        _ => "Monday to Friday",
    };
    inquiry
        .request(place, ("week", "days"), "No days are given. Which are they?", Guess::Told(guess))
        .map(|days| days_in(&days))
}

/// The usual hours, or longer ones if a time would lie wholly outside them.
fn assumed_hours(mentioned: &[Phrase], minutes: u16) -> Range<u16> {
    let mut hours = USUAL_HOURS;
    for span in mentioned.iter().flat_map(Phrase::spans) {
        match (span.minutes().filter(|_| span.has_clock()), span.last.unwrap_or(span.first)) {
            (Some(time), _)
                if time.end.max(time.start + 1) <= USUAL_HOURS.start && time.start >= 6 * HOUR =>
            {
                hours.start = hours.start.min(time.start / HOUR * HOUR)
            }
            (Some(time), _) if time.start >= USUAL_HOURS.end => {
                hours.end =
                    hours.end.max(time.end.max(time.start + minutes).min(22 * HOUR).next_multiple_of(HOUR))
            }
            (None, Moment::Period(number @ ..=14)) => {
                hours.end = hours.end.max(USUAL_HOURS.start + number as u16 * HOUR)
            }
            _ => {}
        }
    }
    hours
}

pub(super) fn assumed_periods(
    place: Place,
    mentioned: &[Phrase],
    settings: &Settings,
    inquiry: &mut Inquiry,
) -> Option<Vec<Period>> {
    let minutes = settings.period_minutes.unwrap_or(HOUR);
    let usual = assumed_hours(mentioned, minutes);
    let start = settings.day_start.map_or(usual.start, |time| time.0);
    let by_count =
        settings.periods.map(|count| start.saturating_add((count.min(65) as u16).saturating_mul(minutes)));
    let end = settings.day_end.map(|time| time.0).or(by_count).unwrap_or(usual.end).min(24 * HOUR);
    let hours = format!("{}-{}", ClockTime(start), ClockTime(end));
    let guess = if settings.day_start.is_some() { Guess::Quiet(&*hours) } else { Guess::Told(&*hours) };
    let hours = inquiry.request(
        place,
        ("week", "hours"),
        "No periods are given. What are the hours of teaching, such as 08:00-12:00, 13:00-18:00?",
        guess,
    )?;
    let minutes = inquiry.request(
        place,
        ("week", "minutes"),
        "How many minutes is a period?",
        Guess::Quiet(&minutes.to_string()),
    )?;
    let spans =
        Phrase::of(&hours).and_then(|phrase| phrase.spans().map(Span::minutes).collect::<Option<Vec<_>>>());
    let (Some(spans), Ok(step @ 5..=1440)) =
        (spans.filter(|spans| spans.is_sorted_by(|a, b| a.end <= b.start)), minutes.parse::<u16>())
    else {
        return inquiry.refuse(
            place,
            format_args!("{} in periods of {} minutes makes no day", Quoted(&hours), Quoted(&minutes)),
        );
    };
    let cut = |(span, position): (Range<u16>, usize)| {
        let starts = span.clone().step_by(step.into()).filter(move |start| start + step <= span.end);
        starts.map(move |start| Period {
            follows_break: position > 0 && start == span.start,
            ..timed(start..start + step)
        })
    };
    Some(spans.into_iter().zip(0..).flat_map(cut).collect())
}
