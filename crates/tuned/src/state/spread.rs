//! Minimum working days.

use super::tables::CourseFacts;
use super::{Shift, Tables};
use kicktable_model::limits::DAYS;

#[derive(Clone, Copy, Debug, PartialEq)]
struct CourseDays {
    /// On each day.
    lectures: [u8; DAYS],
    /// The minimum less the days in use. It is negative when there are days to spare.
    shortfall: i64,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Spread {
    courses: Vec<CourseDays>,
    pub(super) total: i64,
}

impl Spread {
    pub(super) fn new(tables: &Tables) -> Self {
        let empty = |course: &CourseFacts| CourseDays { lectures: [0; DAYS], shortfall: course.min_days };
        let total = tables.courses.iter().map(|course| course.min_days * tables.min_days_weight).sum();
        Self { courses: tables.courses.iter().map(empty).collect(), total }
    }

    pub(super) fn short_courses(&self, tables: &Tables) -> impl Iterator<Item = u16> {
        let short = (0..).zip(&self.courses).filter(|(_, days)| days.shortfall * tables.min_days_weight > 0);
        short.map(|(course, _)| course)
    }

    pub(super) fn add(&mut self, tables: &Tables, course: u16, period: u16) -> i64 {
        let days = &mut self.courses[usize::from(course)];
        let before = days.shortfall.max(0);
        days.lectures[tables.day(period)] += 1;
        days.shortfall -= i64::from(days.lectures[tables.day(period)] == 1);
        let delta = (days.shortfall.max(0) - before) * tables.min_days_weight;
        self.total += delta;
        delta
    }

    #[inline]
    pub(crate) fn delta(&self, tables: &Tables, course: u16, (from, to): (usize, usize)) -> i64 {
        let days = &self.courses[usize::from(course)];
        (days.shortfall_after(from, to).max(0) - days.shortfall.max(0)) * tables.min_days_weight
    }

    #[inline]
    pub(super) fn retime(&mut self, tables: &Tables, shift: &Shift) -> i64 {
        let (from, to) = (tables.day(shift.from.period), tables.day(shift.to.period));
        let delta = self.delta(tables, shift.course, (from, to));
        let days = &mut self.courses[usize::from(shift.course)];
        days.shortfall = days.shortfall_after(from, to);
        days.lectures[from] -= 1;
        days.lectures[to] += 1;
        self.total += delta;
        delta
    }
}

impl CourseDays {
    #[inline]
    fn shortfall_after(&self, from: usize, to: usize) -> i64 {
        let change = i64::from(self.lectures[from] == 1) - i64::from(self.lectures[to] == 0);
        self.shortfall + change * i64::from(from != to)
    }
}
