//! The best kick: the cheapest synergic chain, made even if it worsens the cost.

use crate::chains::{Cheapest, Judge, Scan};
use crate::turn::Turn;
use crate::{Detail, Neighbourhood, Problem, Random, Union, Verdict};

pub(crate) struct BestKick<P: Problem> {
    scan: Scan<P>,
    cheapest: Cheapest<P::Move>,
}

impl<P: Problem> BestKick<P> {
    pub(super) fn new() -> Self {
        Self { scan: Scan::new(), cheapest: Cheapest::new() }
    }

    pub(super) fn advance(&mut self, turn: &mut Turn<P>, moves: &Neighbourhood<P::Basic>) -> bool {
        let mut judge = KickJudge { cheapest: &mut self.cheapest, random: &mut turn.random };
        let is_over = self.scan.advance(&mut turn.problem, moves, turn.objective, &mut turn.fuel, &mut judge);
        if is_over && !self.cheapest.chain.is_empty() {
            turn.accept(&self.cheapest.chain, Verdict::Kicked, |problem| Detail::BestKick {
                examined: self.scan.examined,
                unrestricted: moves.steps.iter().map(|union| size(problem, union) as f64).product(),
            });
        }
        is_over
    }

    pub(super) fn abandon(&mut self, problem: &mut P) {
        self.scan.abandon(problem);
        self.cheapest.clear();
    }
}

fn size<P: Problem>(problem: &P, union: &Union<P::Basic>) -> usize {
    let count = |&(basic, _)| {
        let mut cursor = P::Cursor::default();
        std::iter::from_fn(|| problem.next(basic, None, &mut cursor)).count()
    };
    union.iter().map(count).sum()
}

struct KickJudge<'a, P: Problem> {
    cheapest: &'a mut Cheapest<P::Move>,
    random: &'a mut Random,
}

impl<P: Problem> Judge<P> for KickJudge<'_, P> {
    fn limit(&self) -> i64 {
        self.cheapest.delta
    }

    fn offer(&mut self, _: &mut P, chain: &[P::Move], delta: i64) {
        self.cheapest.offer(chain, delta, self.random);
    }
}
