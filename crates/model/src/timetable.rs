//! When and where each lecture of a term is.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::{LectureId, Placement, Slot, Term, Transfer};

/// Placements in order of lecture and time. A lecture has one at most, unless a file gave its course too many.
///
/// A set of pins is a timetable too. A pin without a room holds only its lecture's time.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Timetable(Arc<Vec<Placement>>);

impl Timetable {
    pub fn placements(&self) -> &[Placement] {
        &self.0
    }

    pub fn of(&self, lecture: LectureId) -> &[Placement] {
        let start = self.0.partition_point(|placement| placement.lecture < lecture);
        &self.0[start..self.0.partition_point(|placement| placement.lecture <= lecture)]
    }

    pub fn get(&self, lecture: LectureId) -> Option<Placement> {
        self.of(lecture).first().copied()
    }

    pub fn at(&self, lecture: LectureId, start: Slot) -> Option<Placement> {
        self.of(lecture).iter().copied().find(|placement| placement.start() == start)
    }

    pub fn contains(&self, placement: Placement) -> bool {
        self.0.binary_search(&placement).is_ok()
    }

    /// In order of course and time, as files that name only courses list them.
    pub fn by_courses(&self, term: &Term) -> Vec<Placement> {
        let mut placements = self.0.to_vec();
        placements.sort_by_key(|placement| (term[placement.lecture].course, placement.start()));
        placements
    }

    /// With the lengths and the weeks that the lectures have now.
    pub(crate) fn refitted(&self, term: &Term) -> Self {
        self.0
            .iter()
            .map(|one| Placement { rooms: one.rooms, ..Placement::new(term, one.lecture, one.start(), None) })
            .collect()
    }

    /// Leaves each lecture its first placement.
    pub fn drop_surplus(&mut self) {
        Arc::make_mut(&mut self.0).dedup_by_key(|placement| placement.lecture);
    }

    pub fn has_surplus(&self) -> bool {
        !self.0.is_sorted_by(|a, b| a.lecture < b.lecture)
    }

    /// Whether one of these pins holds the placement where it is.
    pub fn holds(&self, placement: Placement) -> bool {
        self.contains(placement) || self.contains(placement.in_room(None))
    }

    /// The timetable after all of `transfers`, made at once.
    pub fn after(&self, transfers: &[Transfer]) -> Self {
        let destination = |placement: &Placement| {
            transfers.iter().find(|transfer| transfer.from == *placement).map_or(*placement, |found| found.to)
        };
        self.0.iter().map(destination).collect()
    }

    /// What has another place in `later`. Lectures that have gained or lost their place do not count.
    pub fn transfers_to(&self, later: &Self) -> Vec<Transfer> {
        let moved = |&from: &Placement| Some(Transfer { from, to: later.get(from.lecture)? });
        self.0
            .iter()
            .filter(|&&from| !later.contains(from))
            .filter_map(moved)
            .filter(|one| !self.contains(one.to))
            .collect()
    }
}

/// Of several placements of one lecture at one time, the first is kept.
impl FromIterator<Placement> for Timetable {
    fn from_iter<I: IntoIterator<Item = Placement>>(placements: I) -> Self {
        let mut placements = Vec::from_iter(placements);
        placements.sort_by_key(|placement| (placement.lecture, placement.start()));
        placements.dedup_by_key(|placement| (placement.lecture, placement.start()));
        Self(Arc::new(placements))
    }
}
