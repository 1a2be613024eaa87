//! Annealing zone by zone: each zone's outcome is judged as one move.

use crate::turn::Turn;
use crate::{Score, SearchSpace};

/// A solution, with the score by which it is judged.
type Outcome<P> = (Score, <P as SearchSpace>::Solution);

pub(super) struct Zones<P: SearchSpace> {
    /// Where the zone in hand began.
    kept: Outcome<P>,
    best: Outcome<P>,
}

fn outcome<P: SearchSpace>(turn: &Turn<P>) -> Outcome<P> {
    (turn.working, turn.space.solution())
}

impl<P: SearchSpace> Zones<P> {
    pub(super) fn new(turn: &Turn<P>) -> Self {
        Self { kept: outcome(turn), best: outcome(turn) }
    }

    /// Keeps what the zone came to if that is worse by `limit` at most, and otherwise undoes it.
    pub(super) fn judge(&mut self, turn: &mut Turn<P>, limit: i64) {
        if turn.objective.value(turn.working - self.kept.0) > limit {
            return turn.go_back(&self.kept.1);
        }
        self.kept = outcome(turn);
        if self.kept.0 <= self.best.0 {
            self.best = self.kept.clone();
        }
    }

    /// Ends the turn in the best outcome.
    pub(super) fn finish(self, turn: &mut Turn<P>) {
        if turn.working > self.best.0 {
            turn.go_back(&self.best.1);
        }
    }
}
