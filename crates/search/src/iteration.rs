//! What turns a ring into iterated or variable neighbourhood search.

use serde::{Deserialize, Serialize};

use crate::{Basic, Neighbourhood, Score, SearchSpace};

/// What the next round goes on from, once the ring's last runner has had its turn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Keep {
    /// Whatever that runner hands on, as in the paper.
    #[default]
    Last,
    /// The same, unless it is worse than the round before.
    Better,
}

/// The solution that a round must match, or be undone.
pub(crate) struct Incumbent<P: SearchSpace>(Score, P::Solution);

impl<P: SearchSpace> Incumbent<P> {
    pub(crate) fn of(space: &P) -> Self {
        Self(space.score(), space.solution())
    }

    /// Keeps the present solution, or else goes back to the earlier one and returns `true`.
    pub(crate) fn undo_if_worse(&mut self, space: &mut P) -> bool {
        let is_worse = space.score() > self.0;
        if is_worse {
            space.load(&self.1);
        } else {
            *self = Self::of(space);
        }
        is_worse
    }
}

/// How long a kick with a range of lengths has grown.
#[derive(Clone, Copy, Default)]
pub(crate) struct Growth {
    /// The length of the last kick, and the ring's best before it.
    last: Option<(usize, Score)>,
}

impl Growth {
    /// The next kick's neighbourhood, if its length varies.
    pub(crate) fn next<B: Basic>(
        &mut self,
        moves: &Neighbourhood<B>,
        best: Score,
    ) -> Option<Neighbourhood<B>> {
        let shortest = moves.shortest?;
        let length = match self.last {
            Some((length, earlier)) if best >= earlier => moves.steps.len().min(length + 1),
            _ => shortest,
        };
        self.last = Some((length, best));
        Some(Neighbourhood { steps: moves.steps[..length].to_vec(), synergy: moves.synergy, shortest: None })
    }

    pub(crate) fn can_go_on<B>(self, moves: &Neighbourhood<B>) -> bool {
        self.last.is_some_and(|(length, _)| length < moves.steps.len())
    }
}
