//! How long the paper's runners and its slowest kicker hold the token, which sets the budget of its grid.

use std::sync::Arc;

use kicktable_model::{Formulation, Instance, Timetable};
use kicktable_search::{Random, Search, Watch};
use kicktable_solver::Budget;
use kicktable_timetable::State;

use crate::{Outcome, now};

const RINGS: [&str; 7] = [
    "HC(T+R)",
    "HC(T*R)",
    "HC(T) > HC(R)",
    "TS(T+R)",
    "TS(T*R)",
    "TS(T) > TS(R)",
    "HC(T+R) > BestKick(3, synergy=relaxed)",
];

pub(crate) fn measure(instance: Arc<Instance>) -> Outcome {
    for ring in RINGS {
        let rounds = (101..=103).map(|seed| first_round(&instance, ring, seed));
        let (seconds, evaluations): (Vec<_>, Vec<_>) = rounds.collect::<Outcome<_>>()?;
        println!("{} {ring}: {seconds:.2?} s, {evaluations:?} evaluations", instance.name);
    }
    Ok(())
}

/// The seconds and evaluations until every member has ended one turn.
fn first_round(instance: &Instance, ring: &str, seed: u64) -> Outcome<(f64, u64)> {
    let (none, mut random) = (Timetable::default(), Random::new(seed));
    let state = State::new(instance, &Formulation::Patat02.rules(), &none, &none, &mut random);
    let mut search = Search::new(state, ring.parse()?, random, Budget::Evaluations(u64::MAX))?;
    let began = now();
    for _ in 0..search.strategy().members.len() {
        search.advance(u64::MAX, Watch::Nothing);
    }
    Ok((now() - began, search.evaluations()))
}
