//! Kicktable's own file, which holds everything.

mod census;
mod layout;
mod project;
mod settings;
mod v1;
mod v2;

use kicktable_model::ClockTime;
use serde::Deserialize;

use crate::limits::NAME_CHARS;
use crate::reading::{Quoted, Report, Spot};
use crate::text::parse_clock_time;

pub use project::Project;

const FORMAT: &str = "kicktable-project";
/// With this shape, version 2 has the layout of version 1, and choices beside it.
const BENCHMARK_SHAPE: &str = "benchmark";

/// Reads a file from outside, which may be past the limits.
pub fn read_from_outside(text: &str, report: &mut Report) -> Option<Project> {
    census::check(text, report)?;
    let project = read(text, report)?.simplified();
    if project.problem.term.has_own_rules() {
        project
            .problem
            .term
            .check_limits(NAME_CHARS)
            .map_err(|fault| report.error(Spot::Whole, fault))
            .ok()?;
    }
    Some(project)
}

/// What every version has.
#[derive(Deserialize)]
struct Envelope {
    format: Option<String>,
    version: Option<u32>,
    shape: Option<String>,
}

fn read(text: &str, report: &mut Report) -> Option<Project> {
    let envelope: Envelope = parse(text, report)?;
    if envelope.format.as_deref() != Some(FORMAT) {
        return report
            .refuse(Spot::Whole, format_args!("this is not a project: its “format” is not “{FORMAT}”"));
    }
    match envelope.version {
        Some(v1::VERSION) => v1::read(text, report),
        Some(v2::VERSION) if envelope.shape.as_deref() == Some(BENCHMARK_SHAPE) => v1::read(text, report),
        Some(v2::VERSION) => v2::read(text, report),
        Some(version @ 1..) => report.refuse(
            Spot::Whole,
            format_args!("the project has version {version} and needs a newer Kicktable; this one reads up to version {}", v2::VERSION),
        ),
        _ => report.refuse(Spot::Whole, "the project has no valid “version”"),
    }
}

fn parse<'a, T: Deserialize<'a>>(text: &'a str, report: &mut Report) -> Option<T> {
    let refuse = |error: serde_json::Error| {
        report.refuse(
            Spot::Line(error.line()),
            format_args!("this is not a valid project: {}", cause_of(&error)),
        )
    };
    serde_json::from_str(text).map_or_else(refuse, Some)
}

/// Without its place, and fit to be shown.
fn cause_of(error: &serde_json::Error) -> String {
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    cause.chars().filter(|c| !c.is_control()).take(400).collect()
}

fn entries<'a, T>(list: &'static str, items: &'a [T]) -> impl Iterator<Item = (Spot, &'a T)> {
    items.iter().enumerate().map(move |(index, item)| (Spot::Entry(list, index), item))
}

fn clock_time(spot: Spot, text: &Option<String>, report: &mut Report) -> Option<ClockTime> {
    let text = text.as_ref()?;
    parse_clock_time(text).or_else(|| report.refuse(spot, format_args!("{} is not a time", Quoted(text))))
}
