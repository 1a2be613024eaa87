//! When and where each lecture of a term is.

use kicktable_model::{RoomId, Slot};

use crate::{LectureId, Term};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub start: Slot,
    pub room: Option<RoomId>,
}

/// By lecture, its place if it has one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Schedule(pub Vec<Option<Place>>);

/// A lecture in its place, within one day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Held {
    pub lecture: LectureId,
    pub day: u8,
    pub start: u8,
    /// The period after its last.
    pub end: u8,
    pub room: Option<RoomId>,
}

impl Held {
    /// Nothing if the lecture would run past the end of the day.
    pub fn new(term: &Term, lecture: LectureId, Place { start, room }: Place) -> Option<Self> {
        let end = start.period + term[lecture].length;
        let held = Self { lecture, day: start.day, start: start.period, end, room };
        (usize::from(end) <= term.week.periods.len()).then_some(held)
    }

    pub fn first_slot(self) -> Slot {
        Slot { day: self.day, period: self.start }
    }

    pub fn slots(self) -> impl Iterator<Item = Slot> {
        (self.start..self.end).map(move |period| Slot { day: self.day, period })
    }

    /// A bit for each of its periods.
    #[inline]
    pub fn mask(self) -> u64 {
        u64::MAX >> (64 - (self.end - self.start)) << self.start
    }

    /// "Algebra no. 12 is on Monday 09:00 in North".
    pub fn describe(self, term: &Term) -> String {
        let room = self.room.map_or(String::new(), |room| format!(" in {}", term[room].name));
        format!("{} is on {}{room}", term.lecture_name(self.lecture), term.week.slot_name(self.first_slot()))
    }
}
