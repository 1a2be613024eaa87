//! Randomised non-ascending hill climbing.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::runner::{Elapsed, Parameters, Runner};
use super::sampler::{Outcome, Sampler};
use crate::chains::pick;
use crate::invalid::{InvalidStrategy, ensure};
use crate::scanner::{Parsed, Scanner};
use crate::turn::Turn;
use crate::{Detail, Neighbourhood, SearchSpace};

/// Fewer misses in a row could be bad luck.
const FEWEST_MISSES: u64 = 100;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HillClimbing {
    /// It ends once so many moves in a row have brought no gain.
    pub idle: u64,
}

impl Default for HillClimbing {
    fn default() -> Self {
        Self { idle: 1_000_000 }
    }
}

impl Parameters for HillClimbing {
    fn keys(&self) -> &'static [&'static str] {
        &["idle"]
    }

    fn read(&mut self, _: &str, scanner: &mut Scanner) -> Parsed<()> {
        scanner.whole().map(|idle| self.idle = idle)
    }

    fn write(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if *self == Self::default() { Ok(()) } else { write!(f, ", idle={}", self.idle) }
    }

    fn validate(&self) -> Result<(), InvalidStrategy> {
        ensure(self.idle > 0, || "idle must be at least 1".into())
    }
}

pub(crate) struct AtWork<P: SearchSpace> {
    sampler: Sampler<P>,
    idle: u64,
    max_idle: u64,
    /// Draws in a row that found no move. They are not idle, but too many mean that there is none.
    misses: u64,
}

impl<P: SearchSpace> AtWork<P> {
    pub(super) fn new(&HillClimbing { idle: max_idle }: &HillClimbing) -> Self {
        Self { sampler: Sampler::new(), idle: 0, max_idle, misses: 0 }
    }

    fn is_over(&self) -> bool {
        self.idle >= self.max_idle || self.misses >= self.max_idle.max(FEWEST_MISSES)
    }
}

impl<P: SearchSpace> Runner<P> for AtWork<P> {
    fn advance(&mut self, turn: &mut Turn<P>, moves: &Neighbourhood<P::Basic>, _: Elapsed) -> bool {
        while turn.fuel > 0 && !self.is_over() {
            turn.fuel -= 1;
            let idle_after = |delta| if delta < 0 { 0 } else { self.idle + 1 };
            let picked = pick(&moves.steps[0], turn.modes, &mut turn.random);
            let explain = |delta| Detail::HillClimbing { idle: idle_after(delta) };
            let outcome = self.sampler.step(turn, (moves, picked), 0, explain);
            (self.idle, self.misses) = match outcome {
                Outcome::Missed => (self.idle, self.misses + 1),
                Outcome::Rejected => (self.idle + 1, 0),
                Outcome::Made(delta) => (idle_after(delta), 0),
            };
            if turn.decision.is_some() || (matches!(outcome, Outcome::Made(_)) && turn.is_satisfied()) {
                break;
            }
        }
        self.is_over()
    }
}
