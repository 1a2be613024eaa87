//! The random kick: a random walk, made whatever it costs.

use crate::chains::draw_next;
use serde::{Deserialize, Serialize};

use super::runner::{Elapsed, Kick, Parameters, Runner};
use crate::turn::Turn;
use crate::{Detail, Neighbourhood, SearchSpace, Synergy, Verdict};

/// After this many misses in a row the walk is taken to be at a dead end, and ends short.
const MAX_MISSES: u32 = 100;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RandomKick;

impl Parameters for RandomKick {
    fn kick(&self) -> Option<Kick> {
        Some(Kick { length: 10, synergy: Synergy::None })
    }
}

pub(crate) struct AtWork<P: SearchSpace> {
    chain: Vec<P::Move>,
    misses: u32,
}

impl<P: SearchSpace> AtWork<P> {
    pub(super) fn new(_: &RandomKick) -> Self {
        Self { chain: Vec::new(), misses: 0 }
    }
}

impl<P: SearchSpace> Runner<P> for AtWork<P> {
    fn advance(&mut self, turn: &mut Turn<P>, moves: &Neighbourhood<P::Basic>, _: Elapsed) -> bool {
        while self.chain.len() < moves.steps.len() && self.misses < MAX_MISSES {
            if turn.fuel == 0 {
                return false;
            }
            turn.fuel -= 1;
            match draw_next(&turn.space, moves, &self.chain, &mut turn.random) {
                Some(step) if turn.space.make(step) => {
                    self.chain.push(step);
                    self.misses = 0;
                }
                _ => self.misses += 1,
            }
        }
        let chain = self.chain.clone();
        self.abandon(turn);
        if !chain.is_empty() {
            turn.accept(&chain, 0, Verdict::Kicked, |_| Detail::RandomKick);
        }
        true
    }

    fn abandon(&mut self, turn: &mut Turn<P>) {
        self.chain.drain(..).for_each(|_| turn.space.undo());
    }
}
