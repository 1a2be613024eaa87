//! Whole timetables in and out of the search state.

use kicktable_model::{LectureId, Placement, Timetable};
use kicktable_search::Random;

use super::grid::Place;
use super::{Cell, Shift, State, Tables};
use crate::housing::housed;
use crate::instance::Instance;

/// A compact copy of a state's timetable, which only that state can read.
#[derive(Clone, Debug, PartialEq)]
pub struct Solution(pub(crate) Vec<Cell>);

impl State {
    /// A state in the paper's search space: each course has its lectures, in distinct periods open to it.
    ///
    /// It holds the pins, then as much of `start` as belongs in that space, and places the rest at
    /// random. Lectures for which no open period is left stay out, and count as violations.
    /// In a repair, each lecture that is not where `start` has one of its course pays a price.
    pub(crate) fn completing(
        instance: &Instance,
        start: &Timetable,
        is_repair: bool,
        random: &mut Random,
    ) -> Self {
        let start = housed(instance, start);
        let tables = Tables::new(instance, is_repair.then_some(&start));
        let (mut places, mut ids) = (Vec::new(), Vec::new());
        for course in 0..tables.courses.len() as u16 {
            for (id, cell) in seated(&tables, course, [instance.pins, &start], random) {
                places.push(Place { course, cell, is_pinned: instance.pins.get(id).is_some() });
                ids.push(id);
            }
        }
        Self::with_tables(tables, instance, places, ids)
    }

    /// A new random place for every lecture that is not pinned.
    pub(crate) fn random_solution(&self, random: &mut Random) -> Solution {
        let mut solution = self.solution();
        for course in 0..self.tables.courses.len() as u16 {
            let (mut cells, free) = self.pinned_and_free(course);
            let pins = cells.len();
            fill_at_random(&self.tables, course, &mut cells, pins + free.len(), random);
            free.iter().zip(&cells[pins..]).for_each(|(&lecture, &cell)| solution.0[lecture as usize] = cell);
        }
        solution
    }

    /// The timetable without its tentative moves.
    pub(crate) fn solution(&self) -> Solution {
        let mut cells: Vec<_> = self.grid.places.iter().map(|place| place.cell).collect();
        self.journal.iter().rev().for_each(|shift| cells[shift.lecture as usize] = shift.from);
        Solution(cells)
    }

    pub(crate) fn adopt(&mut self, solution: &Solution) {
        let all = (0..).zip(&solution.0).map(|(lecture, &cell)| self.grid.sending(lecture, cell));
        let shifts: Vec<_> = all.filter(|shift| shift.from != shift.to).collect();
        // A course at a time: its lectures may trade periods, and a long list is slow to cost.
        shifts.chunk_by(|a: &Shift, b| a.course == b.course).for_each(|shifts| self.shift(shifts));
        self.list_violators();
    }

    pub(crate) fn placement(&self, lecture: u32, cell: Cell) -> Placement {
        self.tables.placement(self.ids[lecture as usize], cell)
    }

    /// It goes by course and time, so it does not matter which of a course's lectures has which place.
    pub(crate) fn solution_of(&self, timetable: &Timetable) -> Option<Solution> {
        let mut solution = self.solution();
        for course in 0..self.tables.courses.len() as u16 {
            let (pinned, free) = self.pinned_and_free(course);
            let placements =
                self.tables.lectures[usize::from(course)].iter().flat_map(|&id| timetable.of(id));
            let mut cells =
                Vec::from_iter(placements.filter_map(|&placement| self.tables.cell_of(placement)));
            cells.retain(|cell| !pinned.contains(cell));
            cells.sort();
            (cells.len() == free.len()).then_some(())?;
            free.into_iter().zip(cells).for_each(|(lecture, cell)| solution.0[lecture as usize] = cell);
        }
        Some(solution)
    }

    /// The cells of a course's pins, and its other lectures.
    fn pinned_and_free(&self, course: u16) -> (Vec<Cell>, Vec<u32>) {
        let (pinned, free): (Vec<_>, _) =
            self.grid.lectures_of(course).partition(|&lecture| self.grid.place(lecture).is_pinned);
        (pinned.into_iter().map(|lecture| self.grid.place(lecture).cell).collect(), free)
    }

    /// The part of a solution's cost that is paid for displaced lectures.
    pub(crate) fn displacement_cost(&self, solution: &Solution) -> i64 {
        if !self.tables.is_repair() {
            return 0;
        }
        self.courses_in(solution).map(|(course, cell)| self.tables.displacement(course, cell)).sum()
    }

    fn courses_in(&self, solution: &Solution) -> impl Iterator<Item = (u16, Cell)> {
        self.grid.places.iter().map(|place| place.course).zip(solution.0.iter().copied())
    }
}

/// The lectures of a course that find a period, in order of time. Each keeps its own place if it can.
fn seated(
    tables: &Tables,
    course: u16,
    [pins, start]: [&Timetable; 2],
    random: &mut Random,
) -> Vec<(LectureId, Cell)> {
    let own = &tables.lectures[usize::from(course)];
    let cells_in = |timetable: &Timetable| {
        let placements = own.iter().flat_map(|&id| timetable.of(id));
        let mut cells =
            Vec::from_iter(placements.filter_map(|&one| Some((one.lecture, tables.cell_of(one)?))));
        cells.sort_by_key(|(_, cell)| cell.period);
        cells
    };
    let mut seated = cells_in(pins);
    let mut cells = Vec::from_iter(seated.iter().map(|&(_, cell)| cell));
    // Places whose lecture has another already.
    let mut spare = Vec::new();
    for (id, cell) in cells_in(start) {
        let is_usable = tables.open.contains(course.into(), cell.period.into())
            && cells.iter().all(|taken| taken.period != cell.period);
        if is_usable && cells.len() < own.len() {
            cells.push(cell);
            if seated.iter().all(|&(other, _)| other != id) {
                seated.push((id, cell))
            } else {
                spare.push(cell)
            }
        }
    }
    let given = cells.len();
    fill_at_random(tables, course, &mut cells, own.len(), random);
    spare.extend(&cells[given..]);
    spare.sort();
    let unseated =
        Vec::from_iter(own.iter().copied().filter(|&id| seated.iter().all(|&(other, _)| other != id)));
    seated.extend(unseated.into_iter().zip(spare));
    seated.sort_by_key(|(_, cell)| cell.period);
    seated
}

/// Adds random cells, in distinct open periods, until there are `wanted` or none is left.
fn fill_at_random(tables: &Tables, course: u16, cells: &mut Vec<Cell>, wanted: usize, random: &mut Random) {
    let mut periods = tables.course(course).open_periods.to_vec();
    periods.retain(|&period| cells.iter().all(|cell| cell.period != period));
    while cells.len() < wanted && !periods.is_empty() && !tables.rooms.is_empty() {
        let period = periods.swap_remove(random.below(periods.len()));
        cells.push(Cell { period, room: random.below(tables.rooms.len()) as u16 });
    }
}
