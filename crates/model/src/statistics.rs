//! The features that the paper's Table 1 gives for a term.

use crate::bits::SparseMatrix;
use crate::roster::distinct;
use crate::{Problem, RoomNeed};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Statistics {
    pub courses: usize,
    pub periods: usize,
    pub lectures: usize,
    pub rooms: usize,
    pub curricula: usize,
    /// The share of the conflict matrix that is set, with each pair counted once, as in the paper.
    pub conflict_density: f64,
    /// The share of rooms and periods that the lectures fill in the fullest week.
    pub occupancy: f64,
}

impl Statistics {
    pub fn of(problem: &Problem) -> Self {
        let (term, roster) = (&*problem.term, problem.roster());
        let (courses, rooms, periods) = (term.courses.len(), term.rooms.len(), term.week.slot_count());
        let courses_of =
            |person| distinct(roster.lectures_of(person).iter().map(|&id| term[id].course.index()));
        let groups = Vec::from_iter(roster.everyone().filter(|&one| !roster.may_clash(one)).map(courses_of));
        let pairs = SparseMatrix::joining(courses, &groups).count() / 2;
        let in_rooms = Vec::from_iter(term.lecture_ids().filter(|&id| term[id].room == RoomNeed::One));
        let weeks = roster.kinds_of_week().iter();
        let taught = weeks.map(|&week| term.periods_of(&roster.in_week(&in_rooms, week))).max().unwrap_or(0);
        let share = |part: usize, whole: usize| if whole == 0 { 0.0 } else { part as f64 / whole as f64 };
        Self {
            courses,
            periods,
            lectures: term.lectures.len(),
            rooms,
            curricula: term.curricula.len(),
            conflict_density: share(pairs, courses * courses.saturating_sub(1)),
            occupancy: share(taught, rooms * periods),
        }
    }
}
