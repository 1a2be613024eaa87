//! `kicktable export`: a timetable as a hand-out, a project or a solution. `solve` writes the same.

mod calendar;
mod target;

use std::path::PathBuf;

use kicktable_formats::OnUnknown;
pub(crate) use target::{HandoutFlags, Target};

use crate::choices::TableFlags;
use crate::options::RuleFlags;
use crate::{Outcome, input, output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An instance, a project or a FET file
    instance: PathBuf,
    /// A solution, or a project that holds a timetable [default: the project's own timetable]
    solution: Option<PathBuf>,
    /// The file to write: .xlsx, .html, .csv, .ics, .zip (calendars), .json (a project), or else a solution
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    rules: RuleFlags,
    #[command(flatten)]
    handout: HandoutFlags,
    #[command(flatten)]
    tables: TableFlags,
}

pub(crate) fn run(args: &Args) -> Outcome {
    let mut reader = input::Reader::new(&args.tables)?;
    let mut project = reader.project(&args.instance)?;
    project.problem = args.rules.applied(project.problem)?;
    let timetable = match &args.solution {
        Some(path) if input::is_same_file(path, &args.output) => {
            return Err(output::failure(&args.output, "this is the input; write to another file").into());
        }
        Some(path) => reader.timetable(path, &project.problem, OnUnknown::Refuse)?.timetable,
        None => project.timetable.take().ok_or_else(|| {
            output::failure(&args.instance, "this holds no timetable; name a solution after it")
        })?,
    };
    project.problem.term_mut().leave_out(reader.unread());
    let sources = reader.finish();
    let verdict = project.problem.verdict(&timetable);
    let target = Target::prepare(&args.output, &args.handout, &sources, &project)?;
    project.timetable = Some(timetable);
    target.write(&project)?;
    if verdict.violations > 0 {
        output::warn(format!(
            "the timetable is NOT feasible; `kicktable check` lists its violations ({})",
            verdict.violations
        ));
    } else {
        verdict.warnings().into_iter().for_each(output::warn);
    }
    Ok(verdict.standing())
}
