//! The features that the paper's Table 1 gives for an instance.

use crate::Instance;
use crate::conflicts::conflict_matrix;

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Statistics {
    pub courses: usize,
    pub periods: usize,
    pub lectures: usize,
    pub rooms: usize,
    pub curricula: usize,
    /// The share of the conflict matrix that is set, with each pair counted once, as in the paper.
    pub conflict_density: f64,
    /// The share of rooms and periods that the lectures fill.
    pub occupancy: f64,
}

impl Statistics {
    pub fn of(instance: &Instance, teachers_clash: bool) -> Self {
        let (courses, rooms) = (instance.courses.len(), instance.rooms.len());
        let (periods, lectures) = (instance.week.slot_count(), instance.lecture_count());
        let pairs = conflict_matrix(instance, teachers_clash).count() / 2;
        let share = |part: usize, whole: usize| if whole == 0 { 0.0 } else { part as f64 / whole as f64 };
        Self {
            courses,
            periods,
            lectures,
            rooms,
            curricula: instance.curricula.len(),
            conflict_density: share(pairs, courses * courses.saturating_sub(1)),
            occupancy: share(lectures, rooms * periods),
        }
    }
}
