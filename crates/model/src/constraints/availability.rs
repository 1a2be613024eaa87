//! No lecture is at a time that is closed to its course or its teacher.

use super::definition::{Check, Definition};
use crate::wording::{Breach, isolated};
use crate::{Instance, Lecture, TeacherId};

pub(super) const DEFINITION: Definition = Definition {
    key: "availability",
    label: "Closed periods",
    help: "Each lecture at a time when its course or teacher is away.",
    data: None,
    can_break: |_| true,
    check: Check::Lecture(check),
    describe,
};

fn check(instance: &Instance, lecture: Lecture, _: &[Lecture]) -> i64 {
    let course = &instance[lecture.course];
    let is_away = |teacher: TeacherId| instance[teacher].unavailable.contains(&lecture.slot);
    (course.unavailable.contains(&lecture.slot) || course.teacher.is_some_and(is_away)).into()
}

fn describe(breach: &Breach) -> String {
    let (instance, lecture) = (breach.instance, breach.first());
    let teacher = instance[lecture.course].teacher.map(|teacher| &instance[teacher]);
    let away = teacher.filter(|teacher| teacher.unavailable.contains(&lecture.slot));
    let away = isolated(away.map_or("it", |teacher| &teacher.name));
    format!("{} meets on {}, when {away} is unavailable.", breach.who(), breach.when())
}
