//! Lectures that are out of the timetable for a moment, so that others can be priced without them.
//!
//! Only the clashes, the curricula and the rooms are told. Whoever lifts a lecture puts it back where it
//! was before the state is used for anything else, and lifts no other lecture of its course.

use kicktable_search::Score;

use super::{Cell, State};

impl State {
    pub(crate) fn lift(&mut self, lecture: u32, cell: Cell) {
        let (tables, course) = (&self.tables, self.grid.place(lecture).course);
        self.clashes.remove(tables, course, cell.period);
        self.curricula.remove(tables, course, cell.period);
        self.rooms.remove(tables, lecture, course, cell);
    }

    pub(crate) fn put(&mut self, lecture: u32, cell: Cell) {
        let (tables, course) = (&self.tables, self.grid.place(lecture).course);
        self.clashes.add(tables, course, cell.period);
        self.curricula.add(tables, course, cell.period);
        self.rooms.add(tables, lecture, course, cell);
    }

    /// What a lifted lecture would add in a cell, travel and double lectures aside.
    pub(crate) fn price(&mut self, lecture: u32, cell: Cell) -> Score {
        let (tables, place) = (&self.tables, self.grid.place(lecture));
        let violations = self.clashes.violations(tables, place.course, cell.period)
            + i64::from(self.rooms.occupants(tables, cell) > 0);
        let days = (tables.day(place.cell.period), tables.day(cell.period));
        let cost = self.spread.delta(tables, place.course, days)
            + self.curricula.add(tables, place.course, cell.period);
        self.curricula.remove(tables, place.course, cell.period);
        Score { violations, cost } + self.rooms.arrival_score(tables, place.course, cell)
    }
}
