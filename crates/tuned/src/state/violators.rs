//! The movable lectures that break a hard constraint, so that one can be drawn at once.

use super::State;
use kicktable_model::bits::for_each_one;

const UNLISTED: u32 = u32::MAX;

/// Tentative moves leave the list alone: its order steers the search, which must not depend on
/// what was tried or shown in between.
#[derive(Clone, Debug, Default)]
pub(crate) struct Violators {
    pub(crate) lectures: Vec<u32>,
    /// By lecture, its place in the list.
    positions: Vec<u32>,
}

impl PartialEq for Violators {
    fn eq(&self, other: &Self) -> bool {
        self.positions.iter().zip(&other.positions).all(|(&a, &b)| (a == UNLISTED) == (b == UNLISTED))
    }
}

impl Violators {
    fn set(&mut self, lecture: u32, is_violator: bool) {
        let position = self.positions[lecture as usize];
        if is_violator && position == UNLISTED {
            self.positions[lecture as usize] = self.lectures.len() as u32;
            self.lectures.push(lecture);
        } else if !is_violator && position != UNLISTED {
            self.positions[self.lectures[self.lectures.len() - 1] as usize] = position;
            self.positions[lecture as usize] = UNLISTED;
            self.lectures.swap_remove(position as usize);
        }
    }
}

impl State {
    /// Whether a lecture breaks a hard constraint that moving it could mend.
    #[inline]
    pub(crate) fn is_violator(&self, lecture: u32) -> bool {
        let place = self.grid.place(lecture);
        self.clashes.at(&self.tables, place.course, place.cell.period).count() > 0
            || self.is_in_bad_room(lecture)
    }

    #[inline]
    pub(crate) fn is_in_bad_room(&self, lecture: u32) -> bool {
        let place = self.grid.place(lecture);
        self.rooms.occupants(&self.tables, place.cell) > 1
            || self.tables.placement_score(place.course, place.cell).violations > 0
    }

    /// Those that would go with the lecture, were it taken out.
    #[inline]
    pub(crate) fn violations_of(&self, lecture: u32) -> i64 {
        let (tables, place) = (&self.tables, self.grid.place(lecture));
        self.clashes.violations(tables, place.course, place.cell.period)
            + i64::from(self.rooms.occupants(tables, place.cell) > 1)
            + tables.placement_score(place.course, place.cell).violations
    }

    pub(super) fn list_violators(&mut self) {
        let mut violators =
            Violators { lectures: Vec::new(), positions: vec![UNLISTED; self.grid.places.len()] };
        self.movable.iter().for_each(|&lecture| violators.set(lecture, self.is_violator(lecture)));
        self.violators = violators;
    }

    /// Brings the list up to date with the journal. A shift can change only its own lecture's
    /// standing, its rivals', and that of the lectures in the two rooms.
    #[inline(never)]
    pub(super) fn review_violators(&mut self) {
        let mut violators = std::mem::take(&mut self.violators);
        let mut review = |lecture: Option<u32>| {
            if let Some(lecture) = lecture.filter(|&lecture| !self.grid.place(lecture).is_pinned) {
                violators.set(lecture, self.is_violator(lecture));
            }
        };
        for shift in &self.journal {
            review(Some(shift.lecture));
            for cell in [shift.from, shift.to] {
                let lecture_of = |course| self.grid.lecture_at(&self.tables, course, cell.period);
                self.for_each_rival(shift.course, cell.period, |rival| review(lecture_of(rival)));
                review(self.rooms.lone_occupant(&self.tables, cell));
            }
            // A cell does not list several occupants, so they are looked for in its period.
            if self.rooms.occupants(&self.tables, shift.to) > 1 {
                for_each_one(self.grid.taught.row(shift.to.period.into()).iter().copied(), |course| {
                    let lecture = self.grid.lecture_at(&self.tables, course as u16, shift.to.period);
                    review(lecture.filter(|&lecture| self.grid.place(lecture).cell == shift.to));
                });
            }
        }
        self.violators = violators;
    }
}
