//! Where the cells of the timetable lie. The canvas, the week's table, the arrows and the pointer
//! all go by this.

use std::rc::Rc;

use kicktable_model::{Placement, Slot, Term};

use super::lanes::Lanes;
use crate::browser::Size;
use crate::state::Focus;

/// In em. The week's table takes the same from board.css.
const WEEK_HEAD: f64 = 2.0;
const WEEK_SIDE: f64 = 4.0;
const DAY_GAP: f64 = 4.0;

/// A slot, and in the overview a lane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Cell {
    pub(super) slot: Slot,
    pub(super) lane: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Rect {
    pub(super) x: f64,
    pub(super) y: f64,
    pub(super) width: f64,
    pub(super) height: f64,
}

impl Rect {
    pub(super) fn contains(self, (x, y): (f64, f64)) -> bool {
        (self.x..self.x + self.width).contains(&x) && (self.y..self.y + self.height).contains(&y)
    }

    pub(super) fn centre(self) -> (f64, f64) {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }
}

/// Equal cells in a line, with a gap after each group.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Axis {
    pub(super) start: f64,
    pub(super) step: f64,
    count: usize,
    group: usize,
}

impl Axis {
    fn new(start: f64, end: f64, count: usize, group: usize) -> Self {
        let (count, group) = (count.max(1), group.max(1));
        let gaps = (count.div_ceil(group) - 1) as f64 * DAY_GAP;
        Self { start, step: (end - start - gaps).max(1.0) / count as f64, count, group }
    }

    pub(super) fn offset(&self, index: usize) -> f64 {
        self.start + index as f64 * self.step + (index / self.group) as f64 * DAY_GAP
    }

    fn index_at(&self, pixel: f64) -> Option<usize> {
        let (along, stride) = (pixel - self.start, self.group as f64 * self.step + DAY_GAP);
        let within = ((along % stride / self.step) as usize).min(self.group - 1);
        Some((along / stride) as usize * self.group + within)
            .filter(|&index| along >= 0.0 && index < self.count)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layout {
    /// The overview, with a row for each room.
    RoomsDown,
    /// The overview, with a column for each room.
    RoomsAcross,
    /// A column for each day and a row for each period.
    Week,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Grid {
    pub(super) lanes: Rc<Lanes>,
    pub(super) layout: Layout,
    pub(super) columns: Axis,
    pub(super) rows: Axis,
    pub(super) size: Size,
    periods: usize,
}

impl Grid {
    pub(super) fn new(term: &Term, lanes: &Rc<Lanes>, focus: Focus, size: Size) -> Self {
        let Size { width, height, em } = size;
        let (days, periods, rooms) = (term.week.days.len(), term.week.periods.len(), lanes.names.len());
        let slots = days * periods;
        let grid =
            |layout, columns, rows| Self { lanes: lanes.clone(), layout, columns, rows, size, periods };
        if focus != Focus::Overview {
            let columns = Axis::new(WEEK_SIDE * em, width, days, days);
            return grid(Layout::Week, columns, Axis::new(WEEK_HEAD * em, height, periods, periods));
        }
        let longest = lanes.names.iter().map(|name| name.chars().count()).max().unwrap_or(0);
        let names = (longest as f64 * 0.58 + 1.0) * em;
        let columns = Axis::new(names.min(width * 0.2), width, slots, periods);
        let down = grid(Layout::RoomsDown, columns, Axis::new(2.8 * em, height, rooms, rooms));
        let columns = Axis::new(3.0 * em, width, rooms, rooms);
        let across = grid(Layout::RoomsAcross, columns, Axis::new(1.6 * em, height, slots, periods));
        // Rows of rooms read best, so the grid turns only when they get too thin.
        let thinnest = |grid: &Self| grid.columns.step.min(grid.rows.step);
        if down.rows.step < 0.7 * em && thinnest(&across) > 1.2 * thinnest(&down) { across } else { down }
    }

    /// The one in which the lecture starts.
    pub(super) fn cell_of(&self, lecture: Placement) -> Cell {
        Cell { slot: lecture.start(), lane: (self.layout != Layout::Week).then(|| self.lanes.of(lecture)) }
    }

    /// All the cells that a lecture fills.
    pub(super) fn block(&self, term: &Term, lecture: Placement) -> Rect {
        let (first, periods) = (self.rect(self.cell_of(lecture)), lecture.periods(term).len() as f64);
        match self.layout {
            Layout::RoomsDown => Rect { width: first.width * periods, ..first },
            Layout::RoomsAcross | Layout::Week => Rect { height: first.height * periods, ..first },
        }
    }

    fn position(&self, Cell { slot, lane }: Cell) -> (usize, usize) {
        let (day, period) = (usize::from(slot.day), usize::from(slot.period));
        let (time, lane) = (day * self.periods + period, lane.unwrap_or(0));
        match self.layout {
            Layout::RoomsDown => (time, lane),
            Layout::RoomsAcross => (lane, time),
            Layout::Week => (day, period),
        }
    }

    pub(super) fn cell(&self, column: usize, row: usize) -> Cell {
        let (time, lane) = match self.layout {
            Layout::RoomsDown => (column, Some(row)),
            Layout::RoomsAcross => (row, Some(column)),
            Layout::Week => (column * self.periods + row, None),
        };
        let slot = Slot { day: (time / self.periods) as u8, period: (time % self.periods) as u8 };
        Cell { slot, lane }
    }

    pub(super) fn cell_at(&self, (x, y): (f64, f64)) -> Option<Cell> {
        Some(self.cell(self.columns.index_at(x)?, self.rows.index_at(y)?))
    }

    /// The cell so many columns and rows away, or the last before the edge.
    pub(super) fn beside(&self, cell: Cell, (right, down): (isize, isize)) -> Cell {
        let (column, row) = self.position(cell);
        let along = |axis: Axis, index: usize, by| index.saturating_add_signed(by).min(axis.count - 1);
        self.cell(along(self.columns, column, right), along(self.rows, row, down))
    }

    pub(super) fn rect(&self, cell: Cell) -> Rect {
        let (column, row) = self.position(cell);
        let (x, y) = (self.columns.offset(column), self.rows.offset(row));
        Rect { x, y, width: self.columns.step, height: self.rows.step }
    }
}

#[cfg(test)]
mod tests {
    use kicktable_examples::Example;
    use kicktable_model::{Room, RoomId};

    use super::*;

    #[test]
    fn every_cell_is_found_where_it_is_drawn() {
        let term =
            Term { rooms: vec![Room::default(); 130], ..Term::clone(&Example::Faculty.problem().term) };
        let lanes = Rc::new(Lanes::new(&term, false));
        let mut layouts = Vec::new();
        for (focus, height) in
            [(Focus::Overview, 2000.0), (Focus::Overview, 300.0), (Focus::Room(RoomId(0)), 300.0)]
        {
            let grid = Grid::new(&term, &lanes, focus, Size { width: 700.0, height, em: 11.0 });
            layouts.push(grid.layout);
            for column in 0..grid.columns.count {
                for cell in (0..grid.rows.count).map(|row| grid.cell(column, row)) {
                    assert_eq!(grid.cell_at(grid.rect(cell).centre()), Some(cell));
                }
            }
            assert_eq!([(1.0, 1.0), (710.0, 100.0)].map(|point| grid.cell_at(point)), [None, None]);
        }
        assert_eq!(layouts, [Layout::RoomsDown, Layout::RoomsAcross, Layout::Week]);
    }
}
