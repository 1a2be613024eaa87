//! A timetable with a row for each lecture, or for each class with a pattern of days.

use kicktable_model::{CurriculumId, RoomId, TeacherId, limits};
use kicktable_project::reading::Quoted;
use kicktable_project::text::is_placeholder;

use super::{Directory, Entry};
use crate::tables::inquiry::{Guess, Inquiry, Place};
use crate::tables::listing::{is_timeless, room_names, stretches};
use crate::tables::lists::{items, ranged, split};
use crate::tables::people::is_same_group;
use crate::tables::rooms::is_no_room;
use crate::tables::schema::{COURSE, Field, GROUP, ROOM, TEACHER};
use crate::tables::time::{Fit, ask_for_length, lacks_an_end};
use crate::tables::view::{Cell, Record, View};
use crate::tables::words::{is_blank, means};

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
    let (mut found, mut first_unknown, mut is_understood) = (Vec::new(), None, false);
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
        first_unknown = first_unknown.or(unknown);
    }
    if record.said(&GROUP).is_none() && found.is_empty() {
        found.extend(find(""));
    }
    (found, first_unknown.filter(|_| !is_understood && !directory.is_derived))
}

pub(super) fn entries<'a>(
    view: &'a View,
    are_ours: bool,
    directory: &mut Directory,
    inquiry: &mut Inquiry,
) -> Vec<Entry<'a>> {
    let (mut entries, mut idle_rows) = (Vec::new(), 0);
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
        let (curricula, first_unknown) = groups(record, are_ours, directory, inquiry);
        match first_unknown {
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
            idle_rows += 1;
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
    if idle_rows > 0 {
        let rows = kicktable_model::count(idle_rows, "row");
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
