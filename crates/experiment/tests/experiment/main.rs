//! Studies on made-up scores, through the crate's interface.

mod conclusions;
mod figures;
mod files;
mod scipy;
mod sweeps;

use std::rc::Rc;

use kicktable_experiment::{Conditions, Instance, Outcome, Report, Results, Seeds, Trace, Trial};
use kicktable_model::Score;

fn empty(instances: usize, strategies: Vec<String>, race: Option<Seeds>) -> Results {
    let instance =
        |number| Instance { name: format!("i{number}"), fingerprint: "x0".into(), rules: "UD2".into() };
    let conditions = Conditions { budget: "9000 evaluations".into(), rules: "UD2".into(), race };
    Results::new((0..instances).map(instance).collect(), strategies, conditions)
}

fn numbered(strategies: usize) -> Vec<String> {
    (0..strategies).map(|number| format!("s{number}")).collect()
}

fn run(trial: Trial, violations: i64, cost: i64) -> (Trial, Outcome, Option<Rc<Trace>>) {
    let outcome =
        Outcome { score: Score { violations, cost }, evaluations: 9000, seconds: 0.5, ..Outcome::default() };
    (trial, outcome, None)
}

/// Every trial with the seeds from 1 to `runs`.
fn grid(results: &Results, runs: u64) -> Vec<Trial> {
    let round =
        |(subject, seed)| (0..results.strategies.len()).map(move |plan| Trial { subject, plan, seed });
    (0..results.instances.len())
        .flat_map(|subject| (1..=runs).map(move |seed| (subject, seed)))
        .flat_map(round)
        .collect()
}

fn report(results: Results) -> Report {
    Report::new(Rc::new(results))
}
