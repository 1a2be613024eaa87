//! The best kick: the cheapest synergic chain, made even if it worsens the cost.

use crate::chains::{Cheapest, Judge, Scan};
use serde::{Deserialize, Serialize};

use super::runner::{Elapsed, Kick, Parameters, Runner};
use crate::turn::Turn;
use crate::{Detail, Neighbourhood, Random, SearchSpace, Synergy, Union, Verdict};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct BestKick;

impl Parameters for BestKick {
    fn kick(&self) -> Option<Kick> {
        Some(Kick { length: 2, synergy: Synergy::Strict })
    }
}

pub(crate) struct AtWork<P: SearchSpace> {
    scan: Scan<P>,
    cheapest: Cheapest<P::Move>,
}

impl<P: SearchSpace> AtWork<P> {
    pub(super) fn new(_: &BestKick) -> Self {
        Self { scan: Scan::new(), cheapest: Cheapest::new() }
    }
}

impl<P: SearchSpace> Runner<P> for AtWork<P> {
    fn advance(&mut self, turn: &mut Turn<P>, moves: &Neighbourhood<P::Basic>, _: Elapsed) -> bool {
        let mut judge = KickJudge { cheapest: &mut self.cheapest, random: &mut turn.random };
        let is_over = self.scan.advance(&mut turn.space, moves, turn.objective, &mut turn.fuel, &mut judge);
        if is_over && !self.cheapest.chain.is_empty() {
            turn.accept(&self.cheapest.chain, 0, Verdict::Kicked, |space| Detail::BestKick {
                examined: self.scan.examined,
                unrestricted: moves.steps.iter().map(|union| size(space, union) as f64).product(),
            });
        }
        is_over
    }

    fn abandon(&mut self, turn: &mut Turn<P>) {
        self.scan.abandon(&mut turn.space);
        self.cheapest.clear();
    }
}

fn size<P: SearchSpace>(space: &P, union: &Union<P::Basic>) -> usize {
    let count = |&(basic, _)| {
        let mut cursor = P::Cursor::default();
        std::iter::from_fn(|| space.next(basic, None, &mut cursor)).count()
    };
    union.iter().map(count).sum()
}

struct KickJudge<'a, P: SearchSpace> {
    cheapest: &'a mut Cheapest<P::Move>,
    random: &'a mut Random,
}

impl<P: SearchSpace> Judge<P> for KickJudge<'_, P> {
    fn limit(&self) -> i64 {
        self.cheapest.delta
    }

    fn offer(&mut self, _: &mut P, chain: &[P::Move], delta: i64) {
        self.cheapest.offer(chain, delta, self.random);
    }
}
