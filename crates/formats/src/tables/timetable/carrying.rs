//! Brings in timetables that are no tables: a solution's lines, and the schedule of earlier data.

use std::collections::HashSet;

use kicktable_model::TimeMap;
use kicktable_project::Choices;
use kicktable_project::reading::{Report, Spot};
use kicktable_term::{CourseId, Data, RoomId, Schedule, Slot, TeacherId};

use super::placing::{Placed, place};
use super::{Directory, Entry};
use crate::tables::inquiry::{Inquiry, Place};

fn entry<'a>(place: Place<'a>, course: CourseId, start: Slot, room: Option<RoomId>) -> Entry<'a> {
    let time = Some((start.day, start.period..start.period + 1));
    Entry { courses: vec![course], time, room, ..Entry::at(place) }
}

/// Places a solution's lines, each a course, a room and a slot, in a real term.
pub(crate) fn place_lines<'a>(
    lines: impl Iterator<Item = (Spot, &'a str, &'a str, Option<Slot>)>,
    data: &Data,
    is_lenient: bool,
    report: &mut Report,
) -> Schedule {
    let (source, choices, directory) = (report.source(), Choices::new(), Directory::of(data));
    let mut inquiry = Inquiry::new(&choices, &[], report);
    inquiry.is_lenient = is_lenient;
    let mut entries = Vec::new();
    for (spot, course, room, start) in lines {
        let place = Place { source: &source, sheet: "the solution", spot };
        let course = directory
            .courses
            .find(course)
            .or_else(|| inquiry.stumble(place, directory.courses.unknown(course)));
        let room = directory.rooms.find(room).or_else(|| {
            if room != "-" {
                inquiry.complain_of_part(place, directory.rooms.unknown(room));
            }
            None
        });
        let start = start
            .filter(|&start| data.week.contains(start))
            .or_else(|| inquiry.stumble(place, "the day or the period is out of range"));
        entries.extend(
            course
                .zip(start)
                .map(|(course, start)| entry(place, CourseId::new(course), start, room.map(RoomId::new))),
        );
    }
    place(entries, data, &mut inquiry).bookings
}

/// A schedule for another version of its data. Names, days and clock times say what is the same.
pub(crate) fn carry(
    old: &Data,
    schedule: &Schedule,
    new: &Data,
    is_lenient: bool,
    report: &mut Report,
) -> Placed {
    let (source, choices, directory) = (report.source(), Choices::new(), Directory::of(new));
    let mut inquiry = Inquiry::new(&choices, &[], report);
    inquiry.is_lenient = is_lenient;
    let times = TimeMap::between(&old.week.as_benchmark(), &new.week.as_benchmark());
    let teaching = HashSet::<_>::from_iter(
        new.lectures.iter().flat_map(|one| one.teachers.iter().map(|&teacher| (one.course, teacher))),
    );
    let weeks = Vec::from_iter(
        schedule.bookings().iter().map(|booking| old.weeks_of(booking.lecture).unwrap_or_default()),
    );
    let mut entries = Vec::new();
    for ((position, booking), weeks) in schedule.bookings().iter().enumerate().zip(&weeks) {
        let (place, lecture) = (
            Place { source: &source, sheet: "the timetable", spot: Spot::Entry("timetable", position) },
            &old[booking.lecture],
        );
        let name = &old[lecture.course].name;
        let Some(course) =
            directory.courses.find(name).or_else(|| inquiry.stumble(place, directory.courses.unknown(name)))
        else {
            continue;
        };
        let room = booking.room.map(|room| &old[room].name).and_then(|name| {
            directory.rooms.find(name).or_else(|| inquiry.stumble(place, directory.rooms.unknown(name)))
        });
        let start = times.get(booking.start).or_else(|| {
            inquiry.stumble(place, format_args!("{} is out of range", old.week.slot_name(booking.start)))
        });
        let end = |start: Slot| {
            (start.period + if new.is_real() { 1 } else { lecture.length }).min(new.week.periods.len() as u8)
        };
        let teachers = Vec::from_iter(
            old.teachers_of(booking.lecture)
                .into_iter()
                .filter_map(|name| directory.teachers.register.exactly(name))
                .map(TeacherId::new),
        );
        let teaches = |&teacher: &TeacherId| teaching.contains(&(CourseId::new(course), teacher));
        entries.push(Entry {
            key: old.is_real().then_some(lecture.key),
            tags: lecture.tags.iter().map(|&tag| old[tag].clone()).collect(),
            time: start.map(|start| (start.day, start.period..end(start))),
            teachers: teachers.into_iter().filter(teaches).collect(),
            curricula: old
                .curricula_of(booking.lecture)
                .into_iter()
                .filter_map(|name| directory.curriculum(name))
                .collect(),
            weeks,
            length: Some(lecture.length),
            ..entry(place, CourseId::new(course), booking.start, room.map(RoomId::new))
        });
    }
    place(entries, new, &mut inquiry)
}
