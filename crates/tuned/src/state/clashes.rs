//! Conflicts and availability.

use super::{Shift, Tables};

/// The courses in one period that conflict with a given course: how many, in the low half, and
/// the sum of their numbers, in the high half. The sum names a lone rival without a search.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Rivals(u32);

impl Rivals {
    #[inline]
    fn just(course: u16) -> u32 {
        u32::from(course) << 16 | 1
    }

    #[inline]
    pub(crate) fn count(self) -> u16 {
        self.0 as u16
    }

    #[inline]
    pub(crate) fn without(self, course: u16) -> Self {
        Self(self.0.wrapping_sub(Self::just(course)))
    }

    /// The rival, if the count is 1.
    #[inline]
    pub(crate) fn lone(self) -> u16 {
        (self.0 >> 16) as u16
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Clashes {
    /// By course and period.
    rivals: Vec<Rivals>,
    /// Conflicts, and lectures in closed periods, by day.
    by_day: Vec<i64>,
}

impl Clashes {
    pub(super) fn new(tables: &Tables) -> Self {
        let rivals = vec![Rivals::default(); tables.courses.len() * tables.slots.len()];
        Self { rivals, by_day: vec![0; tables.days] }
    }

    #[inline]
    pub(crate) fn at(&self, tables: &Tables, course: u16, period: u16) -> Rivals {
        self.rivals[tables.course_period(course, period)]
    }

    #[inline]
    pub(super) fn on_day(&self, day: usize) -> i64 {
        self.by_day[day]
    }

    /// The violations that a lecture of the course has, or would have, in the period.
    #[inline]
    pub(super) fn violations(&self, tables: &Tables, course: u16, period: u16) -> i64 {
        let is_closed = !tables.open.contains(course.into(), period.into());
        i64::from(self.at(tables, course, period).count()) + i64::from(is_closed)
    }

    pub(super) fn add(&mut self, tables: &Tables, course: u16, period: u16) -> i64 {
        tables.conflicts.for_each(course.into(), |other| {
            let rivals = &mut self.rivals[tables.course_period(other as u16, period)].0;
            *rivals = rivals.wrapping_add(Rivals::just(course));
        });
        let violations = self.violations(tables, course, period);
        self.by_day[tables.day(period)] += violations;
        violations
    }

    pub(super) fn remove(&mut self, tables: &Tables, course: u16, period: u16) {
        tables.conflicts.for_each(course.into(), |other| {
            let rivals = &mut self.rivals[tables.course_period(other as u16, period)];
            *rivals = rivals.without(course);
        });
        self.by_day[tables.day(period)] -= self.violations(tables, course, period);
    }

    #[inline]
    pub(super) fn retime(&mut self, tables: &Tables, &Shift { course, from, to, .. }: &Shift) -> i64 {
        let (rivals, mark) = (self.rivals.as_mut_slice(), Rivals::just(course));
        tables.conflicts.for_each(course.into(), |other| {
            let left = &mut rivals[tables.course_period(other as u16, from.period)].0;
            *left = left.wrapping_sub(mark);
            let entered = &mut rivals[tables.course_period(other as u16, to.period)].0;
            *entered = entered.wrapping_add(mark);
        });
        let [before, after] = [from, to].map(|cell| self.violations(tables, course, cell.period));
        self.by_day[tables.day(from.period)] -= before;
        self.by_day[tables.day(to.period)] += after;
        after - before
    }
}
