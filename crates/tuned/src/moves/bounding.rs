//! Which lectures could still end a chain well.
//!
//! The first moves of most chains add violations. One lecture's move takes away no more than that
//! lecture has, and gains no more soft cost than there is.

use crate::state::Bound;
use crate::{Kind, State};
use kicktable_model::Score;

impl State {
    /// The violations that a lecture must have for its move to be within the bound, unless no
    /// lecture has as many.
    #[inline]
    pub(super) fn violations_needed(&self, kind: Kind, Bound { objective, limit }: Bound) -> Option<i64> {
        let is_enough =
            |mended: &i64| objective.value(Score { violations: -mended, cost: -self.score.cost }) <= limit;
        let most = match kind {
            _ if is_enough(&0) => return Some(0),
            Kind::Time | Kind::Clash => self.most_violations_of_a_lecture(),
            // It shares its room, and that may not suit it.
            Kind::Room => 1 + self.tables.unsuitable_score.violations,
            // The others take several lectures along.
            _ => return Some(0),
        };
        (1..=most).find(is_enough)
    }

    /// The list of violators lacks those of the tentative moves: the moved lectures, their rivals,
    /// and lectures that only share a room with one, which have no more violations than it has.
    #[inline]
    fn most_violations_of_a_lecture(&self) -> i64 {
        let mut most = 0;
        let mut count = |lecture: u32| most = most.max(self.violations_of(lecture));
        self.violators.lectures.iter().copied().for_each(&mut count);
        for shift in &self.journal {
            count(shift.lecture);
            let lecture_of = |course| self.grid.lecture_at(&self.tables, course, shift.to.period);
            self.for_each_rival(shift.course, shift.to.period, |rival| {
                lecture_of(rival).into_iter().for_each(&mut count)
            });
        }
        most
    }
}
