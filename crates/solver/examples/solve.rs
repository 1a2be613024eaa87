//! Reads, solves and writes a term: `cargo run --release -p kicktable-solver --example solve FILE`

use std::io::Write;
use std::time::Instant;

use kicktable_formats::{export, read_project};
use kicktable_project::{Export, File};
use kicktable_solver::{Budget, Job, Plan, Run};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let name = std::env::args().nth(1).ok_or("usage: solve FILE")?;
    let mut project = read_project(&[File { bytes: std::fs::read(&name)?, name }])?.value;

    let job = Job::new(project.problem.clone(), Plan::Auto, Budget::Seconds(1.0), 1);
    let start = Instant::now();
    let run = Run::solve(&job, &|| start.elapsed().as_secs_f64())?;
    eprintln!("{:?}", run.best());

    project.timetable = Some(run.best_timetable());
    Ok(std::io::stdout().write_all(&export(&project, &Export::Solution)?.file.bytes)?)
}
