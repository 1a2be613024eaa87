//! What seats would cost if each period's largest course had the largest room, and so on down.
//!
//! No other choice of rooms leaves fewer students standing, so times can be judged before rooms are.

use kicktable_model::bits::{BitMatrix, for_each_one};

use super::{Grid, Shift, Tables};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Seating {
    /// By course, its place in order of size, the largest first.
    ranks: Vec<u16>,
    /// By rank, and by room from the largest down.
    students: Vec<i64>,
    seats: Vec<i64>,
    /// Periods by ranks.
    taught: BitMatrix,
    /// By period.
    standing: Vec<i64>,
    pub(super) total: i64,
}

impl Seating {
    pub(crate) fn new(tables: &Tables, grid: &Grid) -> Self {
        let mut by_size = Vec::from_iter(0..tables.courses.len() as u16);
        by_size.sort_by_key(|&course| -tables.course(course).students);
        let mut ranks = vec![0; by_size.len()];
        (0..).zip(&by_size).for_each(|(rank, &course)| ranks[usize::from(course)] = rank);
        let mut taught = BitMatrix::new(tables.slots.len(), ranks.len());
        grid.places.iter().for_each(|place| {
            taught.insert(place.cell.period.into(), ranks[usize::from(place.course)].into())
        });
        let students = by_size.iter().map(|&course| tables.course(course).students).collect();
        let seats = tables.rooms.iter().rev().map(|room| room.seats).collect();
        let mut seating = Self { ranks, students, seats, taught, standing: Vec::new(), total: 0 };
        seating.standing = (0..tables.slots.len() as u16).map(|period| seating.count(period).0).collect();
        seating.total = seating.standing.iter().sum();
        seating
    }

    /// The students who stand, and whether each lecture has a room.
    #[inline]
    fn count(&self, period: u16) -> (i64, bool) {
        let (mut standing, mut lectures) = (0, 0);
        for_each_one(self.taught.row(period.into()).iter().copied(), |rank| {
            standing += (self.students[rank] - self.seats.get(lectures).unwrap_or(&0)).max(0);
            lectures += 1;
        });
        (standing, lectures <= self.seats.len())
    }

    #[inline]
    fn mark(&mut self, shifts: impl Iterator<Item = Shift> + Clone) {
        let rank = |shift: Shift| usize::from(self.ranks[usize::from(shift.course)]);
        shifts.clone().for_each(|shift| self.taught.remove(shift.from.period.into(), rank(shift)));
        shifts.for_each(|shift| self.taught.insert(shift.to.period.into(), rank(shift)));
    }

    pub(super) fn shift(&mut self, shifts: &[Shift]) {
        self.mark(shifts.iter().copied());
        let retimed = shifts.iter().filter(|shift| shift.from.period != shift.to.period);
        let mut last = [u16::MAX; 2];
        for shift in retimed {
            // A chain's shifts are all between the same two periods.
            let periods = [shift.from.period.min(shift.to.period), shift.from.period.max(shift.to.period)];
            if std::mem::replace(&mut last, periods) != periods {
                for period in periods {
                    let standing = self.count(period).0;
                    self.total +=
                        standing - std::mem::replace(&mut self.standing[usize::from(period)], standing);
                }
            }
        }
    }

    #[inline]
    pub(super) fn standing_in(&self, periods: &[u16]) -> i64 {
        periods.iter().map(|&period| self.standing[usize::from(period)]).sum()
    }

    /// In the periods that the shifts touch, unless one would have too few rooms.
    #[inline]
    pub(super) fn standing_after(&mut self, shifts: &[Shift], periods: &[u16]) -> Option<i64> {
        self.mark(shifts.iter().copied());
        let standing = periods
            .iter()
            .map(|&period| self.count(period))
            .map(|(standing, fits)| fits.then_some(standing))
            .sum();
        self.mark(shifts.iter().map(|shift| shift.reversed()));
        standing
    }
}
