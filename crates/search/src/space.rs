//! What a problem supplies to the search.

use crate::{Basic, Modes, Objective, Random, Score, Synergy};

/// A limit that every delta is within, with room to add to it.
pub const NO_LIMIT: i64 = i64::MAX / 2;

/// A state of a problem, with its moves.
///
/// Moves are tentative from [`make`](Self::make) until [`commit`](Self::commit), so that a chain
/// can be explored and taken back without copying the state.
pub trait SearchSpace {
    type Basic: Basic;
    type Move: Copy + PartialEq;
    /// A place in the enumeration of a neighbourhood. The default is its start.
    type Cursor: Default;
    type Solution: Clone;
    /// An account of a move, for people. The default tells of no change.
    type Change: Clone + Default;

    /// The score, tentative moves included.
    fn score(&self) -> Score;
    /// Whether a move could still remove a hard violation.
    fn has_mendable_violations(&self) -> bool {
        self.score().violations > 0
    }
    /// The state without its tentative moves.
    fn solution(&self) -> Self::Solution;
    fn load(&mut self, solution: &Self::Solution);
    fn randomise(&mut self, random: &mut Random);

    /// Called as a member of the ring takes the token, for a problem whose deltas depend on it.
    fn begin_turn(&mut self, _objective: Objective, _modes: Modes) {}

    /// Raises the weights of what is broken now. The score stays as it is.
    fn reweigh(&mut self) {}

    /// The part of the score by which the member that has the token is judged, if that is not the
    /// whole. Its best whole score is then luck, and it hands on the state in which it ends.
    fn partial_score(&self) -> Option<Score> {
        None
    }

    /// Confines the draws to another part of the solution, if the member that has the token works
    /// zone by zone. Annealing then spends its steps on each zone, and judges the outcome as one move.
    fn choose_zone(&mut self, _random: &mut Random) -> bool {
        false
    }

    /// A random move, or `None` if the draw misses.
    fn sample(&self, basic: Self::Basic, random: &mut Random) -> Option<Self::Move>;

    /// The next move of a neighbourhood. Given the move just made, it yields only the moves that
    /// are synergic with it.
    fn next(
        &self,
        basic: Self::Basic,
        after: Option<(Self::Move, Synergy)>,
        cursor: &mut Self::Cursor,
    ) -> Option<Self::Move>;

    /// A cursor that may pass over the moves whose delta is sure to be above `limit`, or `None` if
    /// all are. It spares the scan of a long chain most of its last moves.
    fn cursor_within(&self, _basic: Self::Basic, _objective: Objective, _limit: i64) -> Option<Self::Cursor> {
        Some(Self::Cursor::default())
    }

    /// A random move that is synergic with the one just made.
    fn sample_after(
        &self,
        basic: Self::Basic,
        previous: Self::Move,
        synergy: Synergy,
        random: &mut Random,
    ) -> Option<Self::Move> {
        let mut cursor = Self::Cursor::default();
        random.pick_from(std::iter::from_fn(|| self.next(basic, Some((previous, synergy)), &mut cursor)))
    }

    /// The change in the objective, if the move can be made and the change is at most `limit`.
    /// The limit lets a problem give up early. The state is left as it was.
    fn delta(&mut self, step: Self::Move, objective: Objective, limit: i64) -> Option<i64>;

    /// Makes a tentative move, or returns `false` if it cannot be made.
    fn make(&mut self, step: Self::Move) -> bool;
    /// Takes back the last tentative move.
    fn undo(&mut self);
    fn commit(&mut self);
    /// Whether the tentative moves together leave the solution as it was.
    fn is_back_at_start(&self) -> bool;

    /// Whether `step` is an inverse of `earlier`, and so is tabu while `earlier` is on the list.
    /// Both come from [`list_parts`](Self::list_parts).
    fn reverses(&self, step: Self::Move, earlier: Self::Move) -> bool;

    /// Adds the single changes of a chain to `parts`. All its moves but the last are the tentative
    /// ones. A swap has two parts: were only one of them tabu, the other could lead the way back.
    fn list_parts(&mut self, chain: &[Self::Move], parts: &mut Vec<Self::Move>) {
        parts.extend_from_slice(chain);
    }

    /// Describes the last tentative move.
    fn last_change(&self) -> Self::Change;

    /// Describes an earlier move by its parts. Where a problem cannot, tabu search describes each
    /// move as it makes it, in case somebody asks for the list later.
    fn recall(&self, _parts: &[Self::Move]) -> Option<Self::Change> {
        None
    }
}
