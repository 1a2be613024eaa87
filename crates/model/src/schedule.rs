//! When and where each lecture of a term is.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::{LectureId, RoomId, Slot, Term, isolated};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Booking {
    pub lecture: LectureId,
    pub start: Slot,
    pub room: Option<RoomId>,
}

impl Booking {
    /// The periods of its day that it fills.
    pub fn periods(self, term: &Term) -> std::ops::Range<u8> {
        self.start.period..(self.start.period + term[self.lecture].length).min(term.week.periods.len() as u8)
    }
}

/// One lecture before and after a move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Transfer {
    pub from: Booking,
    pub to: Booking,
}

impl Transfer {
    pub fn reversed(self) -> Self {
        Self { from: self.to, to: self.from }
    }
}

/// Bookings in order of lecture and time. A lecture has one at most, unless a file gave its course too many.
///
/// A set of pins is a schedule too. A pin without a room holds only its lecture's time.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Schedule(Arc<Vec<Booking>>);

impl Schedule {
    pub fn bookings(&self) -> &[Booking] {
        &self.0
    }

    pub fn of(&self, lecture: LectureId) -> &[Booking] {
        let start = self.0.partition_point(|booking| booking.lecture < lecture);
        &self.0[start..self.0.partition_point(|booking| booking.lecture <= lecture)]
    }

    pub fn get(&self, lecture: LectureId) -> Option<Booking> {
        self.of(lecture).first().copied()
    }

    pub fn at(&self, lecture: LectureId, start: Slot) -> Option<Booking> {
        self.of(lecture).iter().copied().find(|booking| booking.start == start)
    }

    pub fn contains(&self, booking: Booking) -> bool {
        self.0.binary_search(&booking).is_ok()
    }

    /// In order of course and time, as files that name only courses list them.
    pub fn by_courses(&self, term: &Term) -> Vec<Booking> {
        let mut bookings = self.0.to_vec();
        bookings.sort_by_key(|booking| (term[booking.lecture].course, booking.start));
        bookings
    }

    /// Leaves each lecture its first booking.
    pub fn drop_surplus(&mut self) {
        Arc::make_mut(&mut self.0).dedup_by_key(|booking| booking.lecture);
    }

    pub fn has_surplus(&self) -> bool {
        !self.0.is_sorted_by(|a, b| a.lecture < b.lecture)
    }

    /// Whether one of these pins holds the booking where it is.
    pub fn holds(&self, booking: Booking) -> bool {
        self.contains(booking) || self.contains(Booking { room: None, ..booking })
    }

    /// The schedule after all of `transfers`, made at once.
    pub fn after(&self, transfers: &[Transfer]) -> Self {
        let destination = |booking: &Booking| {
            transfers.iter().find(|transfer| transfer.from == *booking).map_or(*booking, |found| found.to)
        };
        self.0.iter().map(destination).collect()
    }

    /// What has another place in `later`. Lectures that have gained or lost their place do not count.
    pub fn transfers_to(&self, later: &Self) -> Vec<Transfer> {
        let moved = |&from: &Booking| Some(Transfer { from, to: later.get(from.lecture)? });
        self.0
            .iter()
            .filter(|&&from| !later.contains(from))
            .filter_map(moved)
            .filter(|one| !self.contains(one.to))
            .collect()
    }
}

/// Of several bookings of one lecture at one time, the first is kept.
impl FromIterator<Booking> for Schedule {
    fn from_iter<I: IntoIterator<Item = Booking>>(bookings: I) -> Self {
        let mut bookings = Vec::from_iter(bookings);
        bookings.sort_by_key(|booking| (booking.lecture, booking.start));
        bookings.dedup_by_key(|booking| (booking.lecture, booking.start));
        Self(Arc::new(bookings))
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
    pub fn new(term: &Term, Booking { lecture, start, room }: Booking) -> Option<Self> {
        let end = start.period + term[lecture].length;
        let held = Self { lecture, day: start.day, start: start.period, end, room };
        (usize::from(end) <= term.week.periods.len()).then_some(held)
    }

    pub fn booking(self) -> Booking {
        Booking { lecture: self.lecture, start: self.first_slot(), room: self.room }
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
