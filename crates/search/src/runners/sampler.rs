//! The step that hill climbing and annealing share: draw a move, and take it if it is cheap enough.

use crate::chains::{Pick, draw_chain};
use crate::turn::Turn;
use crate::{Detail, Neighbourhood, SearchSpace, Verdict, Watch};

/// What came of a draw.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Outcome {
    /// It found no move.
    Missed,
    Rejected,
    /// With this delta.
    Made(i64),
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
        let Pick::Move(basic) = pick else { return without_move(turn, pick, explain) };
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
                turn.accept(chain, verdict, |_| explain(delta));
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
