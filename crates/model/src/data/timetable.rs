//! A timetable: a time and a room for each lecture.

use serde::{Deserialize, Serialize};

use crate::{CourseId, RoomId, Slot};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Lecture {
    pub course: CourseId,
    pub slot: Slot,
    pub room: RoomId,
}

/// One lecture before and after a move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Relocation {
    pub from: Lecture,
    pub to: Lecture,
}

impl Relocation {
    pub fn reversed(self) -> Self {
        Self { from: self.to, to: self.from }
    }
}

/// Lectures in order of course and time, at most one for each course and slot. A set of pins is a
/// timetable too: the lectures that must stay where they are.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Vec<Lecture>", into = "Vec<Lecture>")]
pub struct Timetable(Vec<Lecture>);

impl Timetable {
    pub fn lectures(&self) -> &[Lecture] {
        &self.0
    }

    pub fn of_course(&self, course: CourseId) -> &[Lecture] {
        let start = self.0.partition_point(|lecture| lecture.course < course);
        let end = self.0.partition_point(|lecture| lecture.course <= course);
        &self.0[start..end]
    }

    pub fn at(&self, course: CourseId, slot: Slot) -> Option<Lecture> {
        let found = self.0.binary_search_by_key(&(course, slot), |lecture| (lecture.course, lecture.slot));
        found.ok().map(|index| self.0[index])
    }

    pub fn contains(&self, lecture: Lecture) -> bool {
        self.0.binary_search(&lecture).is_ok()
    }

    /// The timetable after all of `relocations`, made at once.
    pub fn relocated(&self, relocations: &[Relocation]) -> Self {
        let destination = |lecture: &Lecture| {
            relocations.iter().find(|relocation| relocation.from == *lecture).map_or(*lecture, |r| r.to)
        };
        self.0.iter().map(destination).collect()
    }
}

/// Of several lectures of one course in one slot, the first is kept.
impl From<Vec<Lecture>> for Timetable {
    fn from(mut lectures: Vec<Lecture>) -> Self {
        let key = |lecture: &Lecture| (lecture.course, lecture.slot);
        if !lectures.is_sorted_by_key(key) {
            lectures.sort_by_key(key);
        }
        lectures.dedup_by_key(|lecture| key(lecture));
        Self(lectures)
    }
}

impl From<Timetable> for Vec<Lecture> {
    fn from(timetable: Timetable) -> Self {
        timetable.0
    }
}

impl FromIterator<Lecture> for Timetable {
    fn from_iter<I: IntoIterator<Item = Lecture>>(lectures: I) -> Self {
        Vec::from_iter(lectures).into()
    }
}
