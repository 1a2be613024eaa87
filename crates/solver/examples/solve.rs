//! Kicktable as a library: `cargo run --release -p kicktable-solver --example solve INSTANCE`

use std::time::Instant;

use kicktable_formats::{File, read_project, write_solution};
use kicktable_solver::{Budget, Job, Plan, Run};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let name = std::env::args().nth(1).ok_or("usage: solve INSTANCE")?;
    let project = read_project(&[File { bytes: std::fs::read(&name)?, name }])?.value;
    let job = Job::new(project.instance.clone(), project.rules, Plan::Auto, Budget::Seconds(1.0), 1);

    let start = Instant::now();
    let now = || start.elapsed().as_secs_f64();
    let mut run = Run::new(job, &now)?;
    while !run.is_finished() {
        run.work(&now);
    }
    eprintln!("{:?}", run.best());
    print!("{}", write_solution(&project.instance, &run.best_timetable()));
    Ok(())
}
