//! The measurements that `kicktable experiment` cannot make. `scripts/bench` runs them.

mod kicks;
mod repair;
mod tenfold;
mod tenfold_term;
mod turns;
mod watching;

use std::error::Error;
use std::sync::{Arc, LazyLock};
use std::time::Instant;

use kicktable_formats::{File, read_term};
use kicktable_model::Instance;
use kicktable_solver::{Job, Run};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

fn now() -> f64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_secs_f64()
}

fn finish(job: Job) -> Outcome<Run> {
    let mut run = Run::new(job, &now)?;
    while !run.is_finished() {
        run.work(&now);
    }
    Ok(run)
}

fn main() -> Outcome {
    let mut arguments = std::env::args().skip(1);
    let what = arguments.next();
    let measure: fn(Arc<Instance>) -> Outcome = match what.as_deref() {
        Some("kicks") => kicks::measure,
        Some("repair") => repair::measure,
        Some("tenfold") => tenfold::print,
        Some("turns") => turns::measure,
        Some("watching") => watching::measure,
        _ => return Err("usage: measure kicks|repair|tenfold|turns|watching INSTANCE...".into()),
    };
    arguments.try_for_each(|name| {
        let brief = read_term(&[File { bytes: std::fs::read(&name)?, name }])?.value.brief;
        match brief.data.instance() {
            Some(instance) => measure(instance.clone()),
            None if what.as_deref() == Some("tenfold") => tenfold_term::print(&brief),
            None => Err("this measurement is for instances of the benchmark shape".into()),
        }
    })
}
