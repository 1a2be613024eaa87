//! How long the paper's runners and its slowest kicker hold the token, which sets the budget of its grid.

use kicktable_engine::Engine;
use kicktable_experiment::paper::RUNNERS;
use kicktable_model::{Problem, Timetable};
use kicktable_search::{Random, Search, Watch};
use kicktable_solver::Budget;
use kicktable_tuned::State;

use crate::{Outcome, as_in_the_paper, now};

const SLOWEST_KICKER: &str = "BestKick(3, synergy=relaxed)";

pub(crate) fn measure(problem: &Problem) -> Outcome {
    let problem = as_in_the_paper(problem)?;
    for runner in RUNNERS {
        let rounds = (101..=103).map(|seed| first_round(&problem, runner, seed));
        let (runs, kicks): (Vec<_>, Vec<_>) = rounds.collect::<Outcome<_>>()?;
        println!("{} {runner}: {runs:.2?} s, and then the kick {kicks:.2?} s", problem.term.name);
    }
    Ok(())
}

/// The seconds until the kicker gets the token, and those of its kick.
fn first_round(problem: &Problem, runner: &str, seed: u64) -> Outcome<(f64, f64)> {
    let mut random = Random::new(seed);
    let state = State::new(problem, &Timetable::default(), &mut random);
    let ring = format!("{runner} > {SLOWEST_KICKER}").parse()?;
    let mut search = Search::new(state, ring, random, Budget::Evaluations(u64::MAX))?;
    let runners = search.strategy().members.len() - 1;
    let mut time_turn = || {
        let began = now();
        search.advance(u64::MAX, Watch::Nothing);
        now() - began
    };
    Ok(((0..runners).map(|_| time_turn()).sum(), time_turn()))
}
