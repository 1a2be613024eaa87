//! `kicktable check`.

use std::path::PathBuf;

use kicktable_fet::Import;
use kicktable_formats::Project;

use crate::fet_report::{FetReport, warn_of_what_is_not_applied};
use crate::input::Document;
use crate::options::RuleFlags;
use crate::report::Report;
use crate::{Outcome, input, output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An instance, a project or a FET file
    instance: PathBuf,
    /// A solution, a project that holds a timetable, or a timetable of FET's
    solution: PathBuf,
    #[command(flatten)]
    rules: RuleFlags,
    /// Print the costs as JSON
    #[arg(long)]
    json: bool,
}

pub(crate) fn run(args: &Args) -> Outcome {
    match input::document(&args.instance)? {
        Document::Project(project) => check(args, &project),
        Document::Fet(import) => check_fet(args, &import),
    }
}

fn check(args: &Args, project: &Project) -> Outcome {
    let rules = args.rules.applied_to(project.rules)?;
    let timetable = input::timetable(&args.solution, &project.instance)?;
    let report = Report::new(&project.instance, &rules, &timetable);
    if args.json { output::print_json(&report) } else { output::print(&report.text) }?;
    Ok(report.violations == 0)
}

fn check_fet(args: &Args, import: &Import) -> Outcome {
    args.rules.refuse_for_fet()?;
    let report = FetReport::new(import, &input::schedule(&args.solution, import)?);
    warn_of_what_is_not_applied(import);
    if args.json { output::print_json(&report) } else { output::print(&report.text) }?;
    Ok(report.violations == 0)
}
