//! Where each lecture is, and which lecture is where.

use std::ops::Range;

use super::Tables;
use kicktable_model::bits::BitMatrix;

/// What a course has in a period, if not a lecture.
const FREE: u32 = u32::MAX;
const CLOSED: u32 = u32::MAX - 1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Cell {
    pub(crate) period: u16,
    pub(crate) room: u16,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Place {
    pub(crate) course: u16,
    pub(crate) cell: Cell,
    pub(crate) is_pinned: bool,
}

/// One lecture's part in a move.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Shift {
    pub(crate) lecture: u32,
    pub(crate) course: u16,
    pub(crate) from: Cell,
    pub(crate) to: Cell,
}

impl Shift {
    #[inline]
    pub(crate) fn reversed(self) -> Self {
        Self { from: self.to, to: self.from, ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Grid {
    /// By lecture. A course's lectures are side by side.
    pub(crate) places: Vec<Place>,
    first_lectures: Vec<u32>,
    /// By course and period: the lecture, `FREE` or `CLOSED`.
    occupancy: Vec<u32>,
    /// Periods by courses.
    pub(crate) taught: BitMatrix,
}

impl Grid {
    pub(super) fn new(tables: &Tables, places: Vec<Place>) -> Self {
        let (courses, periods) = (tables.courses.len() as u16, tables.slots.len() as u16);
        let first_lecture = |course| places.partition_point(|place| place.course < course) as u32;
        let mut grid = Self {
            first_lectures: (0..=courses).map(first_lecture).collect(),
            occupancy: (0..courses).flat_map(|c| (0..periods).map(move |p| vacancy(tables, c, p))).collect(),
            taught: BitMatrix::new(periods.into(), courses.into()),
            places,
        };
        for lecture in 0..grid.places.len() as u32 {
            let Place { course, cell, .. } = grid.place(lecture);
            grid.enter(tables, Shift { lecture, course, from: cell, to: cell });
        }
        grid
    }

    #[inline]
    pub(crate) fn place(&self, lecture: u32) -> Place {
        self.places[lecture as usize]
    }

    #[inline]
    pub(crate) fn lectures_of(&self, course: u16) -> Range<u32> {
        self.first_lectures[usize::from(course)]..self.first_lectures[usize::from(course) + 1]
    }

    #[inline]
    pub(crate) fn lecture_at(&self, tables: &Tables, course: u16, period: u16) -> Option<u32> {
        Some(self.occupancy[tables.course_period(course, period)]).filter(|&lecture| lecture < CLOSED)
    }

    /// Whether the period is open to the course, which has no lecture there yet.
    #[inline]
    pub(crate) fn can_enter(&self, tables: &Tables, course: u16, period: u16) -> bool {
        self.occupancy[tables.course_period(course, period)] == FREE
    }

    /// The shift of a lecture from where it is.
    #[inline]
    pub(crate) fn sending(&self, lecture: u32, to: Cell) -> Shift {
        let place = self.place(lecture);
        Shift { lecture, course: place.course, from: place.cell, to }
    }

    #[inline]
    pub(super) fn shift(&mut self, tables: &Tables, shifts: impl Iterator<Item = Shift> + Clone) {
        for Shift { course, from, .. } in shifts.clone() {
            self.occupancy[tables.course_period(course, from.period)] = vacancy(tables, course, from.period);
            self.taught.remove(from.period.into(), course.into());
        }
        shifts.for_each(|shift| self.enter(tables, shift));
    }

    #[inline]
    fn enter(&mut self, tables: &Tables, shift: Shift) {
        self.places[shift.lecture as usize].cell = shift.to;
        self.occupancy[tables.course_period(shift.course, shift.to.period)] = shift.lecture;
        self.taught.insert(shift.to.period.into(), shift.course.into());
    }
}

#[inline]
fn vacancy(tables: &Tables, course: u16, period: u16) -> u32 {
    if tables.open.contains(course.into(), period.into()) { FREE } else { CLOSED }
}
