//! When and where each lecture of a term is.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::{Booking, LectureId, Slot, Term, Transfer};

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
        self.of(lecture).iter().copied().find(|booking| booking.start() == start)
    }

    pub fn contains(&self, booking: Booking) -> bool {
        self.0.binary_search(&booking).is_ok()
    }

    /// In order of course and time, as files that name only courses list them.
    pub fn by_courses(&self, term: &Term) -> Vec<Booking> {
        let mut bookings = self.0.to_vec();
        bookings.sort_by_key(|booking| (term[booking.lecture].course, booking.start()));
        bookings
    }

    /// With the lengths and the weeks that the lectures have now.
    pub(crate) fn refitted(&self, term: &Term) -> Self {
        self.0
            .iter()
            .map(|one| Booking { rooms: one.rooms, ..Booking::new(term, one.lecture, one.start(), None) })
            .collect()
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
        self.contains(booking) || self.contains(booking.in_room(None))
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
        bookings.sort_by_key(|booking| (booking.lecture, booking.start()));
        bookings.dedup_by_key(|booking| (booking.lecture, booking.start()));
        Self(Arc::new(bookings))
    }
}
