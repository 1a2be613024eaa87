//! A course keeps to one room.

use super::definition::{Check, Definition, taught_courses};
use crate::wording::{Breach, listed};
use crate::{Course, Lecture, RoomId};

pub(super) const DEFINITION: Definition = Definition {
    key: "room_stability",
    label: "Extra rooms",
    help: "Each room that a course uses after its first.",
    data: None,
    can_break: |instance| {
        instance.rooms.len() > 1 && taught_courses(instance).any(|course| course.lectures > 1)
    },
    check: Check::Course(check),
    describe,
};

fn check(_: &Course, lectures: &[Lecture]) -> i64 {
    rooms_of(lectures).len() as i64 - 1
}

/// The rooms that the lectures use, each once, in order of first use.
fn rooms_of(lectures: &[Lecture]) -> Vec<RoomId> {
    let mut rooms = Vec::new();
    for lecture in lectures {
        if !rooms.contains(&lecture.room) {
            rooms.push(lecture.room);
        }
    }
    rooms
}

fn describe(breach: &Breach) -> String {
    let rooms = rooms_of(breach.lectures());
    let names = listed(rooms.iter().map(|&room| breach.instance[room].name.as_str()));
    format!("{} uses {} rooms: {names}.", breach.who(), breach.units() + 1)
}
