//! The search state: a timetable with running totals, so that a move is costed without rescoring.
//!
//! Each family of constraints keeps its own totals, in its own module. Courses, periods and rooms
//! are 16-bit positions in [`Tables`], where rooms are ordered by size.

mod adjacency;
mod clashes;
mod curricula;
mod day_cost;
mod delta;
mod grid;
mod lifting;
mod room_use;
mod rooms;
mod seating;
mod solution;
mod spread;
mod tables;
mod violators;
mod zone;

use std::sync::Arc;

use adjacency::Adjacency;
use clashes::Clashes;
use curricula::Curricula;
pub(crate) use delta::Bound;
use grid::Place;
pub(crate) use grid::{Cell, Grid, Shift};
use kicktable_model::{LectureId, Score, Term};
use rooms::Rooms;
pub(crate) use seating::Seating;
pub use solution::Solution;
use spread::Spread;
pub(crate) use tables::DISPLACEMENT_COST;
pub(crate) use tables::Tables;
use violators::Violators;
pub(crate) use zone::Zone;

use crate::instance::Instance;

/// A timetable under search.
#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub(crate) tables: Tables,
    pub(crate) grid: Grid,
    /// By lecture, which of the term's it is.
    pub(crate) ids: Vec<LectureId>,
    /// Only synergy reads it.
    pub(crate) term: Arc<Term>,
    pub(crate) clashes: Clashes,
    pub(crate) rooms: Rooms,
    pub(crate) spread: Spread,
    curricula: Curricula,
    adjacency: Adjacency,
    /// Kept while the runner leaves rooms until later.
    pub(crate) seating: Option<Seating>,
    /// Kept while the runner works zone by zone.
    pub(crate) zone: Option<Zone>,
    pub(crate) violators: Violators,
    pub(crate) score: Score,
    /// The lectures that are not pinned.
    pub(crate) movable: Vec<u32>,
    /// The tentative moves' shifts, and where each move's begin.
    pub(crate) journal: Vec<Shift>,
    pub(crate) journal_marks: Vec<usize>,
    pub(crate) scratch: Scratch,
}

/// Room to work in, so that no move allocates.
#[derive(Clone, Debug, Default)]
pub(crate) struct Scratch {
    /// The shifts of the move in hand.
    pub(crate) shifts: Vec<Shift>,
    /// The vacant rooms of two periods.
    pub(crate) vacant: Vec<u64>,
}

impl PartialEq for Scratch {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl State {
    fn with_tables(tables: Tables, instance: &Instance, places: Vec<Place>, ids: Vec<LectureId>) -> Self {
        let grid = Grid::new(&tables, places);
        // No move mends these: lectures that are left out, and students whom no room holds.
        let unmendable = |&Place { course, .. }: &Place| {
            i64::from(instance.outlines[usize::from(course)].students) - tables.course(course).students
        };
        let violations = (instance.term.lectures.len() - ids.len()) as i64
            + grid.places.iter().map(unmendable).sum::<i64>();
        let (mut clashes, mut rooms) = (Clashes::new(&tables), Rooms::new(&tables, &grid));
        let (mut spread, mut curricula) = (Spread::new(&tables), Curricula::new(&tables, instance));
        let mut score = Score { violations, cost: spread.total };
        for (lecture, place) in (0..).zip(&grid.places) {
            let (course, cell) = (place.course, place.cell);
            score.violations += clashes.add(&tables, course, cell.period);
            score += rooms.add(&tables, lecture, course, cell);
            score.cost +=
                spread.add(&tables, course, cell.period) + curricula.add(&tables, course, cell.period);
        }
        let mut adjacency = Adjacency::new(&tables, instance, &grid);
        score.cost += adjacency.count_all(&tables, &grid);
        let movable = (0..).zip(&grid.places).filter(|(_, place)| !place.is_pinned).map(|(l, _)| l).collect();
        let (violators, journal, journal_marks, scratch) = Default::default();
        let mut state = Self {
            seating: None,
            zone: None,
            violators,
            tables,
            grid,
            ids,
            term: instance.term.clone(),
            clashes,
            rooms,
            spread,
            curricula,
            adjacency,
            score,
            movable,
            journal,
            journal_marks,
            scratch,
        };
        state.list_violators();
        state
    }

    /// Makes all of `shifts` at once, and updates every total.
    fn shift(&mut self, shifts: &[Shift]) {
        let Self { tables, grid, score, .. } = self;
        let retimed = || shifts.iter().filter(|shift| shift.from.period != shift.to.period);
        // Everything leaves before anything arrives, so that a swap never passes through a clash.
        for shift in retimed() {
            score.violations += self.clashes.retime(tables, shift);
            score.cost += self.spread.retime(tables, shift);
            score.cost += self.curricula.remove(tables, shift.course, shift.from.period);
        }
        for shift in retimed() {
            score.cost += self.curricula.add(tables, shift.course, shift.to.period);
        }
        for shift in shifts {
            *score += self.rooms.remove(tables, shift.lecture, shift.course, shift.from);
            *score += self.rooms.add(tables, shift.lecture, shift.course, shift.to);
        }
        if let Some(seating) = &mut self.seating {
            seating.shift(shifts);
        }
        if self.adjacency.is_weighed() {
            score.cost += self.adjacency.shift(tables, grid, shifts);
        } else {
            grid.shift(tables, shifts.iter().copied());
        }
    }

    #[inline]
    pub(crate) fn shift_tentatively(&mut self, shifts: &[Shift]) {
        self.journal_marks.push(self.journal.len());
        // A call to copy memory costs more than these few pushes.
        shifts.iter().for_each(|&shift| self.journal.push(shift));
        self.shift(shifts);
    }

    /// Takes back the last tentative move.
    pub(crate) fn undo_shifts(&mut self) {
        let Some(mark) = self.journal_marks.pop() else { return };
        let mut journal = std::mem::take(&mut self.journal);
        journal[mark..].iter_mut().for_each(|shift| *shift = shift.reversed());
        self.shift(&journal[mark..]);
        journal.truncate(mark);
        self.journal = journal;
    }

    /// Where travel counts, the building in which a lecture of the course would cause least.
    #[inline]
    pub(crate) fn building_for(&self, course: u16, period: u16) -> Option<u16> {
        self.adjacency.likeliest_building(&self.tables, &self.grid, course, period)
    }

    #[inline]
    pub(crate) fn commit_shifts(&mut self) {
        if self.score.violations > 0 || !self.violators.lectures.is_empty() {
            self.review_violators();
        }
        self.journal.clear();
        self.journal_marks.clear();
    }

    /// While rooms wait, the cost of the times and of the students who would have to stand.
    #[inline]
    pub(crate) fn cost_of_times(&self) -> Option<i64> {
        let standing = self.seating.as_ref()?.total * self.tables.standing_score.cost;
        Some(self.spread.total + self.curricula.total + standing)
    }
}
