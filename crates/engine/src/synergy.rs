//! Synergy by equal features, which means the same in every engine.
//!
//! A move has the features of the lecture that it names first, and two places: the one that it leaves
//! and the one that it enters. The next move's day, period or room is equal if it leaves the place just
//! entered, or enters the place just left, as far as those features go.

use kicktable_model::{LectureId, Slot, Term};
use kicktable_search::Features;

#[derive(Clone, Copy)]
enum Feature {
    Lecture,
    Course,
    Curriculum,
    Teacher,
    Day,
    Period,
    Room,
}

/// In the order of [`Feature`].
pub(crate) const FEATURES: &[(&str, &str)] = &[
    ("lecture", "The next move concerns the same lecture."),
    ("course", "The two lectures are of one course."),
    ("curriculum", "The two lectures share a curriculum."),
    ("teacher", "The two lectures share a teacher."),
    ("day", "The next move leaves the day just entered, or enters the day just left."),
    ("period", "The next move leaves the period just entered, or enters the period just left."),
    ("room", "The next move leaves the room just entered, or enters the room just left."),
];

/// A start, and a room by the engine's own number.
type Place = (Slot, u16);

/// The features that two moves must have equal.
#[derive(Clone, Copy, Debug)]
pub struct EqualFeatures(pub Features);

impl EqualFeatures {
    #[inline]
    fn names(self, feature: Feature) -> bool {
        self.0.has(feature as usize)
    }

    pub fn hold_for_lectures(self, term: &Term, a: LectureId, b: LectureId) -> bool {
        let (first, second) = (&term[a], &term[b]);
        (!self.names(Feature::Lecture) || a == b)
            && (!self.names(Feature::Course) || first.course == second.course)
            && (!self.names(Feature::Curriculum)
                || first.curricula.iter().any(|one| second.curricula.contains(one)))
            && (!self.names(Feature::Teacher)
                || first.teachers.iter().any(|one| second.teachers.contains(one)))
    }

    #[inline]
    pub fn hold_for_places(self, a: Place, b: Place) -> bool {
        self.hold_for_times(a.0, b.0) && (!self.names_room() || a.1 == b.1)
    }

    #[inline]
    pub fn hold_for_times(self, a: Slot, b: Slot) -> bool {
        (!self.names(Feature::Day) || a.day == b.day) && (!self.names(Feature::Period) || a == b)
    }

    #[inline]
    pub fn names_room(self) -> bool {
        self.names(Feature::Room)
    }
}
