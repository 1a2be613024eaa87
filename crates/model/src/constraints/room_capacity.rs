//! Every student has a seat.

use super::definition::{Check, Definition, taught_courses};
use crate::wording::{Breach, count};
use crate::{Instance, Lecture};

pub(super) const DEFINITION: Definition = Definition {
    key: "room_capacity",
    label: "Seats",
    help: "Each student without a seat, in each lecture.",
    data: Some("the seats"),
    can_break,
    check: Check::Lecture(check),
    describe,
};

fn can_break(instance: &Instance) -> bool {
    let fewest_seats = instance.rooms.iter().map(|room| room.seats).min();
    taught_courses(instance).any(|course| fewest_seats.is_some_and(|seats| course.students > seats))
}

fn check(instance: &Instance, lecture: Lecture, _: &[Lecture]) -> i64 {
    i64::from(instance[lecture.course].students) - i64::from(instance[lecture.room].seats)
}

fn describe(breach: &Breach) -> String {
    let seats = count(breach.units(), "seat");
    format!("{} is {seats} short in {} on {}.", breach.who(), breach.room(), breach.when())
}
