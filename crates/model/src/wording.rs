//! The words that sentences about timetables are made of.

use std::borrow::Cow;

use crate::{Course, CourseId, Instance, Lecture, Violation};

/// The most names that a sentence lists.
const NAMES: usize = 8;

/// "1 period", "2 periods".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// A name, fit to stand among other words. One that runs from right to left would drag its neighbours
/// along, and is put between Unicode's invisible isolates. Files that are read back take the bare name.
pub fn isolated(name: &str) -> Cow<'_, str> {
    if name.is_ascii() {
        return name.into();
    }
    let (mut depth, mut leaks, mut balanced) = (0_usize, false, String::new());
    for letter in name.chars() {
        match letter {
            '\u{2066}'..='\u{2068}' => depth += 1,
            // It would close our own isolate.
            '\u{2069}' if depth == 0 => continue,
            '\u{2069}' => depth -= 1,
            '\u{590}'..='\u{8FF}'
            | '\u{200F}'
            | '\u{202A}'..='\u{202E}'
            | '\u{FB1D}'..='\u{FDFF}'
            | '\u{FE70}'..='\u{FEFC}'
            | '\u{10800}'..='\u{10FFF}'
            | '\u{1E800}'..='\u{1EFFF}' => leaks |= depth == 0,
            _ => {}
        }
        balanced.push(letter);
    }
    match leaks || depth > 0 {
        true => format!("\u{2068}{balanced}{}", "\u{2069}".repeat(depth + 1)).into(),
        false => name.into(),
    }
}

/// "A", "A and B", "A, B and C", and for a long list "A, B, … and 5 others".
pub fn listed<'a>(names: impl ExactSizeIterator<Item = &'a str>) -> String {
    let total = names.len();
    let mut shown: Vec<_> = names.take(NAMES).map(isolated).collect();
    let others = format!("{} others", total + 1 - shown.len());
    match shown.pop() {
        Some(_) if total > NAMES => format!("{} and {others}", shown.join(", ")),
        Some(last) if total > 1 => format!("{} and {last}", shown.join(", ")),
        only => only.unwrap_or_default().into_owned(),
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
    pub(crate) fn who(&self) -> Cow<'_, str> {
        let curriculum = self.violation.curriculum.map(|curriculum| &self.instance[curriculum].name);
        isolated(self.course().map(|course| &course.name).or(curriculum).map_or("", String::as_str))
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
    pub(crate) fn room(&self) -> Cow<'_, str> {
        isolated(&self.instance[self.first().room].name)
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
    format!("{} teaches {courses} on {}.", isolated(teacher), instance.week.slot_label(lectures[0].slot))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_names_that_would_disturb_their_neighbours_are_isolated() {
        assert_eq!(listed(["Algèbre", "教室 1"].into_iter()), "Algèbre and 教室 1");
        let sentence = listed(["אולם 3", "جبر"].into_iter());
        assert_eq!(sentence, "\u{2068}אולם 3\u{2069} and \u{2068}جبر\u{2069}");
        assert_eq!(isolated(&sentence), sentence);
        assert_eq!(isolated("\u{2069}\u{202E}A\u{2067}"), "\u{2068}\u{202E}A\u{2067}\u{2069}\u{2069}");
    }
}
