//! What is to be timetabled.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::{CourseId, CurriculumId, RoomId, Slot, TeacherId, Week};

/// Data from outside must pass [`Instance::validate`]: the rest of the crate trusts its indices.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Instance {
    pub name: String,
    pub week: Week,
    pub courses: Vec<Course>,
    pub teachers: Vec<Teacher>,
    pub rooms: Vec<Room>,
    pub curricula: Vec<Curriculum>,
    /// Without one, no day is too light or too heavy.
    pub daily_load: Option<DailyLoad>,
    /// What its files ask for and it lacks, a phrase each. No verdict on it covers these.
    pub not_applied: Vec<String>,
    /// Whether it is a benchmark as its file has it. Its formulation then says all that is to be checked.
    pub is_benchmark: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Course {
    pub name: String,
    pub teacher: Option<TeacherId>,
    pub lectures: u32,
    pub min_days: u32,
    pub students: u32,
    /// Whether lectures on one day should be side by side in one room.
    pub double_lectures: bool,
    pub unavailable: BTreeSet<Slot>,
    pub unsuitable_rooms: BTreeSet<RoomId>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Teacher {
    pub name: String,
    /// Closed to every course of this teacher.
    pub unavailable: BTreeSet<Slot>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Room {
    pub name: String,
    pub seats: u32,
    /// Rooms with the same text here, empty included, are in the same building.
    pub building: String,
}

/// Courses that share students.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Curriculum {
    pub name: String,
    pub courses: Vec<CourseId>,
}

/// How many lectures a curriculum should have on a day on which it has any.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DailyLoad {
    pub min: u32,
    pub max: u32,
}

impl Instance {
    /// An instance with nothing in it yet.
    pub fn new(name: impl Into<String>, week: Week) -> Self {
        let (courses, teachers, rooms, curricula, daily_load, not_applied, is_benchmark) = Default::default();
        Self {
            name: name.into(),
            week,
            courses,
            teachers,
            rooms,
            curricula,
            daily_load,
            not_applied,
            is_benchmark,
        }
    }

    pub fn lecture_count(&self) -> usize {
        self.courses.iter().map(|course| course.lectures as usize).sum()
    }

    /// Whether both the course and its teacher are available.
    pub fn is_open(&self, course: CourseId, slot: Slot) -> bool {
        let course = &self[course];
        !course.unavailable.contains(&slot)
            && course.teacher.is_none_or(|teacher| !self[teacher].unavailable.contains(&slot))
    }

    pub fn open_slots(&self, course: CourseId) -> impl Iterator<Item = Slot> {
        self.week.slots().filter(move |&slot| self.is_open(course, slot))
    }

    /// For each course, the curricula that it is in, in order.
    pub fn curricula_by_course(&self) -> Vec<Vec<CurriculumId>> {
        let mut lists = vec![Vec::new(); self.courses.len()];
        for curriculum in self.curriculum_ids() {
            for course in &self[curriculum].courses {
                lists[course.index()].push(curriculum);
            }
        }
        lists
    }

    /// For each teacher, the courses that they teach, in order.
    pub fn courses_by_teacher(&self) -> Vec<Vec<CourseId>> {
        let mut lists = vec![Vec::new(); self.teachers.len()];
        for course in self.course_ids() {
            if let Some(teacher) = self[course].teacher {
                lists[teacher.index()].push(course);
            }
        }
        lists
    }
}
