//! Whole timetables in and out of the search state.

use kicktable_search::Random;

use super::{Cell, Shift, State, Tables};
use crate::{CourseId, Instance, Lecture, Rules, Timetable};

/// A compact copy of a state's timetable, which only that state can read.
#[derive(Clone, Debug, PartialEq)]
pub struct Placement(Vec<Cell>);

impl State {
    /// A state in the paper's search space: each course has its lectures, in periods open to it.
    ///
    /// It holds the pins, then as much of `start` as belongs in that space, and places the rest at
    /// random. Lectures for which no open period is left stay out, and count as violations.
    /// With an `anchor`, each lecture that is not where that has one pays a price.
    pub(crate) fn completing(
        instance: &Instance,
        rules: &Rules,
        (start, pins): (&Timetable, &Timetable),
        anchor: Option<&Timetable>,
        random: &mut Random,
    ) -> Self {
        let tables = Tables::new(instance, rules, anchor);
        let mut lectures = Vec::new();
        for id in instance.course_ids() {
            let (course, wanted) = (id.0 as u16, instance[id].lectures as usize);
            let is_usable = |lecture: &&Lecture| {
                instance.is_open(id, lecture.slot) && pins.at(id, lecture.slot).is_none()
            };
            let kept = start
                .of_course(id)
                .iter()
                .filter(is_usable)
                .take(wanted.saturating_sub(pins.of_course(id).len()));
            let mut cells: Vec<_> =
                pins.of_course(id).iter().chain(kept).map(|&l| tables.cell_of(l)).collect();
            fill_at_random(&tables, course, &mut cells, wanted, random);
            lectures.extend(cells.into_iter().map(|cell| tables.lecture_in(course, cell)));
        }
        Self::with_tables(tables, (instance, rules), &lectures.into(), pins)
    }

    /// A new random place for every lecture that is not pinned.
    pub(crate) fn random_placement(&self, random: &mut Random) -> Placement {
        let mut placement = self.placement();
        for course in 0..self.tables.courses.len() as u16 {
            let (mut cells, free) = self.pinned_and_free(course);
            let pins = cells.len();
            fill_at_random(&self.tables, course, &mut cells, pins + free.len(), random);
            free.iter()
                .zip(&cells[pins..])
                .for_each(|(&lecture, &cell)| placement.0[lecture as usize] = cell);
        }
        placement
    }

    /// The timetable without its tentative moves.
    pub(crate) fn placement(&self) -> Placement {
        let mut cells: Vec<_> = self.grid.places.iter().map(|place| place.cell).collect();
        self.journal.iter().rev().for_each(|shift| cells[shift.lecture as usize] = shift.from);
        Placement(cells)
    }

    pub(crate) fn adopt(&mut self, placement: &Placement) {
        let all = (0..).zip(&placement.0).map(|(lecture, &cell)| self.grid.sending(lecture, cell));
        let shifts: Vec<_> = all.filter(|shift| shift.from != shift.to).collect();
        // A course at a time: its lectures may trade periods, and a long list is slow to cost.
        shifts.chunk_by(|a: &Shift, b| a.course == b.course).for_each(|shifts| self.shift(shifts));
        self.list_violators();
    }

    pub(crate) fn timetable(&self, placement: &Placement) -> Timetable {
        self.courses_in(placement).map(|(course, cell)| self.tables.lecture_in(course, cell)).collect()
    }

    /// The placement of a timetable that another state of the same instance and pins has found.
    pub(crate) fn placement_of(&self, timetable: &Timetable) -> Option<Placement> {
        let mut placement = self.placement();
        for course in 0..self.tables.courses.len() as u16 {
            let (pinned, free) = self.pinned_and_free(course);
            let cells = timetable
                .of_course(CourseId(course.into()))
                .iter()
                .map(|&lecture| self.tables.cell_of(lecture));
            let mut cells = cells.filter(|cell| !pinned.contains(cell));
            for lecture in free {
                placement.0[lecture as usize] = cells.next()?;
            }
        }
        Some(placement)
    }

    /// The cells of a course's pins, and its other lectures.
    fn pinned_and_free(&self, course: u16) -> (Vec<Cell>, Vec<u32>) {
        let (pinned, free): (Vec<_>, _) =
            self.grid.lectures_of(course).partition(|&lecture| self.grid.place(lecture).is_pinned);
        (pinned.into_iter().map(|lecture| self.grid.place(lecture).cell).collect(), free)
    }

    /// The part of a placement's cost that is paid for displaced lectures.
    pub(crate) fn displacement_cost(&self, placement: &Placement) -> i64 {
        if !self.tables.is_repair() {
            return 0;
        }
        self.courses_in(placement).map(|(course, cell)| self.tables.displacement(course, cell)).sum()
    }

    fn courses_in(&self, placement: &Placement) -> impl Iterator<Item = (u16, Cell)> {
        self.grid.places.iter().map(|place| place.course).zip(placement.0.iter().copied())
    }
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
