//! What is to be timetabled. Everything here trusts its indices, which the readers check.

mod ids;
mod invalid;
pub mod limits;
mod outline;

pub use ids::{CourseId, CurriculumId, LectureId, RoomId, TagId, TeacherId};
pub use invalid::Invalid;
pub use outline::Outline;
use serde::{Deserialize, Serialize};

use crate::{Rule, Times, Week, Weeks, isolated};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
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
    /// For a course without lectures, what one would be like. They are in the order of their courses.
    pub untaught: Vec<Lecture>,
    pub rules: Vec<Rule>,
    /// Weights and costs are whole numbers, and people read them with this many decimals.
    pub cost_decimals: u8,
    /// Heeded by the weight of the daily load.
    pub daily_load: Option<DailyLoad>,
    /// What its files ask for and it lacks, or what was assumed in reading them, a phrase each.
    /// No verdict on the term covers these.
    pub not_applied: Vec<String>,
    pub convention: Convention,
    /// Whether it is a benchmark as its file has it. Its formulation then says all that is to be checked.
    pub is_benchmark: bool,
}

/// How a term's breaches are counted, so that its figures agree with those of the tools that share its format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Convention {
    /// A clash is a period in which somebody has a lecture too many.
    #[default]
    Own,
    /// As our own, but the clock is not heeded, and a limit on a day is broken once however far off it is.
    Fet,
    /// ITC-2007's. A clash is a pair of lectures, and lectures that clash each count in their curriculum's day.
    /// A term keeps it only while the competition's formats can hold that term.
    Competition,
}

/// How many lectures a curriculum should have on a day on which it has any.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DailyLoad {
    pub min: u32,
    pub max: u32,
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
    /// Its courses as a benchmark file lists them, if that is not the term's order. Fingerprints heed it.
    pub listing: Vec<CourseId>,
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

impl Lecture {
    /// One period every week, in a room, with nobody yet.
    pub fn of(course: CourseId) -> Self {
        let (teachers, curricula, tags) = Default::default();
        let (weeks, room) = (Weeks::ALL, RoomNeed::One);
        Self { key: 0, course, part: 1, length: 1, teachers, curricula, tags, students: 0, weeks, room }
    }

    /// Whether only their numbers tell the two apart.
    pub fn is_like(&self, other: &Self) -> bool {
        let Self { key: _, part: _, course, length, teachers, curricula, tags, students, weeks, room } =
            other;
        (self.course, self.length, self.students, self.weeks, self.room)
            == (*course, *length, *students, *weeks, *room)
            && (&self.teachers, &self.curricula, &self.tags) == (teachers, curricula, tags)
    }
}

impl Term {
    /// A term with nothing in it yet.
    pub fn new(name: impl Into<String>, week: Week, convention: Convention) -> Self {
        Self { name: name.into(), week, weeks: 1, convention, ..Self::default() }
    }

    pub fn is_from_fet(&self) -> bool {
        self.convention == Convention::Fet
    }

    /// Notes further things that are not applied.
    pub fn leave_out(&mut self, things: &[String]) {
        for what in things {
            if !self.not_applied.contains(what) {
                self.not_applied.push(what.clone());
            }
        }
    }

    /// Whether any of the lectures could stand for any other.
    pub fn are_alike(&self, lectures: &[LectureId]) -> bool {
        lectures.windows(2).all(|pair| self[pair[0]].is_like(&self[pair[1]]))
    }

    /// The lectures in stretches of like ones. What depends only on their people is worked out once for each.
    pub(crate) fn runs_of_like_lectures(&self) -> impl Iterator<Item = &[Lecture]> {
        self.lectures.chunk_by(Lecture::is_like)
    }

    pub fn lectures_by_course(&self) -> Vec<Vec<LectureId>> {
        let mut lists = vec![Vec::new(); self.courses.len()];
        self.lecture_ids().for_each(|id| lists[self[id].course.index()].push(id));
        lists
    }

    pub fn lectures_of(&self, course: CourseId) -> Vec<LectureId> {
        self.lecture_ids().filter(|&id| self[id].course == course).collect()
    }

    /// By room, a number for its building: the position of the first room there. Rooms without one are in the same.
    pub fn building_numbers(&self) -> Vec<usize> {
        let mut firsts = std::collections::HashMap::new();
        let rooms = self.rooms.iter().enumerate();
        rooms.map(|(position, room)| *firsts.entry(&room.building).or_insert(position)).collect()
    }

    /// A whole weight in the term's smallest unit of cost, as far as the limit allows.
    pub fn weight(&self, whole: u32) -> u32 {
        whole.saturating_mul(10_u32.pow(self.cost_decimals.into())).min(limits::RULE_WEIGHT)
    }

    /// Whether its curricula are groups of students, and not mere sets of courses.
    pub fn has_groups(&self) -> bool {
        self.is_from_fet() || self.curricula.iter().any(|curriculum| !curriculum.parts.is_empty())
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
