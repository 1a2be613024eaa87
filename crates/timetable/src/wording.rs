//! Violations in plain words.

use std::cmp::Reverse;

use crate::scoring::rooms_of;
use crate::{Constraint, CourseId, Instance, Lecture, Rules, Timetable, Violation, sort_by_key, violations};

/// The most names that a sentence lists.
const NAMES: usize = 8;
/// Enough violations to tell which courses stand out.
const SAMPLE: usize = 20_000;

/// "1 period", "2 periods".
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// "A", "A and B", "A, B and C", and for a long list "A, B, … and 5 others".
pub(crate) fn listed<'a>(names: impl ExactSizeIterator<Item = &'a str>) -> String {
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

impl Violation {
    /// A sentence that says who, when and by how much. `instance` is the one that was scored.
    pub fn describe(&self, instance: &Instance) -> String {
        let units = self.units as usize;
        let who = match (self.course, self.curriculum) {
            (Some(course), _) => instance[course].name.as_str(),
            (None, Some(curriculum)) => &instance[curriculum].name,
            (None, None) => "",
        };
        let (wanted, min_days) =
            self.course.map_or((0, 0), |id| (instance[id].lectures, instance[id].min_days));
        let given = self.lectures.len();
        let (Some(first), Some(last)) = (self.lectures.first(), self.lectures.last()) else {
            return match self.constraint {
                Constraint::MinWorkingDays => format!("{who} meets on no day and should meet on {min_days}."),
                _ => format!("{who} has no lecture and should have {wanted}."),
            };
        };
        let (when, room) = (instance.week.slot_label(first.slot), &instance[first.room].name);
        let day = &instance.week.days[usize::from(first.slot.day)];
        let courses = || listed(self.lectures.iter().map(|lecture| instance[lecture.course].name.as_str()));
        match self.constraint {
            Constraint::Lectures => {
                format!("{who} has {} and should have {wanted}.", count(given, "lecture"))
            }
            Constraint::Conflicts => {
                format!(
                    "{} both meet on {when}, and {}.",
                    courses(),
                    link(instance, first.course, last.course)
                )
            }
            Constraint::Availability => {
                let teacher = instance[first.course].teacher.map(|teacher| &instance[teacher]);
                let away = teacher.filter(|teacher| teacher.unavailable.contains(&first.slot));
                format!(
                    "{who} meets on {when}, when {} is unavailable.",
                    away.map_or("it", |teacher| &teacher.name)
                )
            }
            Constraint::RoomOccupancy => format!("{} are in {room} together on {when}.", courses()),
            Constraint::RoomCapacity => {
                format!("{who} is {} short in {room} on {when}.", count(units, "seat"))
            }
            Constraint::MinWorkingDays => {
                let days = count((min_days as usize).saturating_sub(units), "day");
                format!("{who} meets on {days} and should meet on {min_days}.")
            }
            Constraint::IsolatedLectures => {
                format!("{who} has {} on {when}, with nothing just before or after.", courses())
            }
            Constraint::Windows => {
                format!("{who} has a gap of {} after {when}.", count(units, "period"))
            }
            Constraint::RoomStability => {
                format!("{who} uses {} rooms: {}.", units + 1, room_names(instance, &self.lectures))
            }
            Constraint::StudentLoad => {
                let light = instance.daily_load.is_some_and(|load| given < load.min as usize);
                let side = if light { "below the minimum" } else { "above the maximum" };
                format!("{who} has {} on {day}, {units} {side}.", count(given, "lecture"))
            }
            Constraint::TravelDistance => {
                let next = &instance[last.room].name;
                format!("{who} changes building, from {room} to {next}, straight after {when}.")
            }
            Constraint::RoomSuitability => {
                format!("{who} meets on {when} in {room}, which does not suit it.")
            }
            Constraint::DoubleLectures => {
                format!("{who} on {when} is not next to another of its lectures in the same room.")
            }
        }
    }
}

/// Why two courses conflict.
fn link(instance: &Instance, a: CourseId, b: CourseId) -> String {
    let mut curricula = instance.curricula.iter();
    let shared =
        curricula.find(|curriculum| curriculum.courses.contains(&a) && curriculum.courses.contains(&b));
    match (shared, instance[a].teacher) {
        (Some(curriculum), _) => format!("both are in {}", curriculum.name),
        (None, Some(teacher)) => format!("{} teaches both", instance[teacher].name),
        (None, None) => "they conflict".to_owned(),
    }
}

fn room_names(instance: &Instance, lectures: &[Lecture]) -> String {
    listed(rooms_of(lectures).into_iter().map(|room| instance[room].name.as_str()))
}

/// Each course in a hard violation and the number that it is in, the most involved first.
pub fn clashing_courses(instance: &Instance, rules: &Rules, timetable: &Timetable) -> Vec<(CourseId, usize)> {
    let mut tally: Vec<_> = instance.course_ids().map(|course| (course, 0)).collect();
    for violation in violations(instance, &rules.hard_only(), timetable, SAMPLE) {
        match violation.course {
            Some(course) => tally[course.index()].1 += violation.units as usize,
            None => violation.lectures.iter().for_each(|lecture| tally[lecture.course.index()].1 += 1),
        }
    }
    tally.retain(|&(_, involved)| involved > 0);
    sort_by_key(&mut tally, |&(_, involved)| Reverse(involved));
    tally
}

/// A sentence about one of the groups of [`teacher_clashes`](crate::internal::teacher_clashes).
pub fn describe_teacher_clash(instance: &Instance, lectures: &[Lecture]) -> String {
    let teacher = instance[lectures[0].course].teacher.map_or("", |teacher| &instance[teacher].name);
    let courses = listed(lectures.iter().map(|lecture| instance[lecture.course].name.as_str()));
    format!("{teacher} teaches {courses} on {}.", instance.week.slot_label(lectures[0].slot))
}
