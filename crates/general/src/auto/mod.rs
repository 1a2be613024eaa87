//! The strategies that are derived from the term.

mod wishes;

use kicktable_engine::Kind::{Clash, Kempe, Move, Swap};
use kicktable_engine::{Member, Strategy, annealing, between, climbing, rounded};
use kicktable_model::Problem;
use kicktable_search::Objective::{self, Feasibility, Weighted};
use kicktable_search::{Mode, Modes};
use wishes::Scale;

use crate::state::DISPLACEMENT_COST;

/// A small term has the time to cool from higher up, and then seldom freezes around a bad choice.
/// FET's files keep the temperatures that were tuned on them.
const MOST_FOR_MORE_HEAT: usize = 100;

/// Among the wishes a violation starts out cheap, so that the search can pass through some. Those
/// that linger grow dear as their weights are learnt.
pub(crate) fn strategy(problem: &Problem) -> Strategy {
    let Scale { heaviest, usual } = Scale::of(problem);
    let is_small = problem.term.lectures.len() <= MOST_FOR_MORE_HEAT && !problem.term.is_from_fet();
    let [hot, cold] = if is_small { [50.0, 7.5] } else { [15.0, 3.0] };
    let (first, second, last) = (heaviest * hot / 100.0, usual * hot / 100.0, usual * cold / 100.0);
    // Far heavier wishes settle in the first quarter.
    let middle = between(second, last, 3).filter(|_| usual < heaviest).map(rounded);
    let temperatures = Vec::from_iter([first].into_iter().chain(middle).chain([last]));
    let hard = libm::ceil(heaviest / 2.0) as i64;
    Strategy::new(vec![get_feasible(), learning(Weighted(hard), &temperatures, None)])
}

fn learning(objective: Objective, temperatures: &[f64], steps: Option<u64>) -> Member {
    let moves = [(Kempe, 16), (Move, 16), (Swap, 8), (Clash, 8)];
    Member {
        modes: Modes::default().with(Mode::Reweigh, 1),
        ..annealing(&moves, objective, temperatures, steps)
    }
}

/// While weights are learnt, a violation starts out as 100.
fn get_feasible() -> Member {
    Member { share: 90, ..learning(Feasibility, &[20.0], None) }
}

/// Too cold to displace a lecture idly. A violation that lingers comes to outweigh ever more of them.
pub(crate) fn repair() -> Strategy {
    let temperature = (DISPLACEMENT_COST / 12) as f64;
    let members = vec![
        learning(Weighted(DISPLACEMENT_COST), &[temperature], Some(2_000_000)),
        get_feasible(),
        climbing(&[(Move, 1), (Kempe, 1), (Swap, 1)], Weighted(100 * DISPLACEMENT_COST), 50_000),
    ];
    Strategy { rounds: 1000, restarts: false, ..Strategy::new(members) }
}
