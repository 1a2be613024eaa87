//! Writes a `.ctt` or `.ectt` file that other tools read too.

use std::collections::BTreeSet;
use std::iter;

use kicktable_model::{Room, Term};
use kicktable_project::text::tokens;

use crate::support::collection::{NO_DAILY_LOAD, note_losses, teacher_of};
use crate::support::notes::Notes;

fn words<'a>(what: &str, names: impl Iterator<Item = &'a str> + Clone, notes: &mut Notes) -> Vec<String> {
    let words = tokens(names.clone());
    notes.renames(what, names, &words);
    words
}

fn building_of(room: &Room) -> &str {
    room.building.as_deref().unwrap_or_default()
}

/// Each room's building as a number, which is what the format has.
fn building_numbers(term: &Term, buildings: &[&str], notes: &mut Notes) -> Vec<String> {
    let numbers: Vec<_> = if buildings.iter().all(|name| name.parse::<u32>().is_ok()) {
        buildings.iter().map(ToString::to_string).collect()
    } else {
        (0..buildings.len()).map(|number| number.to_string()).collect()
    };
    if buildings != [""] {
        notes.renames("buildings", buildings.iter().copied(), &numbers);
    }
    let number = |building: &str| numbers[buildings.partition_point(|&other| other < building)].clone();
    term.rooms.iter().map(|room| number(building_of(room))).collect()
}

pub(crate) fn write(term: &Term, extended: bool, notes: &mut Notes) -> String {
    let outlines = term.outlines();
    note_losses(term, &outlines, notes);
    let name = words("the instance", iter::once(term.name.as_str()), notes).remove(0);
    let courses = words("courses", term.courses.iter().map(|item| item.name.as_str()), notes);
    let teachers = words("teachers", term.teachers.iter().map(|item| item.name.as_str()), notes);
    let rooms = words("rooms", term.rooms.iter().map(|item| item.name.as_str()), notes);
    let curricula = words("curricula", term.curricula.iter().map(|item| item.name.as_str()), notes);
    let buildings = Vec::from_iter(BTreeSet::from_iter(term.rooms.iter().map(building_of)));

    let (mut course_rows, mut closed, mut unsuitable) = (Vec::new(), Vec::new(), Vec::new());
    for (id, outline) in term.course_ids().zip(outlines) {
        let (course, name, teacher) = (&term[id], &courses[id.index()], teacher_of(id, outline, &teachers));
        let row = format!("{name} {teacher} {} {} {}", outline.lectures, course.min_days, outline.students);
        course_rows.push(if extended { format!("{row} {}", u8::from(course.double_lectures)) } else { row });
        closed.extend(
            term.closed_to_course(id, outline)
                .slots()
                .map(|slot| format!("{name} {} {}", slot.day, slot.period)),
        );
        unsuitable
            .extend(course.unsuitable_rooms.iter().map(|room| format!("{name} {}", rooms[room.index()])));
    }
    let mut room_rows: Vec<_> =
        iter::zip(&rooms, &term.rooms).map(|(name, room)| format!("{name} {}", room.seats)).collect();
    let curriculum_rows = iter::zip(&curricula, term.courses_by_curriculum()).map(|(name, members)| {
        let start = format!("{name} {}", members.len());
        members.iter().fold(start, |row, course| row + " " + &courses[course.index()])
    });

    let mut header = vec![
        format!("Name: {name}"),
        format!("Courses: {}", courses.len()),
        format!("Rooms: {}", rooms.len()),
        format!("Days: {}", term.week.days.len()),
        format!("Periods_per_day: {}", term.week.periods.len()),
        format!("Curricula: {}", curricula.len()),
    ];
    if extended {
        let load = term.daily_load.unwrap_or(NO_DAILY_LOAD);
        header.push(format!("Min_Max_Daily_Lectures: {} {}", load.min, load.max));
        header.push(format!("UnavailabilityConstraints: {}", closed.len()));
        header.push(format!("RoomConstraints: {}", unsuitable.len()));
        for (row, number) in room_rows.iter_mut().zip(building_numbers(term, &buildings, notes)) {
            *row = format!("{row} {number}");
        }
    } else {
        header.push(format!("Constraints: {}", closed.len()));
        notes.drops("the double-lecture flags", term.courses.iter().any(|course| course.double_lectures));
        notes.drops(
            "the buildings",
            buildings.iter().any(|&name| !matches!(name, "" | "0")) || buildings.len() > 1,
        );
        notes.drops("the unsuitable rooms", !unsuitable.is_empty());
        notes.drops("the daily minimum and maximum", term.daily_load.is_some());
    }
    let sections = [
        ("COURSES", course_rows),
        ("ROOMS", room_rows),
        ("CURRICULA", curriculum_rows.collect()),
        ("UNAVAILABILITY_CONSTRAINTS", closed),
    ];
    let mut lines = header;
    for (heading, rows) in sections.into_iter().chain(extended.then_some(("ROOM_CONSTRAINTS", unsuitable))) {
        lines.push(format!("\n{heading}:"));
        lines.extend(rows);
    }
    lines.join("\n") + "\n\nEND.\n"
}
