//! A course's lectures are spread over enough days.

use super::definition::{Case, Definition, any_course, by_course};
use crate::count;
use crate::roster::distinct;
use crate::rules::Spread;

pub(super) const DEFINITION: Definition = Definition {
    key: "min_working_days",
    label: "Spread",
    help: "Each day by which a course misses its minimum.",
    data: Some("the minimum days"),
    can_break: |term| {
        any_course(term, |course, lectures| {
            (course.min_days as usize).min(lectures).min(term.week.days.len()) > 1
        })
    },
    demands: |term| {
        by_course(term, |course, lectures| {
            (course.min_days > 0).then(|| Spread { lectures, least: course.min_days }.into())
        })
    },
    describe,
};

fn describe(case: &Case) -> String {
    let days = distinct(case.held.iter().map(|held| held.day)).len();
    let given = if days == 0 { "no day".to_owned() } else { count(days, "day") };
    format!("{} meets on {given} and should meet on {}.", case.who, days + case.units)
}
