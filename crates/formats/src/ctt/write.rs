//! Writes a `.ctt` or `.ectt` file that other tools read too.

use std::collections::BTreeSet;
use std::iter;

use kicktable_model::Instance;
use kicktable_project::text::tokens;

use crate::support::collection::{NO_DAILY_LOAD, closed_slots, note_losses, teacher_column};
use crate::support::notes::Notes;

fn words<'a>(what: &str, names: impl Iterator<Item = &'a str> + Clone, notes: &mut Notes) -> Vec<String> {
    let words = tokens(names.clone());
    notes.renames(what, names, &words);
    words
}

/// Each room's building as a number, which is what the format has.
fn building_numbers(instance: &Instance, buildings: &[&str], notes: &mut Notes) -> Vec<String> {
    let numbers: Vec<_> = if buildings.iter().all(|name| name.parse::<u32>().is_ok()) {
        buildings.iter().map(ToString::to_string).collect()
    } else {
        (0..buildings.len()).map(|number| number.to_string()).collect()
    };
    if buildings != [""] {
        notes.renames("buildings", buildings.iter().copied(), &numbers);
    }
    let number = |building: &str| numbers[buildings.partition_point(|&other| other < building)].clone();
    instance.rooms.iter().map(|room| number(&room.building)).collect()
}

pub(crate) fn write(instance: &Instance, extended: bool, notes: &mut Notes) -> String {
    note_losses(instance, notes);
    let name = words("the instance", iter::once(instance.name.as_str()), notes).remove(0);
    let courses = words("courses", instance.courses.iter().map(|item| item.name.as_str()), notes);
    let teachers = words("teachers", instance.teachers.iter().map(|item| item.name.as_str()), notes);
    let rooms = words("rooms", instance.rooms.iter().map(|item| item.name.as_str()), notes);
    let curricula = words("curricula", instance.curricula.iter().map(|item| item.name.as_str()), notes);
    let teachers = teacher_column(instance, &teachers);
    let buildings =
        Vec::from_iter(BTreeSet::from_iter(instance.rooms.iter().map(|room| room.building.as_str())));

    let (mut course_rows, mut closed, mut unsuitable) = (Vec::new(), Vec::new(), Vec::new());
    for id in instance.course_ids() {
        let (course, name, teacher) = (&instance[id], &courses[id.index()], &teachers[id.index()]);
        let row = format!("{name} {teacher} {} {} {}", course.lectures, course.min_days, course.students);
        course_rows.push(if extended { format!("{row} {}", u8::from(course.double_lectures)) } else { row });
        closed.extend(closed_slots(instance, id).map(|slot| format!("{name} {} {}", slot.day, slot.period)));
        unsuitable
            .extend(course.unsuitable_rooms.iter().map(|room| format!("{name} {}", rooms[room.index()])));
    }
    let mut room_rows: Vec<_> =
        iter::zip(&rooms, &instance.rooms).map(|(name, room)| format!("{name} {}", room.seats)).collect();
    let curriculum_rows = iter::zip(&curricula, &instance.curricula).map(|(name, curriculum)| {
        let start = format!("{name} {}", curriculum.courses.len());
        curriculum.courses.iter().fold(start, |row, course| row + " " + &courses[course.index()])
    });

    let mut header = vec![
        format!("Name: {name}"),
        format!("Courses: {}", courses.len()),
        format!("Rooms: {}", rooms.len()),
        format!("Days: {}", instance.week.days.len()),
        format!("Periods_per_day: {}", instance.week.periods.len()),
        format!("Curricula: {}", curricula.len()),
    ];
    if extended {
        let load = instance.daily_load.unwrap_or(NO_DAILY_LOAD);
        header.push(format!("Min_Max_Daily_Lectures: {} {}", load.min, load.max));
        header.push(format!("UnavailabilityConstraints: {}", closed.len()));
        header.push(format!("RoomConstraints: {}", unsuitable.len()));
        for (row, number) in room_rows.iter_mut().zip(building_numbers(instance, &buildings, notes)) {
            *row = format!("{row} {number}");
        }
    } else {
        header.push(format!("Constraints: {}", closed.len()));
        notes.drops("the double-lecture flags", instance.courses.iter().any(|course| course.double_lectures));
        notes.drops(
            "the buildings",
            buildings.iter().any(|&name| !matches!(name, "" | "0")) || buildings.len() > 1,
        );
        notes.drops("the unsuitable rooms", !unsuitable.is_empty());
        notes.drops("the daily minimum and maximum", instance.daily_load.is_some());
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
