//! Holds a problem's quick deltas, and its undo, to plain rescoring.

use crate::{Basic, NO_LIMIT, Objective, Random, Score, SearchSpace};

const OBJECTIVES: [Objective; 3] = [Objective::PAPER, Objective::Weighted(1), Objective::Feasibility];
/// The walk starts over after so many draws, and so sees both good and bad states.
const DRAWS_PER_START: usize = 100;

/// The first thing that [`check_moves`] found wrong.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("draw {draw}, in {neighbourhood}: {fault}")]
pub struct Mismatch {
    pub draw: usize,
    pub neighbourhood: &'static str,
    pub fault: Fault,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("the score is {kept:?}, but rescoring gives {rescored:?}")]
    Score { kept: Score, rescored: Score },
    #[error("under {objective:?} and the limit {limit}, the delta is {given:?} and should be {right:?}")]
    Delta { objective: Objective, limit: i64, given: Option<i64>, right: Option<i64> },
    #[error("asking for the delta changed the state")]
    DeltaLeavesTrace,
    #[error("undo did not bring the state back")]
    Undo,
}

/// Walks at random through every basic neighbourhood, and compares each delta, undo and running score
/// with `rescore`, which should count a solution afresh in the plainest way.
pub fn check_moves<P: SearchSpace<Solution: PartialEq>>(
    space: &mut P,
    random: &mut Random,
    draws: usize,
    mut rescore: impl FnMut(&P::Solution) -> Score,
) -> Result<(), Mismatch> {
    for draw in 1..=draws {
        if draw.is_multiple_of(DRAWS_PER_START) {
            space.randomise(random);
        }
        let Some(basic) = random.pick(P::Basic::ALL) else { break };
        let Some(step) = space.sample(basic, random) else { continue };
        check_move(space, step, random, &mut rescore).map_err(|fault| Mismatch {
            draw,
            neighbourhood: basic.name(),
            fault,
        })?;
    }
    Ok(())
}

fn check_move<P: SearchSpace<Solution: PartialEq>>(
    space: &mut P,
    step: P::Move,
    random: &mut Random,
    rescore: &mut impl FnMut(&P::Solution) -> Score,
) -> Result<(), Fault> {
    let (before, solution) = (space.score(), space.solution());
    // Committing shows whatever was left tentative.
    let is_back = |space: &mut P| {
        space.commit();
        space.score() == before && space.solution() == solution
    };
    let change = space.make(step).then(|| space.score() - before);
    if change.is_some() {
        space.undo();
    }
    if !is_back(space) {
        return Err(Fault::Undo);
    }
    for objective in OBJECTIVES {
        let exact = change.map(|change| objective.value(change));
        for limit in [NO_LIMIT, exact.unwrap_or(0), exact.unwrap_or(0) - 1] {
            let (given, right) = (space.delta(step, objective, limit), exact.filter(|&exact| exact <= limit));
            if given != right {
                return Err(Fault::Delta { objective, limit, given, right });
            }
        }
    }
    if !is_back(space) {
        return Err(Fault::DeltaLeavesTrace);
    }
    // Mostly downhill, since quick formulas often hold only for states with few violations.
    if change.is_some_and(|change| change.violations <= 0 || random.below(10) == 0) {
        space.make(step);
        space.commit();
    }
    let (kept, rescored) = (space.score(), rescore(&space.solution()));
    if kept == rescored { Ok(()) } else { Err(Fault::Score { kept, rescored }) }
}
