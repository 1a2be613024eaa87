//! The moves of the basic neighbourhoods, and the state as a [`SearchSpace`].

mod chain;
mod cursor;
mod rebuild;
mod sampling;
mod ties;

use cursor::Cursor;
use kicktable_model::Transfer;
use kicktable_search::{Mode, Modes, NO_LIMIT, Objective, Random, Score, SearchSpace, Synergy};

use crate::state::{ANY_ROOM, IN_FULL, Pace, Shift, Spot};
use crate::{Kind, Solution, State};

/// A move is named by its leading lecture. The others follow from the state and the salt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    kind: Kind,
    lead: Shift,
    /// Decides what chance would otherwise, so that a move is the same each time that it is made.
    salt: u32,
    /// It cannot be made if it leaves anybody in another's way, which is quick to see.
    is_strict: bool,
}

impl State {
    /// Makes a tentative move and gives its price, unless it cannot be made or that is past the limit.
    #[inline]
    fn attempt(&mut self, step: Move, objective: Objective, limit: i64) -> Option<i64> {
        let mut chain = std::mem::take(&mut self.chain);
        let is_possible = chain.spell_out(self, step).is_some();
        if is_possible {
            self.open_move();
            self.journal.extend(chain.shifts());
        }
        self.chain = chain;
        is_possible.then(|| self.make_shifts(step.salt, objective, limit))?
    }

    fn transfers(&self, shifts: impl Iterator<Item = Shift>) -> Vec<Transfer> {
        let transfer = |Shift { lecture, from, to }| Transfer {
            from: self.placement(lecture, from),
            to: self.placement(lecture, to),
        };
        shifts.map(transfer).collect()
    }

    /// The move of a lecture to another start, or for the kinds that keep the time to another room.
    #[inline]
    fn sending(&self, kind: Kind, lecture: u16, choice: u16, salt: u32) -> Option<Move> {
        let from = self.spot(lecture);
        let (to, is_new) = match kind {
            _ if kind.keeps_period() => (Spot { room: choice, ..from }, choice != from.room),
            Kind::Time => (Spot { start: choice, ..from }, choice != from.start),
            _ => (Spot { start: choice, room: ANY_ROOM }, choice != from.start),
        };
        is_new.then_some(Move { kind, lead: Shift { lecture, from, to }, salt, is_strict: false })
    }

    #[inline]
    fn choices(&self, kind: Kind, lecture: u16) -> &[u16] {
        let facts = self.tables.lecture(lecture);
        if kind.keeps_period() { &facts.rooms.open } else { &facts.starts.open }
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
        self.load.score
    }

    #[inline]
    fn has_mendable_violations(&self) -> bool {
        self.faults.len() > 0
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

    /// Only a member that can learn goes by the weights, and it begins with none learnt.
    fn begin_turn(&mut self, objective: Objective, modes: Modes) {
        self.is_learning = modes.has(Mode::Reweigh);
        self.heeds_cost = objective != Objective::Feasibility;
        self.faults.forget(&mut self.grid, Pace::of(self.heeds_cost));
    }

    fn reweigh(&mut self) {
        self.faults.learn(&mut self.grid);
    }

    #[inline]
    fn sample(&self, kind: Kind, random: &mut Random) -> Option<Move> {
        self.draw(kind, random)
    }

    fn next(&self, kind: Kind, after: Option<(Move, Synergy)>, cursor: &mut Cursor) -> Option<Move> {
        cursor.next(self, kind, after)
    }

    fn delta(&mut self, step: Move, objective: Objective, limit: i64) -> Option<i64> {
        let price = self.attempt(step, objective, limit)?;
        self.undo_move();
        Some(price)
    }

    fn make(&mut self, step: Move) -> bool {
        self.attempt(step, IN_FULL, NO_LIMIT).is_some()
    }

    fn undo(&mut self) {
        self.undo_move();
    }

    fn commit(&mut self) {
        self.commit_moves();
    }

    fn is_back_at_start(&self) -> bool {
        self.journal.iter().enumerate().all(|(position, shift)| {
            self.spot(shift.lecture) == shift.from
                || self.journal[..position].iter().any(|earlier| earlier.lecture == shift.lecture)
        })
    }

    /// A lecture may not return to the start that it left or, if it kept that, to the room.
    fn reverses(&self, Move { lead: step, .. }: Move, Move { lead: earlier, .. }: Move) -> bool {
        let returns = if earlier.from.start == earlier.to.start {
            step.to.room == earlier.from.room && step.to.room != step.from.room
        } else {
            step.to.start == earlier.from.start && step.to.start != step.from.start
        };
        step.lecture == earlier.lecture && returns
    }

    fn list_parts(&mut self, chain: &[Move], parts: &mut Vec<Move>) {
        let is_made = chain.last().is_some_and(|&last| self.make(last));
        parts.extend(self.journal.iter().map(|&lead| Move {
            kind: Kind::Move,
            lead,
            salt: 0,
            is_strict: false,
        }));
        if is_made {
            self.undo_move();
        }
    }

    fn last_change(&self) -> Vec<Transfer> {
        self.transfers(self.journal[self.marks.last().map_or(0, |mark| mark.shifts)..].iter().copied())
    }

    fn recall(&self, parts: &[Move]) -> Option<Vec<Transfer>> {
        Some(self.transfers(parts.iter().map(|part| part.lead)))
    }
}
