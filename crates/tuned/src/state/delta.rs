//! The cost of a move, without making it.
//!
//! Each function returns the change in the objective if that is at most the limit. It adds the
//! cheap terms first, and gives up once the most that the others could gain is not enough. The
//! quick formulas hold for days without clashes; on other days a promising move is made and undone.

use kicktable_search::Objective;

use super::{Shift, State};
use kicktable_model::{Score, Slot};

#[derive(Clone, Copy)]
pub(crate) struct Bound {
    pub(crate) objective: Objective,
    pub(crate) limit: i64,
}

impl Bound {
    #[inline]
    fn check(self, delta: Score) -> Option<i64> {
        Some(self.objective.value(delta)).filter(|&value| value <= self.limit)
    }

    /// Whether `delta` would be within the limit after a further gain in soft cost.
    #[inline]
    fn allows(self, delta: Score, gain: i64) -> Option<()> {
        self.check(Score { cost: delta.cost - gain, ..delta }).map(|_| ())
    }
}

impl State {
    /// One lecture goes to another cell, taken or not.
    #[inline(always)]
    pub(crate) fn single_delta(&mut self, shift: Shift, bound: Bound) -> Option<i64> {
        let (tables, Shift { course, from, to, .. }) = (&self.tables, shift);
        let doubled = i64::from(self.rooms.occupants(tables, to) > 0)
            - i64::from(self.rooms.occupants(tables, from) > 1);
        // Most moves add a violation that all the soft cost together could not pay for.
        let is_hopeful = |violations: i64| {
            bound.allows(
                Score { violations: violations - tables.unsuitable_score.violations, cost: 0 },
                self.score.cost,
            )
        };
        if from.period == to.period {
            is_hopeful(doubled)?;
            let delta = self.rooms.delta(tables, &shift) + Score { violations: doubled, cost: 0 };
            return self.with_adjacency(&[shift], delta, bound);
        }
        // No move leaves a closed period or enters one.
        let rivals = |period| i64::from(self.clashes.at(tables, course, period).count());
        let clashes = rivals(to.period);
        let violations = doubled + clashes - rivals(from.period);
        is_hopeful(violations)?;
        let delta = self.rooms.delta(tables, &shift) + Score { violations, cost: 0 };
        self.retimed_delta(&[shift], delta, clashes, bound)
    }

    /// Two lectures of different courses take each other's cells.
    #[inline(never)]
    pub(crate) fn swap_delta(&mut self, shifts: [Shift; 2], bound: Bound) -> Option<i64> {
        let (tables, [a, b]) = (&self.tables, shifts);
        let mut delta = self.rooms.delta(tables, &a) + self.rooms.delta(tables, &b);
        if a.from.period == a.to.period {
            return self.with_adjacency(&shifts, delta, bound);
        }
        let violations = |course, period| self.clashes.violations(tables, course, period);
        let rivals = self.clashes.at(tables, a.course, a.to.period);
        let mutual = i64::from(match rivals.count() {
            count @ 0..=1 => (count == 1) & (rivals.lone() == b.course),
            _ => tables.conflicts.contains(a.course.into(), b.course.into()),
        });
        let clashes = violations(a.course, a.to.period) + violations(b.course, b.to.period) - 2 * mutual;
        delta.violations +=
            clashes - violations(a.course, a.from.period) - violations(b.course, b.from.period);
        self.retimed_delta(&shifts, delta, clashes, bound)
    }

    /// Finishes a delta that already holds the rooms' cost and all violations, of which `clashes`
    /// are conflicts that the lectures have in their new periods.
    #[inline(always)]
    fn retimed_delta(
        &mut self,
        shifts: &[Shift],
        mut delta: Score,
        clashes: i64,
        bound: Bound,
    ) -> Option<i64> {
        if bound.objective == Objective::Feasibility {
            return bound.check(delta);
        }
        let tables = &self.tables;
        let slots = (tables.slot(shifts[0].from.period), tables.slot(shifts[0].to.period));
        let clashes =
            clashes + self.clashes.on_day(slots.0.day.into()) + self.clashes.on_day(slots.1.day.into());
        delta.cost += self.spread_delta(shifts);
        let gain = shifts.iter().map(|shift| self.curricula.most_gain(shift.course, clashes)).sum::<i64>();
        bound.allows(delta, gain + self.adjacency.most_gain(shifts))?;
        if clashes > 0 {
            return self.delta_by_trial(shifts, bound);
        }
        delta.cost += self.curricula.exchange_delta(shifts, slots);
        self.with_adjacency(shifts, delta, bound)
    }

    #[inline(always)]
    fn spread_delta(&self, shifts: &[Shift]) -> i64 {
        let days = |shift: &Shift| (self.tables.day(shift.from.period), self.tables.day(shift.to.period));
        shifts.iter().map(|shift| self.spread.delta(&self.tables, shift.course, days(shift))).sum::<i64>()
    }

    /// On either of two days, or in any room.
    #[inline(always)]
    fn has_clashes(&self, (a, b): (Slot, Slot)) -> bool {
        self.clashes.on_day(a.day.into()) + self.clashes.on_day(b.day.into()) + self.rooms.doubled > 0
    }

    /// A Kempe chain, whose lectures get their rooms only if its times are good.
    #[inline(always)]
    pub(crate) fn chain_delta(&mut self, shifts: &mut [Shift], bound: Bound) -> Option<i64> {
        let tables = &self.tables;
        let slots = (tables.slot(shifts[0].from.period), tables.slot(shifts[0].to.period));
        if self.has_clashes(slots) {
            self.find_rooms(shifts)?;
            return self.delta_by_trial(shifts, bound);
        }
        let mut delta = Score { violations: 0, cost: self.spread_delta(shifts) };
        delta.cost += self.curricula.exchange_delta(shifts, slots);
        let hoped = delta
            - shifts
                .iter()
                .map(|shift| self.rooms.most_gain(tables, shift.course, shift.from))
                .sum::<Score>();
        bound.allows(hoped, self.adjacency.most_gain(shifts))?;
        self.find_rooms(shifts)?;
        let delta = delta + shifts.iter().map(|shift| self.rooms.delta(&self.tables, shift)).sum::<Score>();
        self.with_adjacency(shifts, delta, bound)
    }

    /// One long chain, or two of which the second begins at `second`. Both are between the same days.
    #[inline(always)]
    pub(crate) fn chains_delta(&mut self, shifts: &mut [Shift], second: usize, bound: Bound) -> Option<i64> {
        let tables = &self.tables;
        let slots = (tables.slot(shifts[0].from.period), tables.slot(shifts[0].to.period));
        if self.has_clashes(slots) {
            self.house_chains(shifts, second)?;
            return self.delta_by_trial(shifts, bound);
        }
        let cost = if second == shifts.len() {
            self.spread_delta(shifts) + self.curricula.exchange_delta(shifts, slots)
        } else {
            let spread: i64 = shifts.iter().map(|shift| self.spread.retime(tables, shift)).sum();
            shifts.iter().for_each(|shift| _ = self.spread.retime(tables, &shift.reversed()));
            spread + self.curricula.flipping_delta(tables, shifts)
        };
        let delta = Score { violations: 0, cost };
        if self.seating.is_some() {
            return self.with_seating(shifts, second, delta, bound);
        }
        let gains = shifts.iter().map(|shift| self.rooms.most_joint_gain(tables, shift.course, shift.from));
        bound.allows(delta - gains.sum::<Score>(), self.adjacency.most_gain(shifts))?;
        self.house_chains(shifts, second)?;
        let delta = delta + self.rooms.joint_delta(&self.tables, shifts);
        self.with_adjacency(shifts, delta, bound)
    }

    /// Of all that depends on rooms, this counts only the students who would have to stand.
    #[inline(always)]
    fn with_seating(
        &mut self,
        shifts: &mut [Shift],
        second: usize,
        mut delta: Score,
        bound: Bound,
    ) -> Option<i64> {
        let (seating, weight) = (self.seating.as_mut()?, self.tables.standing_score.cost);
        let (first, last) = (shifts[0], shifts[shifts.len() - 1]);
        let periods = [first.from, first.to, last.from, last.to].map(|cell| cell.period);
        let periods = &periods[..if second == shifts.len() { 2 } else { 4 }];
        delta.cost -= weight * seating.standing_in(periods);
        bound.check(delta)?;
        delta.cost += weight * seating.standing_after(shifts, periods)?;
        let value = bound.check(delta)?;
        if self.tables.unsuitable_score.violations > 0 {
            self.house_chains(shifts, second)?;
        }
        Some(value)
    }

    /// Lectures change rooms within their periods, each to a vacant room or in a swap.
    pub(crate) fn rooms_delta(&mut self, shifts: &[Shift], bound: Bound) -> Option<i64> {
        if self.rooms.doubled > 0 {
            return self.delta_by_trial(shifts, bound);
        }
        let delta = self.rooms.joint_delta(&self.tables, shifts);
        self.with_adjacency(shifts, delta, bound)
    }

    #[inline(always)]
    fn with_adjacency(&mut self, shifts: &[Shift], mut delta: Score, bound: Bound) -> Option<i64> {
        if self.adjacency.is_weighed() && bound.objective != Objective::Feasibility {
            bound.allows(delta, self.adjacency.most_gain(shifts))?;
            delta.cost += self.adjacency.delta(&self.tables, &mut self.grid, shifts);
        }
        bound.check(delta)
    }

    pub(crate) fn delta_by_trial(&mut self, shifts: &[Shift], bound: Bound) -> Option<i64> {
        bound.check(self.trial(shifts))
    }

    /// The change in score, found by making the shifts and undoing them.
    #[inline(never)]
    fn trial(&mut self, shifts: &[Shift]) -> Score {
        let before = self.score;
        self.shift_tentatively(shifts);
        let delta = self.score - before;
        self.undo_shifts();
        delta
    }
}
