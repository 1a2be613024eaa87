//! The step that all runners share that draw their moves: take one if it is cheap enough.

use std::fmt;

use crate::chains::draw_chain;
use crate::invalid::{InvalidStrategy, ensure};
use crate::selection::Pick;
use crate::turn::Turn;
use crate::{Detail, Neighbourhood, SearchSpace, Verdict, Watch};

/// The paper's, for hill climbing.
pub(super) const DEFAULT_IDLE: u64 = 1_000_000;
/// Fewer misses in a row could be bad luck.
const FEWEST_MISSES: u64 = 100;

/// What came of a draw.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Outcome {
    /// It found no move.
    Missed,
    Rejected,
    /// With this delta.
    Made(i64),
}

impl Outcome {
    /// Whether the runner must return to the ring now.
    #[inline]
    pub(super) fn ends_slice<P: SearchSpace>(self, turn: &Turn<P>) -> bool {
        turn.decision.is_some() || (matches!(self, Self::Made(_)) && turn.is_satisfied())
    }
}

pub(super) struct Sampler<P: SearchSpace> {
    chain: Vec<P::Move>,
}

impl<P: SearchSpace> Sampler<P> {
    pub(super) fn new() -> Self {
        Self { chain: Vec::new() }
    }

    /// Draws from what was picked, or from the whole neighbourhood if that is a composition. The move is made
    /// if its delta is at most `limit`.
    #[inline(always)]
    pub(super) fn step(
        &mut self,
        turn: &mut Turn<P>,
        (moves, pick): (&Neighbourhood<P::Basic>, Pick<P::Basic>),
        limit: i64,
        explain: impl FnOnce(i64) -> Detail<P::Change>,
    ) -> Outcome {
        let Pick::Move(basic, part) = pick else { return without_move(turn, pick, explain) };
        let single;
        let (chain, delta) = if moves.steps.len() == 1 {
            let Some(step) = turn.space.sample(basic, &mut turn.random) else { return Outcome::Missed };
            single = [step];
            (single.as_slice(), turn.space.delta(single[0], turn.objective, limit))
        } else {
            let bound = (turn.objective, limit);
            let delta = draw_chain(&mut turn.space, moves, bound, &mut turn.random, &mut self.chain);
            if self.chain.is_empty() {
                return Outcome::Missed;
            }
            (self.chain.as_slice(), delta)
        };
        match delta {
            Some(delta) => {
                let verdict = match delta {
                    ..0 => Verdict::Improves,
                    0 => Verdict::Sideways,
                    _ => Verdict::Lucky,
                };
                turn.accept(chain, part, verdict, |_| explain(delta));
            }
            None if turn.watch == Watch::Everything => turn.reject(chain, explain),
            None => {}
        }
        delta.map_or(Outcome::Rejected, Outcome::Made)
    }
}

#[cold]
#[inline(never)]
fn without_move<P: SearchSpace>(
    turn: &mut Turn<P>,
    pick: Pick<P::Basic>,
    explain: impl FnOnce(i64) -> Detail<P::Change>,
) -> Outcome {
    // Every draw takes a number, whatever it falls on. Without that, published seeds would give other runs.
    turn.random.bits();
    let Pick::Reweigh = pick else { return Outcome::Missed };
    turn.reweigh(|| explain(0));
    Outcome::Made(0)
}

/// Ends a run once it has gone too long without a gain.
pub(super) struct Patience {
    /// Moves tried since the last gain.
    pub(super) idle: u64,
    max_idle: u64,
    /// Draws in a row that found no move. They are not idle, but too many mean that there is none.
    misses: u64,
}

impl Patience {
    pub(super) fn new(max_idle: u64) -> Self {
        Self { idle: 0, max_idle, misses: 0 }
    }

    #[inline]
    pub(super) fn idle_after(&self, delta: i64) -> u64 {
        if delta < 0 { 0 } else { self.idle + 1 }
    }

    #[inline]
    pub(super) fn note(&mut self, outcome: Outcome) {
        (self.idle, self.misses) = match outcome {
            Outcome::Missed => (self.idle, self.misses + 1),
            Outcome::Rejected => (self.idle + 1, 0),
            Outcome::Made(delta) => (self.idle_after(delta), 0),
        };
    }

    #[inline]
    pub(super) fn is_over(&self) -> bool {
        self.idle >= self.max_idle || self.misses >= self.max_idle.max(FEWEST_MISSES)
    }
}

pub(super) fn check_idle(idle: u64) -> Result<(), InvalidStrategy> {
    ensure(idle > 0, || "idle must be at least 1".into())
}

pub(super) fn write_idle(f: &mut fmt::Formatter, idle: u64) -> fmt::Result {
    if idle == DEFAULT_IDLE && !f.alternate() { Ok(()) } else { write!(f, ", idle={idle}") }
}
