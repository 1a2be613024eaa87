//! The moves of the basic neighbourhoods, and the state as a [`SearchSpace`].

/// Calls a function in the file that gives a kind its meaning. Each such file has three:
///
/// - `target` draws a cell for a lecture, given as a shift to where it is.
/// - `spell_out` lists all that the move shifts.
/// - `delta` costs it. [`State::delta_by_trial`] will do until it deserves a formula.
macro_rules! of_kind {
    ($kind:expr, $function:ident $arguments:tt) => {{
        use crate::moves::*;
        match $kind {
            Kind::Time | Kind::Room | Kind::Clash | Kind::Move | Kind::Swap => single::$function $arguments,
            Kind::Kempe => kempe::$function $arguments,
            Kind::Long | Kind::Pair => long_chains::$function $arguments,
            Kind::Whole => whole::$function $arguments,
            Kind::Eject => ejection::$function $arguments,
            Kind::Rebuild => rebuild::$function $arguments,
        }
    }};
}

mod bounding;
mod cursor;
mod dice;
mod ejection;
mod kempe;
mod long_chains;
mod rebuild;
mod room_choice;
mod sampling;
mod single;
#[cfg(test)]
mod tests;
mod whole;

use cursor::Cursor;
use kicktable_search::{Mode, Modes, Objective, Random, SearchSpace, Synergy};

use crate::state::{Bound, Seating, Shift, Zone};
use crate::{Kind, Solution, State};
use kicktable_model::{Score, Transfer};

/// A move is named by its leading lecture; any others that it takes along follow from the state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    kind: Kind,
    lead: Shift,
}

impl State {
    /// Lends out the scratch list of shifts, emptied.
    #[inline(always)]
    fn with_shifts<T>(&mut self, work: impl FnOnce(&mut Self, &mut Vec<Shift>) -> T) -> T {
        let mut shifts = std::mem::take(&mut self.scratch.shifts);
        shifts.clear();
        let result = work(self, &mut shifts);
        self.scratch.shifts = shifts;
        result
    }

    /// Lists everything that a move shifts.
    fn spell_out(&mut self, Move { kind, lead }: Move, shifts: &mut Vec<Shift>) -> Option<()> {
        of_kind!(kind, spell_out(self, kind, lead, shifts))
    }

    pub(crate) fn transfer(&self, shift: &Shift) -> Transfer {
        Transfer {
            from: self.placement(shift.lecture, shift.from),
            to: self.placement(shift.lecture, shift.to),
        }
    }
}

impl SearchSpace for State {
    type Basic = Kind;
    type Move = Move;
    type Cursor = Cursor;
    type Solution = Solution;
    type Change = Vec<Transfer>;

    #[inline]
    fn score(&self) -> Score {
        self.score
    }

    /// Missing lectures and clashes between pins stay whatever moves.
    #[inline]
    fn has_mendable_violations(&self) -> bool {
        !self.violators.lectures.is_empty()
    }

    fn solution(&self) -> Solution {
        self.solution()
    }

    fn load(&mut self, solution: &Solution) {
        self.adopt(solution);
    }

    fn randomise(&mut self, random: &mut Random) {
        self.adopt(&self.random_solution(random));
    }

    fn begin_turn(&mut self, _: Objective, modes: Modes) {
        self.seating = modes.has(Mode::Defer).then(|| Seating::new(&self.tables, &self.grid));
        self.zone = modes.has(Mode::Zones).then(|| Zone::whole(self));
    }

    #[inline]
    fn partial_score(&self) -> Option<Score> {
        Some(Score { cost: self.cost_of_times()?, ..self.score })
    }

    fn choose_zone(&mut self, random: &mut Random) -> bool {
        let Some(mut zone) = self.zone.take() else { return false };
        zone.regrow(self, random);
        self.zone = Some(zone);
        true
    }

    #[inline(always)]
    fn sample(&self, kind: Kind, random: &mut Random) -> Option<Move> {
        self.draw(kind, random)
    }

    #[inline]
    fn sample_after(
        &self,
        kind: Kind,
        previous: Move,
        synergy: Synergy,
        random: &mut Random,
    ) -> Option<Move> {
        self.draw_after(kind, previous, synergy, random)
    }

    #[inline(always)]
    fn next(&self, kind: Kind, after: Option<(Move, Synergy)>, cursor: &mut Cursor) -> Option<Move> {
        cursor.next(self, kind, after)
    }

    #[inline]
    fn cursor_within(&self, kind: Kind, objective: Objective, limit: i64) -> Option<Cursor> {
        self.violations_needed(kind, Bound { objective, limit }).map(Cursor::over_lectures_with)
    }

    #[inline(always)]
    fn delta(&mut self, Move { kind, lead }: Move, objective: Objective, limit: i64) -> Option<i64> {
        of_kind!(kind, delta(self, kind, lead, Bound { objective, limit }))
    }

    fn make(&mut self, step: Move) -> bool {
        self.with_shifts(|state, shifts| {
            state.spell_out(step, shifts).map(|()| state.shift_tentatively(shifts)).is_some()
        })
    }

    fn undo(&mut self) {
        self.undo_shifts();
    }

    #[inline]
    fn commit(&mut self) {
        self.commit_shifts();
    }

    /// Lectures of one course are alike, so two that trade places change nothing.
    fn is_back_at_start(&self) -> bool {
        self.journal.iter().enumerate().all(|(index, shift)| {
            let there_now = self.grid.lecture_at(&self.tables, shift.course, shift.from.period);
            there_now.is_some_and(|lecture| self.grid.place(lecture).cell == shift.from)
                || self.journal[..index].iter().any(|earlier| earlier.lecture == shift.lecture)
        })
    }

    /// A change of period is undone by bringing the course back to that period, and a change of
    /// room by bringing the lecture back to that room.
    #[inline]
    fn reverses(&self, Move { lead: step, .. }: Move, Move { lead: earlier, .. }: Move) -> bool {
        if earlier.from.period == earlier.to.period {
            step.lecture == earlier.lecture
                && step.to.room == earlier.from.room
                && step.to.room != step.from.room
        } else {
            step.course == earlier.course
                && step.to.period == earlier.from.period
                && step.to.period != step.from.period
        }
    }

    #[inline]
    fn list_parts(&mut self, chain: &[Move], parts: &mut Vec<Move>) {
        let Some(&last) = chain.last() else { return };
        let alone = |&lead: &Shift| Move { kind: Kind::Move, lead };
        parts.extend(self.journal.iter().map(alone));
        self.with_shifts(|state, shifts| {
            state.spell_out(last, shifts);
            parts.extend(shifts.iter().map(alone));
        });
    }

    fn recall(&self, parts: &[Move]) -> Option<Vec<Transfer>> {
        Some(parts.iter().map(|part| self.transfer(&part.lead)).collect())
    }

    fn last_change(&self) -> Vec<Transfer> {
        let mark = self.journal_marks.last().copied().unwrap_or(0);
        self.journal[mark..].iter().map(|shift| self.transfer(shift)).collect()
    }
}
