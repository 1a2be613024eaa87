//! How long one best kick takes, from a local minimum under the paper's rules.

use std::sync::Arc;

use kicktable_model::{Formulation, Instance, Timetable};
use kicktable_search::{Random, Search, Watch};
use kicktable_solver::{Budget, Job};
use kicktable_timetable::State;

use crate::{Outcome, finish, now};

pub(crate) fn measure(instance: Arc<Instance>) -> Outcome {
    let rules = Formulation::Patat02.rules();
    for kick in ["BestKick(2)", "BestKick(2, synergy=relaxed)", "BestKick(3)"] {
        let (mut slowest, mut evaluations) = (0.0_f64, 0);
        for seed in 101..=103 {
            let climb = Job::new(
                instance.clone(),
                rules,
                "HC(T+R); restarts=off".parse()?,
                Budget::Evaluations(u64::MAX),
                seed,
            );
            let mut random = Random::new(seed);
            let state = State::new(
                &instance,
                &rules,
                &finish(climb)?.best_timetable(),
                &Timetable::default(),
                &mut random,
            );
            let mut search = Search::new(state, kick.parse()?, random, Budget::Evaluations(u64::MAX))?;
            let began = now();
            search.advance(u64::MAX, Watch::Nothing);
            (slowest, evaluations) = (slowest.max(now() - began), evaluations.max(search.evaluations()));
        }
        println!("{} {kick}: at most {:.1} ms and {evaluations} evaluations", instance.name, slowest * 1e3);
    }
    Ok(())
}
