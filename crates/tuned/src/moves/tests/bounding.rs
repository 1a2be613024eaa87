//! A bounded cursor passes over no move that is within its limit.

use kicktable_search::{Basic, NO_LIMIT, Objective, SearchSpace};
use proptest::prelude::*;

use super::generator::Case;
use super::{cases, moves};
use crate::Kind;

const OBJECTIVES: [Objective; 3] = [Objective::PAPER, Objective::Weighted(3), Objective::Feasibility];

#[test]
fn without_violations_no_single_move_gains_more_than_the_cost() {
    let state = (0..).map(|seed| Case::new(seed).state).find(|state| state.score().violations == 0).unwrap();
    for kind in [Kind::Time, Kind::Clash] {
        assert!(state.cursor_within(kind, Objective::PAPER, -state.score().cost).is_some());
        assert!(state.cursor_within(kind, Objective::PAPER, -state.score().cost - 1).is_none());
    }
}

proptest! {
    #![proptest_config(cases(600))]

    #[test]
    fn the_best_move_after_tentative_ones_is_never_passed_over(seed: u64) {
        let Case { mut state, mut random, .. } = Case::new(seed);
        for _ in 0..random.below(4) {
            let kind = random.pick(Kind::ALL).unwrap();
            state.sample(kind, &mut random).map(|step| state.make(step));
        }
        let objective = random.pick(&OBJECTIVES).unwrap();
        for kind in [Kind::Time, Kind::Room, Kind::Clash, Kind::Swap] {
            let all = moves(&state, kind, None);
            let judge = |step| Some((state.delta(step, objective, NO_LIMIT)?, step));
            let judged = Vec::from_iter(all.into_iter().filter_map(judge));
            let Some(limit) = judged.iter().map(|&(delta, _)| delta).min() else { continue };
            let mut cursor = state.cursor_within(kind, objective, limit).unwrap();
            let kept = Vec::from_iter(std::iter::from_fn(|| state.next(kind, None, &mut cursor)));
            assert!(judged.iter().all(|(delta, step)| *delta > limit || kept.contains(step)), "{kind:?}");
        }
    }
}
