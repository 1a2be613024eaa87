//! Randomised non-ascending hill climbing.

use super::sampler::Sampler;
use crate::chains::pick;
use crate::turn::Turn;
use crate::{Detail, Neighbourhood, Problem};

pub(crate) struct HillClimbing<P: Problem> {
    sampler: Sampler<P>,
    idle: u64,
    max_idle: u64,
}

impl<P: Problem> HillClimbing<P> {
    pub(super) fn new(max_idle: u64) -> Self {
        Self { sampler: Sampler::new(), idle: 0, max_idle }
    }

    pub(super) fn advance(&mut self, turn: &mut Turn<P>, moves: &Neighbourhood<P::Basic>) -> bool {
        while turn.fuel > 0 && self.idle < self.max_idle {
            turn.fuel -= 1;
            let idle_after = |delta| if delta < 0 { 0 } else { self.idle + 1 };
            let basic = pick(&moves.steps[0], &mut turn.random);
            let explain = |delta| Detail::HillClimbing { idle: idle_after(delta) };
            let made = self.sampler.step(turn, (moves, basic), 0, explain);
            self.idle = idle_after(made.unwrap_or(0));
            if turn.decision.is_some() || (made.is_some() && turn.is_satisfied()) {
                break;
            }
        }
        self.idle >= self.max_idle
    }
}
