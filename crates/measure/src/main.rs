//! The measurements that `kicktable experiment` cannot make. `scripts/bench` runs them.

#[cfg(test)]
mod imports;
mod kicks;
mod repair;
mod tenfold;
mod turns;
mod watching;

use std::error::Error;
use std::sync::LazyLock;
use std::time::Instant;

use kicktable_engine::Engine;
use kicktable_formats::read_project;
use kicktable_model::{Formulation, Problem};
use kicktable_project::File;
use kicktable_solver::{Job, Run};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

fn now() -> f64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_secs_f64()
}

fn finish(job: &Job) -> Outcome<Run> {
    Ok(Run::solve(job, &now)?)
}

fn as_in_the_paper(problem: &Problem) -> Outcome<Problem> {
    if !kicktable_tuned::State::takes(problem, &[]) {
        return Err("this measurement is for terms like the competition's".into());
    }
    Ok(Problem { weights: Formulation::Patat02.weights(), ..problem.clone() })
}

fn main() -> Outcome {
    let mut arguments = std::env::args().skip(1);
    let what = arguments.next();
    let measure: fn(&Problem) -> Outcome = match what.as_deref() {
        Some("kicks") => kicks::measure,
        Some("repair") => repair::measure,
        Some("tenfold") => tenfold::print,
        Some("turns") => turns::measure,
        Some("watching") => watching::measure,
        _ => return Err("usage: measure kicks|repair|tenfold|turns|watching INSTANCE...".into()),
    };
    arguments.try_for_each(|name| {
        measure(&read_project(&[File { bytes: std::fs::read(&name)?, name }])?.value.problem)
    })
}
