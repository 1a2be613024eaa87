//! Where a course asks for it, its lectures on one day are side by side in one room.

use super::definition::{Case, Definition, any_course, by_course};
use crate::Demand;
use crate::rules::Adjoining;

pub(super) const DEFINITION: Definition = Definition {
    key: "double_lectures",
    label: "Double lectures",
    help: "Each lecture that should adjoin its course's others that day, in one room, and does not.",
    data: Some("the double lectures"),
    can_break: |term| any_course(term, |course, lectures| course.double_lectures && lectures > 1),
    demands: |term| {
        by_course(term, |course, lectures| {
            course.double_lectures.then(|| Demand::from(Adjoining { lectures }).weighed(None))
        })
    },
    describe,
};

fn describe(case: &Case) -> String {
    format!("{} on {} is not next to another of its lectures in the same room.", case.title(), case.when())
}
