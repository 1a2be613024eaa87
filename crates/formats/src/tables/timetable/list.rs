//! A timetable with a row for each lecture, or for each class with a pattern of days.

use std::ops::Range;

use kicktable_model::{CurriculumId, RoomId, TeacherId, limits};
use kicktable_project::reading::{Quoted, parse_count};
use kicktable_project::text::is_placeholder;

use super::{Directory, Entry};
use crate::tables::inquiry::{Guess, Inquiry, Place};
use crate::tables::lists::{items, ranged, split};
use crate::tables::people::is_same_group;
use crate::tables::rooms::is_no_room;
use crate::tables::schema::{COURSE, Field, GROUP, ROOM, TEACHER, Table, WHEN};
use crate::tables::time::{Fit, Phrase, Plan, Slots, ask_for_length, has_end, lacks_an_end};
use crate::tables::view::{Cell, Record, View};
use crate::tables::words::{is_blank, means, yes_or_no};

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
        return inquiry.stumble(record.cell(Field::Day).place, "the row has a time but no day");
    }
    Some((slots.runs(&plan.week), has_end(record) || record.said(&[Field::Length]).is_some()))
}

/// A row's room as it is named with its building, and as it is named alone.
pub(super) fn room_names(record: Record) -> Option<[String; 2]> {
    let cell = ROOM.into_iter().map(|field| record.cell(field)).find(|cell| !cell.text.is_empty())?;
    let own = if cell.is_literal() { cell.name().into_owned() } else { cell.text.to_owned() };
    Some([format!("{} {own}", record.name(&[Field::Building])).trim_start().to_owned(), own])
}

fn rooms(record: Record, are_ours: bool, directory: &Directory, inquiry: &mut Inquiry) -> Vec<RoomId> {
    let Some([full, own]) = room_names(record) else { return Vec::new() };
    let (rooms, place) = (&directory.rooms, record.said(&ROOM).map_or(record.place(), |cell| cell.place));
    let by_code = rooms.by_code(record.cell(Field::RoomCode).text);
    let whole = rooms.exactly(&own).or(by_code).or_else(|| rooms.find(&full)).or_else(|| rooms.find(&own));
    if whole.is_some() || is_no_room(&own) {
        return Vec::from_iter(whole.map(RoomId::new));
    }
    let mut found = Vec::new();
    for name in split(&own, &|name| rooms.find(name).is_some()) {
        match rooms.find(&name) {
            Some(room) => found.push(room),
            None if are_ours => inquiry.complain_of_part(place, rooms.unknown(&name)),
            None => found.extend(directory.room_like(place, &name, inquiry)),
        }
    }
    if are_ours && found.len() > 1 {
        inquiry.complain_of_part(
            place,
            format_args!("{} is several rooms, and a lecture has one", Quoted(&own)),
        );
    }
    found.into_iter().map(RoomId::new).collect()
}

/// The term's groups that a row names, and the first name that is none of them.
fn groups<'a>(
    record: Record<'a>,
    are_ours: bool,
    directory: &Directory,
    inquiry: &mut Inquiry,
) -> (Vec<CurriculumId>, Option<(Place<'a>, String)>) {
    let level = format!("{} {}", record.name(&[Field::Programme]), directory.terms.year_of(record));
    let find =
        |name: &str| directory.curriculum(&format!("{level} {name}")).or_else(|| directory.curriculum(name));
    let (mut found, mut stranger, mut is_understood) = (Vec::new(), None, false);
    for cell in GROUP.into_iter().flat_map(|field| record.cells(field)) {
        let names = split(cell.text, &|name| directory.curricula.exactly(name).is_some());
        let names = names
            .into_iter()
            .flat_map(|name| ranged(&name).filter(|_| find(&name).is_none()).unwrap_or(vec![name]));
        let mut unknown = None;
        for name in names {
            match find(&name) {
                Some(group) => found.push(group),
                None if is_blank(&name) || means(&name, "everyone") => {}
                None if are_ours => unknown = unknown.or(Some((cell.place, name))),
                None => found.extend(directory.curriculum_like(&name).filter(|alike| {
                    is_same_group(cell.place, &name, directory.curricula.name(alike.index()), inquiry)
                })),
            }
        }
        // A term keeps no codes, so a column of them may be unknown beside one of names.
        is_understood |= unknown.is_none();
        stranger = stranger.or(unknown);
    }
    if record.said(&GROUP).is_none() && found.is_empty() {
        found.extend(find(""));
    }
    (found, stranger.filter(|_| !is_understood && !directory.is_derived))
}

pub(super) fn entries<'a>(
    view: &'a View,
    are_ours: bool,
    directory: &mut Directory,
    inquiry: &mut Inquiry,
) -> Vec<Entry<'a>> {
    let (mut entries, mut strangers) = (Vec::new(), 0);
    for record in view.records() {
        if !directory.terms.includes(record) {
            continue;
        } else if is_timeless(record, &directory.plan) {
            let name = record.said(&COURSE).or(record.filled().next()).map_or("", |cell| cell.text);
            inquiry.caution(
                record.place(),
                format_args!("the row of {} has no time, and is left out", Quoted(name)),
            );
            continue;
        }
        let courses = directory.courses_of(record);
        if are_ours && courses.is_empty() {
            let cell = record.said(&COURSE).unwrap_or(record.cell(Field::Course));
            inquiry.complain(cell.place, directory.courses.unknown(cell.text));
            continue;
        }
        let (mut teachers, mut unknown_teachers) = (Vec::new(), Vec::new());
        let named = Some(record.cells(Field::Teacher)).filter(|names| !names.is_empty());
        for cell in named.unwrap_or_else(|| record.cells(Field::TeacherCode)) {
            let (full, place) = (record.name(&[Field::FirstName, Field::Teacher]), cell.place);
            let cell = if view.has(Field::FirstName) { Cell { text: &full, ..cell } } else { cell };
            for item in directory.teachers.cut(cell, inquiry) {
                let known = &mut directory.teachers;
                teachers.extend(match are_ours {
                    true if is_placeholder(&item.name) && known.register.exactly(&item.name).is_none() => {
                        None
                    }
                    true => (known.register.find(&item.name).map(TeacherId::new))
                        .or_else(|| known.known(cell.place, &item.name, false, inquiry))
                        .or_else(|| {
                            unknown_teachers.push((place, item.name.clone()));
                            None
                        }),
                    false => known.known(cell.place, &item.name, cell.field == Field::TeacherCode, inquiry),
                });
            }
        }
        let (curricula, stranger) = groups(record, are_ours, directory, inquiry);
        match stranger {
            Some((place, name)) if curricula.is_empty() && directory.curricula.len() > 0 => {
                inquiry.complain(place, directory.curricula.unknown(&name));
                continue;
            }
            Some((place, name)) => inquiry.caution(
                place,
                format_args!("{}, so its clashes are not checked", directory.curricula.unknown(&name)),
            ),
            None => {}
        }
        for (place, name) in unknown_teachers {
            inquiry.complain_of_part(place, directory.teachers.register.unknown(&name));
        }
        let rooms = rooms(record, are_ours, directory, inquiry);
        if !are_ours && rooms.is_empty() && teachers.is_empty() && curricula.is_empty() {
            strangers += 1;
            if [ROOM, TEACHER, GROUP].iter().all(|fields| record.said(fields).is_none()) {
                inquiry.caution(
                    record.place(),
                    "the row names no room, teacher or curriculum, and closes nothing",
                );
            }
            continue;
        } else if !are_ours && lacks_an_end(record) {
            ask_for_length(record, Guess::None, inquiry);
        }
        let found = stretches(
            record,
            &directory.plan,
            if are_ours { Fit::Touching } else { Fit::TouchingIfAny },
            inquiry,
        );
        let tags = items(record.cell(Field::Tags).text, true, &|_| false)
            .into_iter()
            .map(|item| item.name)
            .collect();
        let (key, has_end) =
            (record.cell(Field::Id).text.parse().ok(), found.as_ref().is_some_and(|found| found.1));

        let entry = Entry {
            courses,
            key,
            tags,
            has_end,
            room: rooms.first().copied(),
            teachers,
            curricula,
            are_people_certain: true,
            weeks: record.cell(Field::Weeks).text,
            says_weeks: view.has(Field::Weeks),
            says_kind: view.has(Field::Tags),
            ..Entry::at(record.place())
        };
        for time in found.map_or(vec![None], |(runs, _)| runs.into_iter().map(Some).collect()) {
            let others = rooms.iter().skip(1).filter(|_| !are_ours).map(|&room| Entry {
                room: Some(room),
                time: time.clone(),
                ..entry.clone()
            });
            entries.extend(others.chain([Entry { time: time.clone(), ..entry.clone() }]));
        }
        if inquiry.within(record.place(), "lectures", entries.len(), 4 * limits::GENERAL_LECTURES).is_none() {
            break;
        }
    }
    if strangers > 0 {
        let rows = kicktable_model::count(strangers, "row");
        let message =
            format_args!("nothing is closed by {rows} without any room, teacher or curriculum of this term");
        // Of rooms that the term lacks, the user has been asked.
        if entries.is_empty() && !view.has_any(&ROOM) {
            inquiry.caution(view.place(), message)
        } else {
            inquiry.warn(view.place(), message)
        }
    }
    entries
}
