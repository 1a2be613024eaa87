//! Acceptance rules: how much worse a drawn move may be.

use std::collections::VecDeque;

use crate::Random;

/// A rule of one's own, for [`Search::set_acceptance`](crate::Search::set_acceptance).
pub trait Acceptance: Send {
    /// The next move is made if its delta is at most this. A limit that is not a number counts as 0.
    fn limit(&mut self, situation: &Situation, random: &mut Random) -> f64;

    /// The furthest that it looks into the [past](Situation::past).
    fn memory(&self) -> usize {
        0
    }
}

/// What a rule may go by. Costs are values of the runner's [`Objective`](crate::Objective).
#[derive(Clone, Debug)]
pub struct Situation {
    pub cost: i64,
    /// The lowest of this turn, and the first.
    pub best: i64,
    pub start: i64,
    /// How far the runner is through its share of the budget, from 0 to 1.
    pub progress: f64,
    /// The moves tried since the cost last fell.
    pub idle: u64,
    /// The cost after each move tried, the latest first.
    history: VecDeque<i64>,
    memory: usize,
}

impl Situation {
    pub(crate) fn new(start: i64, memory: usize) -> Self {
        Self { cost: start, best: start, start, progress: 0.0, idle: 0, history: VecDeque::new(), memory }
    }

    /// The cost after the nth last move tried, from 1. Before the first, and beyond the rule's
    /// [memory](Acceptance::memory), it is the start.
    #[inline]
    pub fn past(&self, moves: usize) -> i64 {
        self.history.get(moves.saturating_sub(1)).copied().unwrap_or(self.start)
    }

    #[inline]
    pub(crate) fn arrive(&mut self, cost: i64) {
        (self.cost, self.best) = (cost, self.best.min(cost));
    }

    #[inline]
    pub(crate) fn remember(&mut self) {
        if self.memory > 0 {
            self.history.truncate(self.memory - 1);
            self.history.push_front(self.cost);
        }
    }
}
