//! Finds the days and the periods that a cell means. Each is a bit of the result.

use kicktable_model::{ClockTime, Week};
use kicktable_project::reading::{Quoted, parse_count};
use kicktable_project::text::{clean_name, fold, nearest, parse_clock_time};

use super::lists::split;
use crate::support::weekdays::weekday;

const NOON: ClockTime = ClockTime(12 * 60);

/// The two ends of "Mon–Wed" or "9:00 to 11:00".
pub(super) fn range(text: &str) -> Option<(&str, &str)> {
    let (first, last) = text.split_once(['-', '–', '—']).or_else(|| text.split_once(" to "))?;
    Some((first.trim(), last.trim()))
}

/// The number in "3", "P3" or "Period 3".
pub(super) fn period_number(text: &str) -> Option<u32> {
    let text = text.to_lowercase();
    parse_count(["period", "p"].iter().find_map(|word| text.strip_prefix(word)).unwrap_or(&text)).ok()
}

fn means_all(text: &str) -> bool {
    text.is_empty()
        || text == "*"
        || ["all", "any", "allday", "wholeday", "alldays", "everyday", "daily", "allweek"]
            .contains(&fold(text).as_str())
}

fn bits(positions: impl Iterator<Item = usize>) -> u64 {
    positions.fold(0, |bits, position| bits | 1 << position)
}

fn span(text: &str, first: usize, last: usize) -> Result<u64, String> {
    if first <= last {
        Ok(bits(first..=last))
    } else {
        Err(format!("{} ends before it begins", Quoted(text)))
    }
}

fn named_day(week: &Week, text: &str) -> Option<usize> {
    let name = clean_name(text);
    let only = |is_meant: &dyn Fn(&str) -> bool| {
        let mut days = (0..week.days.len()).filter(|&day| is_meant(&week.days[day]));
        days.next().filter(|_| days.next().is_none())
    };
    only(&|day| day == name)
        .or_else(|| only(&|day| day.to_lowercase() == name.to_lowercase()))
        .or_else(|| weekday(&name).and_then(|meant| only(&|day| weekday(day) == Some(meant))))
}

/// Whether a day is given by its number, which could as well count from 0.
pub(super) fn is_day_number(week: &Week, text: &str) -> bool {
    parse_count(text).is_ok() && named_day(week, text).is_none()
}

fn day(week: &Week, text: &str) -> Result<usize, String> {
    let (count, name) = (week.days.len(), Quoted(text));
    named_day(week, text).ok_or(()).or_else(|()| match parse_count(text).map(|number| number as usize) {
        Ok(number) if (1..=count).contains(&number) => Ok(number - 1),
        Ok(number) => Err(format!("day {number} is out of range: days go from 1 to {count}")),
        Err(_) => Err(
            match nearest(text, week.days.iter().map(String::as_str)).filter(|_| weekday(text).is_none()) {
                Some(near) => format!("there is no day {name}; did you mean {}?", Quoted(near)),
                None => format!("there is no day {name}; the week has {}", week.days.join(", ")),
            },
        ),
    })
}

pub(super) fn days(week: &Week, text: &str) -> Result<u64, String> {
    let is_named = |text: &str| named_day(week, text).is_some();
    if means_all(text) && !is_named(text) {
        return Ok(bits(0..week.days.len()));
    }
    split(text, |text| is_named(text) || text.ends_with(",0")).iter().try_fold(0, |days, item| {
        let (first, last) = range(item).filter(|_| !is_named(item)).unwrap_or((item, item));
        Ok(days | span(item, day(week, first)?, day(week, last)?)?)
    })
}

/// The periods that overlap the time from `from` up to `to`.
fn overlapping(week: &Week, from: ClockTime, to: ClockTime) -> u64 {
    bits((0..week.periods.len()).filter(|&position| {
        let period = week.periods[position];
        let next_start = week.periods.get(position + 1).and_then(|next| next.start);
        period.start.is_some_and(|start| {
            start < to && (start >= from || period.end.or(next_start).is_some_and(|end| end > from))
        })
    }))
}

fn starting_at(week: &Week, time: ClockTime) -> Option<usize> {
    week.periods.iter().position(|period| period.start == Some(time))
}

fn numbered_period(week: &Week, text: &str) -> Result<usize, String> {
    let (count, name) = (week.periods.len(), Quoted(text));
    let number = period_number(text)
        .ok_or_else(|| format!("{name} is neither a time such as 09:00 nor a period's number"))?;
    let as_hour = parse_count(text)
        .ok()
        .filter(|&hour| hour < 24)
        .and_then(|hour| starting_at(week, ClockTime(hour as u16 * 60)));
    match number as usize {
        number if as_hour.is_some_and(|position| position + 1 != number) => Err(format!(
            "{name} could be a period's number or an hour; write “Period {number}” or “{number}:00”"
        )),
        number if (1..=count).contains(&number) => Ok(number - 1),
        number => Err(format!("period {number} is out of range: periods go from 1 to {count}")),
    }
}

/// The periods from `first` to `last`, which are both clock times or both numbers. Without a last,
/// the one period.
pub(super) fn periods_between(week: &Week, first: &str, last: &str) -> Result<u64, String> {
    let text = if last.is_empty() { first.to_owned() } else { format!("{first}–{last}") };
    let (name, is_timed) = (Quoted(&text), week.periods.iter().any(|period| period.start.is_some()));
    // "2.00" is a number in a week that has no clock times.
    let clock = |text| parse_clock_time(text).filter(|_| is_timed || period_number(text).is_none());
    let found = match (clock(first), clock(last)) {
        (None, None) => {
            let last = if last.is_empty() { first } else { last };
            return span(&text, numbered_period(week, first)?, numbered_period(week, last)?);
        }
        _ if !is_timed => return Err(format!("{name} is a clock time, but the week's periods have none")),
        (Some(time), None) if last.is_empty() => starting_at(week, time)
            .map_or_else(|| overlapping(week, time, ClockTime(time.0 + 1)), |position| 1 << position),
        (Some(from), Some(to)) if from < to => overlapping(week, from, to),
        (Some(_), Some(_)) => return Err(format!("{name} ends before it begins")),
        _ => return Err(format!("{name} is not a span such as 09:00–11:00")),
    };
    if found == 0 { Err(format!("{name} is out of range: no period is at that time")) } else { Ok(found) }
}

pub(super) fn periods(week: &Week, text: &str) -> Result<u64, String> {
    if means_all(text) {
        return Ok(bits(0..week.periods.len()));
    }
    // There is no period 0, so "2,0" is a number and not a list.
    split(text, |text| parse_count(text).is_ok()).iter().try_fold(0, |found, item| {
        let starts = |is_meant: fn(ClockTime) -> bool| {
            let found =
                bits((0..week.periods.len()).filter(|&at| week.periods[at].start.is_some_and(is_meant)));
            if found == 0 { Err(format!("no period has a clock time in the {item}")) } else { Ok(found) }
        };
        let (first, last) = range(item).unwrap_or((item, ""));
        Ok(found
            | match item.to_lowercase().as_str() {
                "morning" => starts(|start| start < NOON)?,
                "afternoon" => starts(|start| start >= NOON)?,
                _ => periods_between(week, first, last)?,
            })
    })
}
