//! How long one best kick takes, from a local minimum under the paper's rules.

use kicktable_engine::Engine;
use kicktable_model::Problem;
use kicktable_search::{Budget, Random, Search, Watch};
use kicktable_solver::Job;
use kicktable_tuned::State;

use crate::{Outcome, as_in_the_paper, finish, now};

const NO_BUDGET: Budget = Budget::Evaluations(u64::MAX);

pub(crate) fn measure(problem: &Problem) -> Outcome {
    let problem = as_in_the_paper(problem)?;
    for kick in ["BestKick(2)", "BestKick(2, synergy=relaxed)", "BestKick(3)"] {
        let (mut slowest, mut evaluations) = (0.0_f64, 0);
        for seed in 101..=103 {
            let climb = Job::new(problem.clone(), "HC(T+R); restarts=off".parse()?, NO_BUDGET, seed);
            let mut random = Random::new(seed);
            let state = State::new(&problem, &finish(&climb)?.best_timetable(), &mut random);
            let mut search = Search::new(state, kick.parse()?, random, NO_BUDGET)?;
            let began = now();
            search.advance(u64::MAX, Watch::Nothing);
            (slowest, evaluations) = (slowest.max(now() - began), evaluations.max(search.evaluations()));
        }
        println!(
            "{} {kick}: at most {:.1} ms and {evaluations} evaluations",
            problem.term.name,
            slowest * 1e3
        );
    }
    Ok(())
}
