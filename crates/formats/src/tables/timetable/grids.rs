//! A timetable as week grids: days across and periods down, or the other way round. A sheet may hold
//! several, each under the name of its curriculum, teacher or room.

use std::collections::BTreeMap;

use kicktable_model::{RoomId, TeacherId, limits};
use kicktable_project::reading::Quoted;

use super::{Directory, Entry};
use crate::sheets::Row;
use crate::tables::inquiry::{Inquiry, Place};
use crate::tables::layout::{heads_a_grid, rest_of_title};
use crate::tables::time::{Fit, Slots};
use crate::tables::view::View;
use crate::tables::words::{Words, is_blank, means, plain, split_words};

/// A name has so many words at most, and a cell so many that are looked at.
const LONGEST_NAME: usize = 12;
const MOST_WORDS: usize = 300;

fn is_break(text: &str) -> bool {
    is_blank(text) || text.len() == 1 || split_words(text).iter().any(|word| means(word, "break"))
}

/// What a text names, in an entry for each of its courses. The first entry may have none.
fn named<'a>(text: &str, place: Place<'a>, directory: &Directory) -> Vec<Entry<'a>> {
    let blank = Entry::at(place);
    let mut entries = vec![blank.clone()];
    for line in text.lines() {
        let words = Vec::from_iter(
            line.split(|c: char| c.is_whitespace() || ",;/|·()[]@".contains(c))
                .filter(|word| word.contains(char::is_alphanumeric))
                .take(MOST_WORDS),
        );
        let mut rest = &words[..];
        while !rest.is_empty() {
            let taken = (1..=rest.len().min(LONGEST_NAME)).rev().find(|&length| {
                let name = rest[..length].join(" ");
                let courses = directory.courses_called(&name);
                if !courses.is_empty()
                    && entries.last().is_some_and(|last| {
                        !last.courses.is_empty() && (last.courses != courses || last.room.is_some())
                    })
                {
                    entries.push(blank.clone());
                }
                let Some(entry) = entries.last_mut() else { return false };
                let (room, teacher, curriculum) = (
                    directory.rooms.find(&name),
                    directory.teachers.register.find(&name),
                    directory.curriculum(&name),
                );
                match (
                    room.filter(|_| {
                        entry.room.is_none() && !Words::of(&name).is_only("lab tutorial")
                            || name.starts_with(char::is_uppercase) && entry.room.is_none()
                    }),
                    teacher,
                    curriculum,
                ) {
                    _ if !courses.is_empty() => entry.courses = courses,
                    (Some(room), ..) => entry.room = Some(RoomId::new(room)),
                    (_, Some(teacher), _) => entry.teachers.push(TeacherId::new(teacher)),
                    (.., Some(curriculum)) => entry.curricula.push(curriculum),
                    _ if length == 1 && directory.surnames.contains_key(&plain(&name)) => {
                        entry.teachers.extend(&directory.surnames[&plain(&name)])
                    }
                    _ if length == 1 && Words::of(&name).is_only("lab tutorial") => entry.tags.push(name),
                    _ => return false,
                }
                true
            });
            rest = &rest[taken.unwrap_or(1)..];
        }
    }
    entries
}

/// The times that head the columns, if this row is the top of a grid.
fn heading(view: &View, row: &Row, directory: &Directory) -> Option<BTreeMap<u32, Slots>> {
    let (plan, cells) = (&directory.plan, view.sheet.cells(row));
    let is_day = |text: &str| plan.week.days.iter().any(|day| day == text);
    let time_of =
        |(column, text): (u32, &str)| Some((column, plan.find_text(text, Fit::TouchingIfAny).ok()?));
    let times = BTreeMap::from_iter(cells.clone().filter_map(time_of));
    let counts_periods = times.len() > 2
        && times.len() + 1 >= cells.len()
        && cells.clone().skip(1).all(|(_, text)| text.len() < 3);
    (heads_a_grid(view.sheet, row)
        || counts_periods
        || times.len() == 1
            && cells
                .clone()
                .skip(usize::from(row.number > 0 || cells.len() > 1))
                .all(|(column, text)| column > 0 && is_day(text))
            && cells.clone().any(|(column, text)| column > 0 && is_day(text))
            && cells.len() < 3)
        .then_some(times)
}

/// The rooms, groups or teachers that head the columns after "Day" and "Time", if this row is so.
fn owners_across<'a>(view: &'a View, row: &Row, directory: &Directory) -> Option<BTreeMap<u32, Entry<'a>>> {
    let is_when = |&(_, text): &(u32, &str)| Words::of(text).is_only("day time period start end");
    let cells = Some(view.sheet.cells(row))
        .filter(|cells| cells.clone().next().is_some_and(|first| is_when(&first)))?;
    Some(
        cells
            .skip_while(is_when)
            .map(|(column, text)| (column, named(text, view.place(), directory).remove(0)))
            .collect(),
    )
}

pub(super) fn entries<'a>(
    view: &'a View,
    are_ours: bool,
    directory: &mut Directory,
    inquiry: &mut Inquiry,
) -> Vec<Entry<'a>> {
    let (sheet, plan, mut entries) = (view.sheet, &directory.plan, Vec::new());
    let titled = named(&rest_of_title(&view.name), view.place(), directory).remove(0);
    let (mut owner, mut columns, mut beside) =
        (titled.clone(), BTreeMap::new(), BTreeMap::<u32, &str>::new());
    let mut above = BTreeMap::new();
    for row in sheet.rows.iter().filter(|row| !view.skipped.iter().any(|rows| rows.contains(&row.number))) {
        if let Some(times) = heading(view, row, directory) {
            (columns, beside, above) = (times, BTreeMap::new(), BTreeMap::new());
            continue;
        } else if let Some(owners) = owners_across(view, row, directory) {
            (columns, beside, above) =
                (owners.keys().map(|&column| (column, Slots::ALL)).collect(), BTreeMap::new(), owners);
            continue;
        }
        let first = columns.keys().next().copied().unwrap_or(u32::MAX);
        let (labels, cells): (Vec<_>, Vec<_>) = sheet.cells(row).partition(|&(column, _)| column < first);
        let time_of = |text: &str| plan.find_text(text, Fit::TouchingIfAny).ok();
        if cells.is_empty()
            && labels.iter().all(|(_, text)| {
                time_of(text).is_none()
                    || sheet.cells(row).len() == 1 && !named(text, view.place(), directory)[0].is_empty()
            })
        {
            if !labels.iter().any(|(_, text)| is_break(text) && text.len() > 1) {
                let found = named(
                    &Vec::from_iter(labels.iter().map(|label| label.1)).join("\n"),
                    view.place(),
                    directory,
                )
                .remove(0);
                owner = if found.is_empty() { titled.clone() } else { found };
            }
            continue;
        }
        // A label that is left out is the one above it.
        beside.extend(labels);
        let slots = beside.values().filter_map(|text| time_of(text)).reduce(|a, b| {
            if (a & b) == Slots::NONE && a.0.map(|day| day != 0) == b.0.map(|day| day != 0) {
                a
            } else {
                a & b
            }
        });
        let own = named(
            &Vec::from_iter(beside.values().copied().filter(|text| time_of(text).is_none())).join("\n"),
            view.place(),
            directory,
        )
        .remove(0);
        for (column, text) in cells
            .into_iter()
            .filter(|(_, text)| !is_break(text) || !directory.courses_called(text).is_empty())
        {
            let place = view.place_at(row, column);
            let last = sheet.merged.get(&(row.number, column)).map_or(column, |last| last.1.max(column));
            let across = columns.range(column..=last).map(|(_, &slots)| slots).reduce(|a, b| a | b);
            let Some(slots) = slots.zip(across).map(|(down, across)| down & across) else {
                inquiry
                    .complain(place, format_args!("{} has no day or no period of this week", Quoted(text)));
                continue;
            };
            for mut entry in named(text, place, directory) {
                if are_ours && entry.courses.is_empty() {
                    inquiry.complain(place, format_args!("{} names no course of this term", Quoted(text)));
                    continue;
                }
                for around in above.get(&column).into_iter().chain([&own, &owner]) {
                    entry.room = entry.room.or(around.room);
                    entry.teachers.extend(&around.teachers);
                    entry.curricula.extend(&around.curricula);
                }
                entries.extend(
                    slots
                        .runs(&plan.week)
                        .into_iter()
                        .map(|time| Entry { time: Some(time), ..entry.clone() }),
                );
            }
        }
        if inquiry
            .within(view.place_at(row, 0), "lectures", entries.len(), 4 * limits::GENERAL_LECTURES)
            .is_none()
        {
            break;
        }
    }
    entries
}

impl Entry<'_> {
    fn is_empty(&self) -> bool {
        self.room.is_none() && self.teachers.is_empty() && self.curricula.is_empty()
    }
}
