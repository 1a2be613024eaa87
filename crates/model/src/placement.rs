//! When and where one lecture is.

use serde::{Deserialize, Serialize};
use tinyvec::ArrayVec;

use crate::limits::ROOMS_AT_ONCE;
use crate::{LectureId, RoomId, Slot, Term, Time, isolated};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Placement {
    pub lecture: LectureId,
    pub time: Time,
    pub rooms: RoomList,
}

/// The rooms that a lecture holds at once. They lie within it, so that a timetable is one allocation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct RoomList(ArrayVec<[u16; ROOMS_AT_ONCE]>);

impl RoomList {
    pub fn iter(&self) -> impl ExactSizeIterator<Item = RoomId> {
        self.0.iter().map(|&room| RoomId(room.into()))
    }

    pub fn contains(&self, room: RoomId) -> bool {
        self.iter().any(|own| own == room)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl From<Option<RoomId>> for RoomList {
    #[inline]
    fn from(room: Option<RoomId>) -> Self {
        // No term has so many rooms, so one that is out of range stays so.
        Self(room.into_iter().map(|room| u16::try_from(room.0).unwrap_or(u16::MAX)).collect())
    }
}

impl Placement {
    /// At the lecture's own length, and in its own weeks.
    pub fn new(term: &Term, lecture: LectureId, start: Slot, room: Option<RoomId>) -> Self {
        Self {
            lecture,
            time: Time::once(start, term[lecture].length, term[lecture].weeks),
            rooms: room.into(),
        }
    }

    /// That of its first meeting in a week.
    #[inline]
    pub fn start(self) -> Slot {
        self.time.first_slot()
    }

    /// The first of its rooms.
    #[inline]
    pub fn room(self) -> Option<RoomId> {
        self.rooms.iter().next()
    }

    pub fn at(self, start: Slot) -> Self {
        Self { time: Time { length: self.time.length, ..Time::once(start, 1, self.time.weeks) }, ..self }
    }

    pub fn in_room(self, room: Option<RoomId>) -> Self {
        Self { rooms: room.into(), ..self }
    }

    /// The periods of its day that it fills.
    pub fn periods(self, term: &Term) -> std::ops::Range<u8> {
        self.start().period..(self.time.start + self.time.length).min(term.week.periods.len() as u16) as u8
    }
}

/// One lecture before and after a move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Transfer {
    pub from: Placement,
    pub to: Placement,
}

impl Transfer {
    pub fn reversed(self) -> Self {
        Self { from: self.to, to: self.from }
    }
}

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
    pub fn new(term: &Term, placement: Placement) -> Option<Self> {
        let (lecture, start, room) = (placement.lecture, placement.start(), placement.room());
        let end = start.period + placement.time.length as u8;
        let held = Self { lecture, day: start.day, start: start.period, end, room };
        (usize::from(end) <= term.week.periods.len()).then_some(held)
    }

    pub fn placement(self, term: &Term) -> Placement {
        Placement::new(term, self.lecture, self.first_slot(), self.room)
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
        let room = self.room.map_or(String::new(), |room| format!(" in {}", isolated(&term[room].name)));
        format!("{} is on {}{room}", term.lecture_name(self.lecture), term.week.slot_name(self.first_slot()))
    }
}
