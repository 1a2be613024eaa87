//! The costs that depend on the rooms of neighbouring lectures: travel and double lectures.

use kicktable_model::bits::{SparseMatrix, for_each_one};

use super::{Grid, Shift, Tables};
use crate::Instance;
use kicktable_model::Constraint;

/// How many curricula two courses share, a course with itself included.
#[derive(Clone, Debug, PartialEq)]
struct Shared {
    any: SparseMatrix,
    /// One for each set bit of `any`, in order.
    counts: Vec<u16>,
}

impl Shared {
    fn new(instance: &Instance) -> Self {
        let courses = instance.outlines.len();
        let mut curricula = vec![Vec::new(); courses];
        for members in &instance.curricula {
            members.iter().for_each(|&course| curricula[course].push(members));
        }
        let (mut counts, mut tally) = (Vec::new(), vec![0; courses]);
        let any = SparseMatrix::new(courses, courses, |course, row| {
            for &other in curricula[course].iter().copied().flatten() {
                row[other / 64] |= 1 << (other % 64);
                tally[other] += 1;
            }
            for_each_one(row.iter().copied(), |other| counts.push(std::mem::take(&mut tally[other])));
        });
        Self { any, counts }
    }

    /// Visits each course of `among` that shares curricula with `course`, with how many.
    #[inline]
    fn for_each(&self, course: usize, among: &[u64], mut visit: impl FnMut(u16, i64)) {
        self.any.for_each_among(course, among, |other, word| {
            let earlier = (word.bits & ((1 << (other % 64)) - 1)).count_ones();
            visit(other as u16, self.counts[(word.rank + earlier) as usize].into());
        });
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Adjacency {
    travel_weight: i64,
    double_weight: i64,
    /// Present if travel can cost anything.
    shared: Option<Shared>,
    /// By lecture, the cost of the journeys to and from it.
    travel: Vec<i64>,
    /// By course, the cost of its unpaired lectures.
    unpaired: Vec<i64>,
}

impl Adjacency {
    pub(super) fn new(tables: &Tables, instance: &Instance, grid: &Grid) -> Self {
        let travel_weight = instance.weights.soft_weight(Constraint::TravelDistance);
        let can_travel = travel_weight > 0 && tables.rooms.iter().any(|room| room.building > 0);
        Self {
            travel_weight,
            double_weight: instance.weights.soft_weight(Constraint::DoubleLectures),
            shared: can_travel.then(|| Shared::new(instance)),
            travel: vec![0; grid.places.len()],
            unpaired: vec![0; tables.courses.len()],
        }
    }

    #[inline]
    pub(super) fn is_weighed(&self) -> bool {
        self.shared.is_some() || self.double_weight > 0
    }

    pub(super) fn count_all(&mut self, tables: &Tables, grid: &Grid) -> i64 {
        for lecture in 0..self.travel.len() {
            let cost = &mut self.travel[lecture];
            journeys(&self.shared, tables, grid, lecture as u32, |_, count| {
                *cost += count * self.travel_weight
            });
        }
        self.unpaired =
            (0..self.unpaired.len()).map(|course| self.unpaired_cost(tables, grid, course as u16)).collect();
        self.travel.iter().sum::<i64>() / 2 + self.unpaired.iter().sum::<i64>()
    }

    /// The most that these shifts can gain.
    #[inline(always)]
    pub(super) fn most_gain(&self, shifts: &[Shift]) -> i64 {
        if !self.is_weighed() {
            return 0;
        }
        shifts
            .iter()
            .map(|shift| self.travel[shift.lecture as usize] + self.unpaired[usize::from(shift.course)])
            .sum::<i64>()
    }

    /// The change in cost. The grid is shifted to see it, and shifted back.
    pub(super) fn delta(&self, tables: &Tables, grid: &mut Grid, shifts: &[Shift]) -> i64 {
        let before = if self.most_gain(shifts) == 0 { 0 } else { self.cost_around(tables, grid, shifts) };
        grid.shift(tables, shifts.iter().copied());
        let after = self.cost_around(tables, grid, shifts);
        grid.shift(tables, shifts.iter().map(|shift| shift.reversed()));
        after - before
    }

    /// All the cost in which the shifted lectures have a part.
    #[inline]
    fn cost_around(&self, tables: &Tables, grid: &Grid, shifts: &[Shift]) -> i64 {
        let mut cost = 0;
        for (index, shift) in shifts.iter().enumerate() {
            let earlier = &shifts[..index];
            journeys(&self.shared, tables, grid, shift.lecture, |other, count| {
                cost += count
                    * self.travel_weight
                    * i64::from(earlier.iter().all(|shift| shift.lecture != other));
            });
            if self.double_weight > 0 && earlier.iter().all(|other| other.course != shift.course) {
                cost += self.unpaired_cost(tables, grid, shift.course);
            }
        }
        cost
    }

    /// Shifts the grid, and returns the change in cost.
    pub(super) fn shift(&mut self, tables: &Tables, grid: &mut Grid, shifts: &[Shift]) -> i64 {
        let mut delta = self.book_travel(tables, grid, shifts, -1);
        grid.shift(tables, shifts.iter().copied());
        delta += self.book_travel(tables, grid, shifts, 1);
        for shift in shifts {
            let cost = self.unpaired_cost(tables, grid, shift.course);
            delta += cost - std::mem::replace(&mut self.unpaired[usize::from(shift.course)], cost);
        }
        delta
    }

    /// Adds or subtracts the journeys of the shifted lectures, at both of their ends.
    fn book_travel(&mut self, tables: &Tables, grid: &Grid, shifts: &[Shift], sign: i64) -> i64 {
        let mut booked = 0;
        for (index, shift) in shifts.iter().enumerate() {
            journeys(&self.shared, tables, grid, shift.lecture, |other, count| {
                if count > 0 && shifts[..index].iter().all(|earlier| earlier.lecture != other) {
                    let cost = sign * count * self.travel_weight;
                    self.travel[shift.lecture as usize] += cost;
                    self.travel[other as usize] += cost;
                    booked += cost;
                }
            });
        }
        booked
    }

    #[inline]
    fn unpaired_cost(&self, tables: &Tables, grid: &Grid, course: u16) -> i64 {
        if self.double_weight == 0 || !tables.course(course).double_lectures {
            return 0;
        }
        let lectures = grid.lectures_of(course);
        let places = &grid.places[lectures.start as usize..lectures.end as usize];
        let day_bit = |period| 1_u64 << tables.day(period);
        let (_, shared_days) = places
            .iter()
            .map(|place| day_bit(place.cell.period))
            .fold((0, 0), |(once, twice), day| (once | day, twice | once & day));
        let on_shared_days =
            places.iter().map(|place| place.cell).filter(|cell| shared_days & day_bit(cell.period) != 0);
        let unpaired = on_shared_days.filter(|cell| {
            let beside =
                tables.neighbours(cell.period).filter_map(|period| grid.lecture_at(tables, course, period));
            beside.map(|other| grid.place(other).cell.room).all(|room| room != cell.room)
        });
        unpaired.count() as i64 * self.double_weight
    }

    /// The building of the lecture beside `period` that shares the most curricula with the course.
    pub(super) fn likeliest_building(
        &self,
        tables: &Tables,
        grid: &Grid,
        course: u16,
        period: u16,
    ) -> Option<u16> {
        let mut likeliest = None;
        beside(self.shared.as_ref()?, tables, grid, (course, period), |other, count| {
            likeliest = likeliest.max(Some((count, tables.building(grid.place(other).cell.room))));
        });
        likeliest.map(|(_, building)| building)
    }
}

/// Visits each lecture beside `lecture`, with how many curricula change building between the two.
#[inline]
fn journeys(
    shared: &Option<Shared>,
    tables: &Tables,
    grid: &Grid,
    lecture: u32,
    mut visit: impl FnMut(u32, i64),
) {
    let Some(shared) = shared else { return };
    let place = grid.place(lecture);
    let building = tables.building(place.cell.room);
    beside(shared, tables, grid, (place.course, place.cell.period), |other, count| {
        visit(other, count * i64::from(tables.building(grid.place(other).cell.room) != building));
    });
}

/// Visits each lecture just before or after a period, with the curricula that it shares with a course.
#[inline]
fn beside(
    shared: &Shared,
    tables: &Tables,
    grid: &Grid,
    (course, period): (u16, u16),
    mut visit: impl FnMut(u32, i64),
) {
    for period in tables.neighbours(period) {
        shared.for_each(course.into(), grid.taught.row(period.into()), |other, count| {
            grid.lecture_at(tables, other, period).into_iter().for_each(|lecture| visit(lecture, count));
        });
    }
}
