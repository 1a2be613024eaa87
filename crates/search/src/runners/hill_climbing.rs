//! Randomised non-ascending hill climbing.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::runner::{Elapsed, Parameters, Runner};
use super::sampler::{DEFAULT_IDLE, Patience, Sampler, check_idle, write_idle};
use crate::invalid::InvalidStrategy;
use crate::scanner::{Parsed, Scanner};
use crate::turn::Turn;
use crate::{Detail, Neighbourhood, SearchSpace};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HillClimbing {
    /// It ends once so many moves in a row have brought no gain.
    pub idle: u64,
}

impl Default for HillClimbing {
    fn default() -> Self {
        Self { idle: DEFAULT_IDLE }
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
        write_idle(f, self.idle)
    }

    fn validate(&self) -> Result<(), InvalidStrategy> {
        check_idle(self.idle)
    }
}

pub(crate) struct AtWork<P: SearchSpace> {
    sampler: Sampler<P>,
    patience: Patience,
}

impl<P: SearchSpace> AtWork<P> {
    pub(super) fn new(&HillClimbing { idle }: &HillClimbing) -> Self {
        Self { sampler: Sampler::new(), patience: Patience::new(idle) }
    }
}

impl<P: SearchSpace> Runner<P> for AtWork<P> {
    fn advance(&mut self, turn: &mut Turn<P>, moves: &Neighbourhood<P::Basic>, _: Elapsed) -> bool {
        while turn.fuel > 0 && !self.patience.is_over() {
            turn.fuel -= 1;
            let picked = turn.pick();
            turn.selection().count(picked, 1);
            let explain = |delta| Detail::HillClimbing { idle: self.patience.idle_after(delta) };
            let outcome = self.sampler.step(turn, (moves, picked), 0, explain);
            self.patience.note(outcome);
            if outcome.ends_slice(turn) {
                break;
            }
        }
        self.patience.is_over()
    }
}
