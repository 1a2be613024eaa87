//! `kicktable check`.

use std::path::PathBuf;

use kicktable_formats::OnUnknown;

use crate::choices::TableFlags;
use crate::options::RuleFlags;
use crate::report::Report;
use crate::{Outcome, input, output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An instance, a project or a FET file
    instance: PathBuf,
    /// A solution, a list or week grids, a project that holds a timetable, or a timetable of FET's
    solution: PathBuf,
    #[command(flatten)]
    rules: RuleFlags,
    /// Print the costs as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    tables: TableFlags,
}

pub(crate) fn run(args: &Args) -> Outcome {
    let mut reader = input::Reader::new(&args.tables)?;
    let mut problem = args.rules.applied(reader.project(&args.instance)?.problem)?;
    let timetable = reader.timetable(&args.solution, &problem, OnUnknown::Refuse)?.timetable;
    problem.term_mut().leave_out(reader.unread());
    let report = Report::new(&problem, &timetable);
    reader.finish();
    if args.json { output::print_json(&report) } else { output::print(report.text()) }?;
    Ok(report.standing)
}
