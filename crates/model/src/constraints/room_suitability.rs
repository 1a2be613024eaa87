//! A course stays out of the rooms that do not suit it.

use super::definition::{Check, Definition, taught_courses};
use crate::wording::Breach;
use crate::{Instance, Lecture};

pub(super) const DEFINITION: Definition = Definition {
    key: "room_suitability",
    label: "Unsuitable rooms",
    help: "Each lecture in a room that does not suit it.",
    data: Some("the unsuitable rooms"),
    can_break: |instance| taught_courses(instance).any(|course| !course.unsuitable_rooms.is_empty()),
    check: Check::Lecture(check),
    describe,
};

fn check(instance: &Instance, lecture: Lecture, _: &[Lecture]) -> i64 {
    instance[lecture.course].unsuitable_rooms.contains(&lecture.room).into()
}

fn describe(breach: &Breach) -> String {
    format!("{} meets on {} in {}, which does not suit it.", breach.who(), breach.when(), breach.room())
}
