//! What is to be timetabled. Everything here trusts its indices, which the readers check.

use std::ops::Index;

use kicktable_model::{CourseId, CurriculumId, DailyLoad, RoomId, TeacherId, isolated};
use serde::{Deserialize, Serialize};

use crate::{Rule, Times, Week, Weeks};

/// The largest terms that Kicktable takes.
pub mod limits {
    pub use kicktable_model::limits::{COURSES, CURRICULA, DAYS, PERIODS_PER_DAY, ROOMS, TEACHERS};

    pub const LECTURES: usize = 60_000;
    pub const RULES: usize = 200_000;
    pub const WEEKS: u8 = 64;
    pub const WEIGHT: u32 = 100_000_000;
    pub const DECIMALS: u8 = 8;
    /// Lectures that a person attends, for all people together.
    pub const ATTENDANCES: usize = 5_000_000;
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Term {
    pub name: String,
    pub week: Week,
    /// How many weeks pass before its lectures come round again. It is 1 if they all meet weekly.
    pub weeks: u8,
    pub courses: Vec<Course>,
    /// Kinds of lecture, such as labs.
    pub tags: Vec<String>,
    pub teachers: Vec<Teacher>,
    pub curricula: Vec<Curriculum>,
    pub rooms: Vec<Room>,
    pub lectures: Vec<Lecture>,
    pub rules: Vec<Rule>,
    /// Weights and costs are whole numbers, and people read them with this many decimals.
    pub cost_decimals: u8,
    /// Heeded by the weight of the daily load.
    pub daily_load: Option<DailyLoad>,
    /// What its files ask for and it lacks, or what was assumed in reading them, a phrase each.
    /// No verdict on the term covers these.
    pub not_applied: Vec<String>,
    /// Whether its own wishes cost what FET calls the total of soft conflicts.
    pub is_from_fet: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Course {
    pub name: String,
    pub closed: Times,
    /// This and the next two are heeded by the weights of the benchmark costs.
    pub min_days: u32,
    pub double_lectures: bool,
    pub unsuitable_rooms: Vec<RoomId>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Teacher {
    pub name: String,
    pub closed: Times,
}

/// Students who attend together. Only a curriculum without parts can clash.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Curriculum {
    pub name: String,
    /// The curricula within it, as a year has groups. They come before it in the term's list.
    pub parts: Vec<CurriculumId>,
    /// Closed to its parts too.
    pub closed: Times,
    /// Its lectures are options: they may meet at once, but never with what the year that holds it must attend.
    pub is_elective: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Room {
    pub name: String,
    pub seats: u32,
    pub building: Option<String>,
    pub features: Vec<String>,
    pub closed: Times,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lecture {
    /// Names it for good, whatever else changes.
    pub key: u32,
    pub course: CourseId,
    /// Its place among the lectures that make up one week of a class, from 1.
    pub part: u32,
    /// In periods: at least 1, and at most a day.
    pub length: u8,
    pub teachers: Vec<TeacherId>,
    pub curricula: Vec<CurriculumId>,
    pub tags: Vec<TagId>,
    pub students: u32,
    pub weeks: Weeks,
    pub room: RoomNeed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum RoomNeed {
    None,
    Optional,
    One,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct LectureId(pub u32);

impl LectureId {
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct TagId(pub u32);

macro_rules! index {
    ($($id:ident: $field:ident -> $item:ty,)*) => {$(
        impl Index<$id> for Term {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$field[id.0 as usize]
            }
        }
    )*};
}

index! {
    CourseId: courses -> Course,
    TagId: tags -> String,
    TeacherId: teachers -> Teacher,
    CurriculumId: curricula -> Curriculum,
    RoomId: rooms -> Room,
    LectureId: lectures -> Lecture,
}

impl Term {
    pub fn lecture_ids(&self) -> impl Iterator<Item = LectureId> + use<> {
        (0..self.lectures.len() as u32).map(LectureId)
    }

    pub fn room_ids(&self) -> impl Iterator<Item = RoomId> + use<> {
        (0..self.rooms.len() as u32).map(RoomId)
    }

    pub fn lectures_of(&self, course: CourseId) -> Vec<LectureId> {
        self.lecture_ids().filter(|&id| self[id].course == course).collect()
    }

    /// A whole weight in the term's smallest unit of cost, as far as the limit allows.
    pub fn weight(&self, whole: u32) -> u32 {
        whole.saturating_mul(10_u32.pow(self.cost_decimals.into())).min(limits::WEIGHT)
    }

    /// Whether its curricula are groups of students, and not mere sets of courses.
    pub fn has_groups(&self) -> bool {
        self.is_from_fet || self.curricula.iter().any(|curriculum| !curriculum.parts.is_empty())
    }

    /// "Optics", or with its tags "Optics (lab)".
    pub fn title_of(&self, id: LectureId) -> String {
        let (course, tags) = (&self[self[id].course].name, &self[id].tags);
        let tags: Vec<_> = tags.iter().map(|&tag| self[tag].as_str()).collect();
        if tags.is_empty() { course.clone() } else { format!("{course} ({})", tags.join(", ")) }
    }

    pub fn teachers_of(&self, id: LectureId) -> Vec<&str> {
        self[id].teachers.iter().map(|&teacher| self[teacher].name.as_str()).collect()
    }

    pub fn curricula_of(&self, id: LectureId) -> Vec<&str> {
        self[id].curricula.iter().map(|&curriculum| self[curriculum].name.as_str()).collect()
    }

    /// "odd weeks" or "weeks 1–4, 9". A lecture that meets in all of them has no such words.
    pub fn weeks_of(&self, id: LectureId) -> Option<String> {
        self[id].weeks.words(self.weeks)
    }

    /// "Algebra no. 12". The key tells a course's lectures apart.
    pub fn lecture_name(&self, id: LectureId) -> String {
        format!("{} no. {}", isolated(&self[self[id].course].name), self[id].key)
    }

    /// Their lengths together.
    pub fn periods_of(&self, lectures: &[LectureId]) -> usize {
        lectures.iter().map(|&id| usize::from(self[id].length)).sum()
    }

    /// A cost as people read it.
    pub fn decimal(&self, cost: i64) -> f64 {
        cost as f64 / 10_u64.pow(self.cost_decimals.into()) as f64
    }
}
