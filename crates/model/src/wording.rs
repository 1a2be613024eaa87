//! The words that sentences about timetables are made of.

use crate::{Course, CourseId, Instance, Lecture, Violation};

/// The most names that a sentence lists.
const NAMES: usize = 8;

/// "1 period", "2 periods".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// "A", "A and B", "A, B and C", and for a long list "A, B, … and 5 others".
pub fn listed<'a>(names: impl ExactSizeIterator<Item = &'a str>) -> String {
    let total = names.len();
    let mut shown: Vec<&str> = names.take(NAMES).collect();
    let others = format!("{} others", total + 1 - shown.len());
    match shown.pop() {
        Some(_) if total > NAMES => format!("{} and {others}", shown.join(", ")),
        Some(last) if total > 1 => format!("{} and {last}", shown.join(", ")),
        only => only.unwrap_or_default().to_owned(),
    }
}

pub(crate) fn course_names(instance: &Instance, courses: &[CourseId]) -> String {
    listed(courses.iter().map(|&course| instance[course].name.as_str()))
}

/// A violation, with the names that its sentence needs.
pub(crate) struct Breach<'a> {
    pub(crate) instance: &'a Instance,
    violation: &'a Violation,
}

impl<'a> Breach<'a> {
    pub(crate) fn new(instance: &'a Instance, violation: &'a Violation) -> Self {
        Self { instance, violation }
    }

    pub(crate) fn units(&self) -> usize {
        self.violation.units as usize
    }

    pub(crate) fn course(&self) -> Option<&Course> {
        self.violation.course.map(|course| &self.instance[course])
    }

    /// The course or the curriculum that it is about.
    pub(crate) fn who(&self) -> &str {
        let curriculum = self.violation.curriculum.map(|curriculum| &self.instance[curriculum].name);
        self.course().map(|course| &course.name).or(curriculum).map_or("", String::as_str)
    }

    pub(crate) fn lectures(&self) -> &[Lecture] {
        &self.violation.lectures
    }

    pub(crate) fn first(&self) -> Lecture {
        self.lectures()[0]
    }

    pub(crate) fn last(&self) -> Lecture {
        self.lectures()[self.lectures().len() - 1]
    }

    /// The time of the first lecture.
    pub(crate) fn when(&self) -> String {
        self.instance.week.slot_label(self.first().slot)
    }

    /// The room of the first lecture.
    pub(crate) fn room(&self) -> &str {
        &self.instance[self.first().room].name
    }

    /// The courses of all the lectures.
    pub(crate) fn courses(&self) -> String {
        listed(self.lectures().iter().map(|lecture| self.instance[lecture.course].name.as_str()))
    }
}

/// A sentence about one of the groups of [`teacher_clashes`](crate::teacher_clashes).
pub fn describe_teacher_clash(instance: &Instance, lectures: &[Lecture]) -> String {
    let teacher = instance[lectures[0].course].teacher.map_or("", |teacher| &instance[teacher].name);
    let courses = listed(lectures.iter().map(|lecture| instance[lecture.course].name.as_str()));
    format!("{teacher} teaches {courses} on {}.", instance.week.slot_label(lectures[0].slot))
}
