//! `kicktable solve` on a FET file.

use std::error::Error;
use std::path::Path;

use kicktable_fet::{Import, write_timetable};
use kicktable_formats::Rejected;
use kicktable_solver::{Plan, TermJob, TermRun};
use kicktable_term::Diagnosis;
use serde::Serialize;

use super::{Args, DEFAULT_BUDGET, default_threads, fresh_seed, rescue, show};
use crate::destination::Destination;
use crate::fet_report::{FetReport, warn_of_what_is_not_applied};
use crate::{Outcome, input, interrupt, options, output, pool};

#[derive(Serialize)]
struct Summary<'a> {
    #[serde(flatten)]
    report: &'a FetReport<'a>,
    lower_bound: f64,
    evaluations: u64,
    seconds: f64,
    /// The seconds of search before the first timetable without violations.
    feasible_after: Option<f64>,
    seed: u64,
    threads: usize,
    strategy: String,
    /// The timetable, if it goes to no file.
    #[serde(skip_serializing_if = "Option::is_none")]
    solution: Option<&'a str>,
}

impl Summary<'_> {
    fn text(&self) -> String {
        let Self { report, evaluations, seconds, seed, threads, strategy, .. } = self;
        let run = format!("{evaluations} evaluations in {seconds:.2} s, seed {seed}, threads {threads}");
        format!("{}{run}\n{strategy}\n", report.text)
    }
}

pub(super) fn solve(args: &Args, import: &Import) -> Outcome {
    let (job, term) = (job(args, import)?, &import.term);
    let threads = args.threads.unwrap_or(default_threads(job.budget));
    let target =
        args.output.as_deref().map(|path| prepare(path, args).map(|ready| (path, ready))).transpose()?;
    interrupt::catch()?;
    warn_of_what_is_not_applied(import);
    for proof in Diagnosis::of(term).proofs {
        output::warn(format!("no timetable can be feasible: {}", proof.message));
    }

    let team = pool::solve(&job, threads, |cost| term.decimal(cost).to_string())?;
    let (runs, winner) = (team.runs(), team.winner());
    let schedule = winner.best_schedule();
    let solution = write_timetable(term, &schedule);
    if let Some((path, destination)) = target {
        let written = destination.write(solution.as_bytes());
        rescue(written.map_err(|error| input::failure(path, error)), &solution)?;
    }
    let report = FetReport::new(import, &schedule);
    let summary = Summary {
        report: &report,
        lower_bound: term.decimal(winner.lower_bound()),
        evaluations: runs.iter().map(TermRun::evaluations).sum(),
        seconds: runs.iter().map(TermRun::seconds).fold(0.0, f64::max),
        feasible_after: runs.iter().filter_map(TermRun::feasible_after).reduce(f64::min),
        seed: job.seed,
        threads,
        strategy: winner.strategy().to_string(),
        solution: args.output.is_none().then_some(&solution),
    };
    show(args, &summary, &summary.text(), summary.solution)?;
    Ok(report.violations == 0)
}

fn job(args: &Args, import: &Import) -> Result<TermJob, Box<dyn Error>> {
    args.rules.refuse_for_fet()?;
    if args.repair || args.handout.are_given() {
        return Err("--repair and the flags for hand-outs do not apply to a FET file".into());
    }
    let budget = args.budget.budget().unwrap_or(DEFAULT_BUDGET);
    let mut job = TermJob::new(import.term.clone().into(), budget, args.seed.map_or_else(fresh_seed, Ok)?);
    let custom = args.strategy.as_deref().filter(|text| text.parse() != Ok(Plan::Auto));
    job.strategy = custom.map(options::notation).transpose()?;
    if let Some(path) = &args.from {
        job.start = input::schedule(path, import)?;
    }
    Ok(job)
}

fn prepare(path: &Path, args: &Args) -> Result<Destination, Rejected> {
    if input::is_same_file(path, &args.instance) {
        return Err(input::failure(path, "this is the instance; the timetable needs a file of its own"));
    }
    if path.extension().is_some_and(|extension| !extension.eq_ignore_ascii_case("xml")) {
        return Err(input::failure(path, "the timetable of a FET file is written as .xml"));
    }
    Destination::prepare(path).map_err(|error| input::failure(path, error))
}
