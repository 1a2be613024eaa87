//! What is to be timetabled. Everything here trusts its indices, which the readers check.

use std::ops::Index;

use kicktable_model::{CourseId, CurriculumId, RoomId, TeacherId};

use crate::{Rule, Times, Week, Weeks};

/// The largest terms that Kicktable takes.
pub mod limits {
    pub use kicktable_model::limits::{COURSES, CURRICULA, PERIODS_PER_DAY, ROOMS, TEACHERS};

    pub const DAYS: usize = 35;
    pub const LECTURES: usize = 60_000;
    pub const RULES: usize = 200_000;
    /// Lectures that a person attends, for all people together.
    pub const ATTENDANCES: usize = 5_000_000;
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Term {
    pub name: String,
    pub week: Week,
    /// How many weeks it has. Any number will do if every lecture meets in all of them.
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
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Course {
    pub name: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Teacher {
    pub name: String,
    pub closed: Times,
}

/// Students who attend together. Only a curriculum without parts can clash.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Curriculum {
    pub name: String,
    /// The curricula within it, as a year has groups. They come before it in the term's list.
    pub parts: Vec<CurriculumId>,
    /// Closed to its parts too.
    pub closed: Times,
    /// Electives may meet at once, unless a rule says otherwise.
    pub is_elective: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Room {
    pub name: String,
    pub seats: u32,
    pub building: Option<String>,
    pub features: Vec<String>,
    pub closed: Times,
}

#[derive(Clone, Debug, PartialEq, Eq)]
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoomNeed {
    None,
    Optional,
    One,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LectureId(pub u32);

impl LectureId {
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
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

    /// "Algebra no. 12". The key tells a course's lectures apart.
    pub fn lecture_name(&self, id: LectureId) -> String {
        format!("{} no. {}", self[self[id].course].name, self[id].key)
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
