//! The week of tables that give none.

use std::collections::BTreeSet;
use std::ops::Range;

use kicktable_model::{ClockTime, Period};
use kicktable_project::reading::Quoted;

use super::rows::{days_in, english};
use super::timed;
use crate::support::weekdays::weekday;
use crate::tables::inquiry::{Guess, Inquiry, Place};
use crate::tables::phrase::{HOUR, Moment, Phrase, Span, is_time};
use crate::tables::schema::{COURSE, Field, Table};
use crate::tables::settings::Settings;
use crate::tables::view::View;
use crate::tables::words::{Words, means, yes_or_no};

const USUAL_HOURS: Range<u16> = 9 * HOUR..17 * HOUR;

/// The times in all other tables.
#[derive(Default)]
pub(super) struct Mentioned {
    /// Those at which something is, or may be, taught.
    pub(super) open: Vec<Phrase>,
    /// These give the week no further day or hour.
    closed: Vec<Phrase>,
}

impl Mentioned {
    pub(super) fn of(views: &[View]) -> Self {
        let mut texts = BTreeSet::new();
        for view in views.iter().filter(|view| !view.is(Table::Week)) {
            let says_open = |words: Words| words.has("open prefer fixed") && !words.has("closed");
            let is_open = match view.table {
                Some(Table::Timetable) => view.has_any(&COURSE) && !view.title.has("booking"),
                Some(Table::Courses | Table::Teaching) => true,
                _ => says_open(view.title),
            };
            texts.extend(view.columns_for(Field::Grid).map(|column| (is_open, column.header)));
            for record in view.records() {
                let status = record.said(&[Field::Status]);
                let is_open = status.map_or(is_open, |cell| {
                    means(cell.text, "open preferred")
                        || says_open(cell.words()) && yes_or_no(cell.text) == Some(true)
                });
                texts.extend(record.filled().filter_map(|cell| match cell.field {
                    Field::Day | Field::Period | Field::Start => {
                        Some((is_open || says_open(cell.words()), cell.text))
                    }
                    Field::OpenTimes | Field::PreferredTimes => Some((true, cell.text)),
                    Field::ClosedTimes | Field::DislikedTimes => Some((false, cell.text)),
                    _ => None,
                }));
            }
            if view.is(Table::WeekGrids) {
                let cells = view.sheet.rows.iter().flat_map(|row| view.sheet.cells(row));
                texts.extend(cells.filter(|(_, text)| is_time(text)).map(|(_, text)| (true, text)));
            }
        }
        let mut all = Self::default();
        for (is_open, text) in texts {
            let Some(mut phrase) = Phrase::of(text) else { continue };
            let excepted = phrase.stretches.extract_if(.., |stretch| stretch.is_excepted).collect();
            all.closed.push(Phrase { stretches: excepted });
            if is_open { &mut all.open } else { &mut all.closed }.push(phrase);
        }
        all
    }

    /// Somebody who is away on Saturday may know of teaching on that day.
    pub(super) fn warn_of_other_days(&self, days: &[String], place: Place, inquiry: &mut Inquiry) {
        let is_taught = |&day: &usize| days.iter().any(|name| weekday(name) == Some(day));
        if let Some(day) = self.closed.iter().flat_map(Phrase::weekdays).find(|day| !is_taught(day)) {
            inquiry.warn(
                place,
                format_args!("some times are closed on {}, which the week does not have", english(day)),
            );
        }
    }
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
