//! A course's lectures are spread over enough days.

use super::definition::{Check, Definition, taught_courses};
use crate::wording::{Breach, count};
use crate::{Course, Instance, Lecture};

pub(super) const DEFINITION: Definition = Definition {
    key: "min_working_days",
    label: "Spread",
    help: "Each day by which a course misses its minimum.",
    data: Some("the minimum days"),
    can_break,
    check: Check::Course(check),
    describe,
};

fn can_break(instance: &Instance) -> bool {
    let days = instance.week.days.len() as u32;
    taught_courses(instance).any(|course| course.min_days.min(course.lectures).min(days) > 1)
}

fn check(course: &Course, lectures: &[Lecture]) -> i64 {
    i64::from(course.min_days) - lectures.chunk_by(|a, b| a.slot.day == b.slot.day).count() as i64
}

fn describe(breach: &Breach) -> String {
    let (who, wanted) = (breach.who(), breach.course().map_or(0, |course| course.min_days));
    match (wanted as usize).saturating_sub(breach.units()) {
        0 => format!("{who} meets on no day and should meet on {wanted}."),
        days => format!("{who} meets on {} and should meet on {wanted}.", count(days, "day")),
    }
}
