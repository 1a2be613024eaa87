//! Names, lists and times as cells that read back unchanged.

use kicktable_model::{Times, Week};
use kicktable_project::text::{clean_name, is_placeholder};

use crate::sheets::{Value, is_error_value};
use crate::tables::lists::quote;
use crate::tables::phrase::Phrase;
use crate::tables::rooms::is_no_room;
use crate::tables::time::{Fit, Plan, Slots};
use crate::tables::words::{is_blank, means};

/// Excel takes 32,767 characters in a cell.
const LIST_BYTES: usize = 30_000;

/// A name in a cell of its own. It is in quotes if it could be taken for something else.
pub(super) fn name(name: &str) -> String {
    let is_a_word = is_blank(name)
        || is_placeholder(name)
        || is_no_room(name)
        || means(name, "total everyone")
        || name == "*";
    let is_odd = clean_name(name) != name
        || name.starts_with(['"', '['])
        || is_error_value(name)
        || name.starts_with("with:");
    if is_a_word || is_odd { quote(name) } else { name.to_owned() }
}

/// A name among others.
pub(super) fn item(text: &str) -> String {
    if text.contains([',', ';', '"', '|']) { quote(text) } else { name(text) }
}

pub(super) fn list<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    Vec::from_iter(names.into_iter().map(item)).join("; ")
}

/// One cell, or several if the list is too long for one.
pub(super) fn long_list<'a>(names: impl Iterator<Item = &'a str>) -> Vec<String> {
    let mut lists = vec![String::new()];
    for name in names.map(item) {
        match lists.last_mut().filter(|list| list.len() < LIST_BYTES) {
            Some(list) if list.is_empty() => *list = name,
            Some(list) => list.extend(["; ", &name]),
            None => lists.push(name),
        }
    }
    lists
}

/// "7-9, 12".
pub(super) fn numbers(numbers: &[u32]) -> String {
    let run = |run: &[u32]| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => run[0].to_string(),
    };
    Vec::from_iter(numbers.chunk_by(|a, b| a.checked_add(1) == Some(*b)).map(run)).join(", ")
}

pub(super) fn flag(is_so: bool) -> Value {
    if is_so { "yes" } else { "no" }.into()
}

/// Quotes keep it from being read as a span of days.
pub(super) fn day(name: &str) -> String {
    if Phrase::of(name).is_some_and(|phrase| phrase.weekdays().count() != 1) {
        quote(name)
    } else {
        item(name)
    }
}

/// By the clock if that reads back the same, and else by number.
pub(super) fn periods(plan: &Plan, run: std::ops::Range<u8>, fit: Fit) -> String {
    let meant = Slots::new(u64::MAX, u64::MAX >> (64 - run.len()) << run.start);
    let reads_back = |text: &String| {
        plan.is_timed()
            && plan.find_text(text, fit).is_ok_and(|slots| slots.times(&plan.week) == meant.times(&plan.week))
    };
    let (first, last) =
        (&plan.week.periods[usize::from(run.start)], &plan.week.periods[usize::from(run.end - 1)]);
    let by_clock = first
        .start
        .zip(last.end)
        .map(|(start, end)| format!("{start}-{end}"))
        .or(first.start.map(|start| start.to_string()));
    by_clock.filter(reads_back).unwrap_or_else(|| match run.len() {
        1 => format!("Period {}", run.end),
        _ => format!("Period {}-{}", run.start + 1, run.end),
    })
}

pub(super) fn runs(week: &Week, times: &Times) -> Vec<(u8, std::ops::Range<u8>)> {
    Slots(std::array::from_fn(|day| times.on(day as u8))).runs(week)
}
