//! Where a course asks for it, its lectures on one day are side by side in one room.

use super::definition::{Check, Definition, taught_courses};
use crate::wording::Breach;
use crate::{Instance, Lecture};

pub(super) const DEFINITION: Definition = Definition {
    key: "double_lectures",
    label: "Double lectures",
    help: "Each lecture that should adjoin its course's others that day, in one room, and does not.",
    data: Some("the double lectures"),
    can_break: |instance| {
        taught_courses(instance).any(|course| course.double_lectures && course.lectures > 1)
    },
    check: Check::Lecture(check),
    describe,
};

fn check(instance: &Instance, lecture: Lecture, day: &[Lecture]) -> i64 {
    let adjoins =
        |other: &Lecture| other.slot.period.abs_diff(lecture.slot.period) == 1 && other.room == lecture.room;
    (instance[lecture.course].double_lectures && day.len() > 1 && !day.iter().any(adjoins)).into()
}

fn describe(breach: &Breach) -> String {
    let (who, when) = (breach.who(), breach.when());
    format!("{who} on {when} is not next to another of its lectures in the same room.")
}
