//! Each course has as many lectures as it should.

use super::definition::{Check, Definition};
use crate::wording::{Breach, count};
use crate::{Course, Lecture};

pub(super) const DEFINITION: Definition = Definition {
    key: "lectures",
    label: "Lecture count",
    help: "Each lecture too few or too many.",
    data: None,
    can_break: |_| true,
    check: Check::Course(check),
    describe,
};

fn check(course: &Course, lectures: &[Lecture]) -> i64 {
    (i64::from(course.lectures) - lectures.len() as i64).abs()
}

fn describe(breach: &Breach) -> String {
    let (who, wanted) = (breach.who(), breach.course().map_or(0, |course| course.lectures));
    match breach.lectures().len() {
        0 => format!("{who} has no lecture and should have {wanted}."),
        given => format!("{who} has {} and should have {wanted}.", count(given, "lecture")),
    }
}
