//! `kicktable check`.

use std::path::PathBuf;

use crate::options::RuleFlags;
use crate::report::Report;
use crate::{Outcome, input, output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An instance or a project
    instance: PathBuf,
    /// A solution, or a project that holds a timetable
    solution: PathBuf,
    #[command(flatten)]
    rules: RuleFlags,
    /// Print the costs as JSON
    #[arg(long)]
    json: bool,
}

pub(crate) fn run(args: &Args) -> Outcome {
    let project = input::project(&args.instance)?;
    let rules = args.rules.applied_to(project.rules)?;
    let timetable = input::timetable(&args.solution, &project.instance)?;
    let report = Report::new(&project.instance, &rules, &timetable);
    if args.json { output::print_json(&report) } else { output::print(&report.text) }?;
    Ok(report.violations == 0)
}
