//! The random kick: a random walk, made whatever it costs.

use crate::chains::draw_next;
use crate::turn::Turn;
use crate::{Detail, Neighbourhood, Problem, Verdict};

/// After this many misses in a row the walk is taken to be at a dead end, and ends short.
const MAX_MISSES: u32 = 100;

pub(crate) struct RandomKick<P: Problem> {
    chain: Vec<P::Move>,
    misses: u32,
}

impl<P: Problem> RandomKick<P> {
    pub(super) fn new() -> Self {
        Self { chain: Vec::new(), misses: 0 }
    }

    pub(super) fn advance(&mut self, turn: &mut Turn<P>, moves: &Neighbourhood<P::Basic>) -> bool {
        while self.chain.len() < moves.steps.len() && self.misses < MAX_MISSES {
            if turn.fuel == 0 {
                return false;
            }
            turn.fuel -= 1;
            match draw_next(&turn.problem, moves, &self.chain, &mut turn.random) {
                Some(step) if turn.problem.make(step) => {
                    self.chain.push(step);
                    self.misses = 0;
                }
                _ => self.misses += 1,
            }
        }
        let chain = self.chain.clone();
        self.abandon(&mut turn.problem);
        if !chain.is_empty() {
            turn.accept(&chain, Verdict::Kicked, |_| Detail::RandomKick);
        }
        true
    }

    pub(super) fn abandon(&mut self, problem: &mut P) {
        self.chain.drain(..).for_each(|_| problem.undo());
    }
}
