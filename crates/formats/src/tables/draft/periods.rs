//! The periods that follow from the times in a list of classes.

use std::collections::BTreeSet;
use std::ops::Range;

use kicktable_model::{Period, limits};
use kicktable_project::reading::Quoted;

use super::derived::is_of_classes;
use crate::tables::amount::Unit;
use crate::tables::inquiry::{Guess, Inquiry, Place};
use crate::tables::length::Length;
use crate::tables::phrase::{HOUR, MIDNIGHT, Phrase, Span, bare_numbers, clock};
use crate::tables::schema::Field;
use crate::tables::settings::Settings;
use crate::tables::terms::Terms;
use crate::tables::time::{Implied, even_periods, timed};
use crate::tables::view::{Record, View};

const SHORTEST_USUAL_MINUTES: u16 = 45;

fn rows<'a>(views: &'a [View<'a>], terms: &Terms) -> impl Iterator<Item = Record<'a>> {
    views.iter().filter(|view| is_of_classes(view)).flat_map(View::records).filter(|&row| terms.includes(row))
}

/// A row's times by the clock. One without an end is empty.
fn spans(record: Record) -> Vec<Range<u16>> {
    let (start, end) = (clock(record.cell(Field::Start).text), clock(record.cell(Field::End).text));
    let spans = match start {
        Some(start) => vec![Span { last: end.map(|end| end.first).or(start.last), ..start }],
        None => record
            .cells(Field::Period)
            .iter()
            .filter_map(|cell| Phrase::of(cell.text))
            .flat_map(|phrase| Vec::from_iter(phrase.spans()))
            .collect(),
    };
    let is_by_the_clock = |span: &Span| {
        span.has_clock()
            || span.minutes().is_some_and(|time| {
                span.last.is_some()
                    && time.end > 9 * HOUR
                    && bare_numbers(record.cell(Field::Period).text).iter().any(|&number| number > 9)
            })
            || start.is_some() && record.cell(Field::Start).words().has("hour time")
    };
    let times = spans
        .into_iter()
        .filter(is_by_the_clock)
        .filter_map(|span| span.in_half(record.view.early).minutes());
    times.filter(|time| time.start <= time.end && time.start < MIDNIGHT).collect()
}

/// The shortest time from one start to the next if a lecture could last as long, or else an hour.
fn usual_minutes(starts: &BTreeSet<u16>) -> u16 {
    let gaps = starts.iter().zip(starts.iter().skip(1)).map(|(one, next)| next - one);
    gaps.min().filter(|gap| (SHORTEST_USUAL_MINUTES..=2 * HOUR).contains(gap)).unwrap_or(HOUR)
}

fn lasting(time: &Range<u16>, minutes: u16) -> Range<u16> {
    time.start..if time.is_empty() { time.start + minutes } else { time.end }.min(MIDNIGHT)
}

/// Beside a table of courses, whose loads count in periods, a timetable's times hold only if they are
/// a day's periods as they stand, and not the usual hours.
pub(in crate::tables) fn periods_as_listed(views: &[View], terms: &Terms, inquiry: &mut Inquiry) -> Implied {
    let times = times_with_lengths(views, terms, inquiry);
    let starts = BTreeSet::from_iter(times.iter().map(|(time, ..)| time.start));
    let usual = usual_minutes(&starts);
    let all = Vec::from_iter(times.iter().map(|(time, length, _)| match length {
        Some(length @ Length::Minutes(_)) => lasting(time, length.minutes(usual)),
        _ => lasting(time, usual),
    }));
    let periods = even_periods(all.iter().cloned());
    let are_own = starts.len() > 2
        && periods.iter().all(|period| all.contains(period))
        && periods.iter().any(|period| period.start % HOUR != 0 || period.len() > HOUR.into());
    Implied { periods: periods.into_iter().filter(|_| are_own).map(timed).collect(), listed_minutes: None }
}

/// Each time in the lists, with the length that stands for its end, and its row's place.
fn times_with_lengths<'a>(
    views: &'a [View<'a>],
    terms: &Terms,
    inquiry: &mut Inquiry,
) -> Vec<(Range<u16>, Option<Length>, Place<'a>)> {
    let mut times = Vec::new();
    for row in rows(views, terms) {
        for time in spans(row) {
            let cell = row.said(&[Field::Length]).filter(|_| time.is_empty());
            let length = cell.and_then(|cell| Length::of(cell, Guess::Quiet(Unit::Periods), inquiry));
            times.push((time, length, row.place()));
        }
    }
    times
}

/// The number of the last period that a row fills.
fn last_period(row: Record, inquiry: &mut Inquiry) -> Option<u32> {
    let numbers = bare_numbers(row.cell(Field::Period).text);
    let length = row.said(&[Field::Length]).filter(|_| numbers.len() == 1);
    let length = length.and_then(|cell| Length::of(cell, Guess::Quiet(Unit::Periods), inquiry));
    Some(numbers.into_iter().max()?.saturating_add(length.map_or(0, |length| length.in_periods_of(HOUR) - 1)))
}

/// Periods on which the lectures of a list alone overlap where they do by the clock.
pub(in crate::tables) fn periods_to_hold(
    views: &[View],
    terms: &Terms,
    settings: &Settings,
    inquiry: &mut Inquiry,
) -> Option<Implied> {
    let times = times_with_lengths(views, terms, inquiry);
    if times.is_empty() {
        let most = rows(views, terms).filter_map(|row| last_period(row, inquiry)).max();
        let count = (most.unwrap_or(0) as usize).min(limits::PERIODS_PER_DAY);
        return Some(Implied { periods: vec![Period::default(); count], listed_minutes: None });
    }
    let vague =
        times.iter().find(|(time, length, _)| time.is_empty() && !matches!(length, Some(Length::Minutes(_))));
    let listed_minutes = match vague {
        Some(&(.., place)) => {
            let starts = BTreeSet::from_iter(times.iter().map(|(time, ..)| time.start));
            let lacks_lengths = times.iter().any(|(time, length, _)| time.is_empty() && length.is_none());
            Some(
                settings
                    .period_minutes
                    .or_else(|| ask_for_minutes(place, &starts, lacks_lengths, inquiry))?,
            )
        }
        None => None,
    };
    let minutes =
        |length: Option<Length>| length.unwrap_or(Length::Periods(1)).minutes(listed_minutes.unwrap_or(HOUR));
    let periods = even_periods(times.iter().map(|(time, length, _)| lasting(time, minutes(*length))));
    Some(Implied { periods: periods.into_iter().map(timed).collect(), listed_minutes })
}

/// `lacks_lengths` tells whether some rows give no length at all, not even one in periods.
fn ask_for_minutes(
    place: Place,
    starts: &BTreeSet<u16>,
    lacks_lengths: bool,
    inquiry: &mut Inquiry,
) -> Option<u16> {
    let are_hourly = BTreeSet::from_iter(starts.iter().map(|start| start % HOUR)).len() == 1;
    let usual = usual_minutes(starts);
    // Too short a guess could hide a clash, so one short gap is not enough for it.
    let is_doubtful =
        usual < HOUR && starts.iter().filter(|&start| starts.contains(&(start + usual))).count() < 2;
    let minutes = if is_doubtful || are_hourly { HOUR } else { usual };
    let text = minutes.to_string();
    let guess = if lacks_lengths { Guess::None } else { Guess::Risky(&*text) };
    let question = match lacks_lengths {
        false => "Some rows give their length in periods. How many minutes is a period?",
        true => "Some rows give no end. How many minutes is such a lecture?",
    };
    let answer = inquiry.request(place, ("week", "minutes"), question, guess)?;
    let minutes = answer.parse().ok().filter(|minutes| (5..=MIDNIGHT).contains(minutes));
    minutes.or_else(|| {
        inquiry.refuse(
            place,
            format_args!("{} is not a number of minutes from 5 to {MIDNIGHT}", Quoted(&answer)),
        )
    })
}
