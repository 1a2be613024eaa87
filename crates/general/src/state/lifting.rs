//! Lectures that are out of the grid for a moment, so that others can be priced without them.
//!
//! Whoever lifts a lecture puts it back where it was before the state is used for anything else. Rules
//! that link lectures still see a lifted one in its old place.

use kicktable_search::Score;

use super::{Spot, State};

impl State {
    pub(crate) fn lift(&mut self, lecture: u16) {
        let spot = self.spot(lecture);
        self.toggle_time::<false>(lecture, spot);
        self.toggle_room::<false>(lecture, spot);
    }

    pub(crate) fn put_back(&mut self, lecture: u16, spot: Spot) {
        self.toggle_time::<true>(lecture, spot);
        self.toggle_room::<true>(lecture, spot);
        self.put(lecture, spot);
    }

    /// The best room for a lifted lecture at this start.
    pub(crate) fn spot_at(&self, lecture: u16, own_room: u16, start: u16, salt: u32) -> Spot {
        Spot { start, room: self.best_room(lecture, own_room, start, salt) }
    }

    /// What a lifted lecture would add there, with the whole score of each rule that reads it.
    pub(crate) fn price_at(&mut self, lecture: u16, spot: Spot) -> Score {
        let before = self.load.score;
        self.put_back(lecture, spot);
        let (tables, facts) = (&self.tables, self.tables.lecture(lecture));
        let trackers =
            facts.rows.iter().flat_map(|&row| &tables.rows[row as usize].trackers).chain(&facts.time_links);
        let score_of = |&tracker: &u32| {
            let (unit, units) = (tables.trackers[tracker as usize].unit, i64::from(self.read(tracker).units));
            Score { violations: units * unit.violations, cost: units * unit.cost }
        };
        let price = self.load.score - before + trackers.map(score_of).sum();
        self.lift(lecture);
        price
    }
}
