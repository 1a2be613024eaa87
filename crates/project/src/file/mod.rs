//! Kicktable's own file, which holds everything.

mod census;
mod layout;
mod settings;
mod term_project;
mod v1;
mod v2;

use std::sync::Arc;

use kicktable_model::{ClockTime, Instance, Rules, Timetable};
use kicktable_search::Budget;
use serde::{Deserialize, Serialize};
pub use term_project::TermProject;

use crate::limits::NAME_CHARS;
use crate::reading::{Quoted, Report, Spot};
use crate::text::parse_clock_time;
use crate::{Loaded, Rejected};

const FORMAT: &str = "kicktable-project";
/// With this shape, version 2 has the layout of version 1, and choices beside it.
const BENCHMARK_SHAPE: &str = "benchmark";

/// An instance with the work done on it. Its file is [`Project::to_json`], not its serde layout.
///
/// ```
/// use kicktable_project::{Project};
/// # use kicktable_model::{Instance, Week};
///
/// let project = Project { seed: Some(7), ..Project::new(Instance::new("Autumn", Week::numbered(5, 8))) };
/// assert_eq!(Project::from_json("autumn.json", &project.to_json())?.value, project);
/// # Ok::<(), kicktable_project::Rejected>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Project {
    pub instance: Arc<Instance>,
    pub rules: Rules,
    /// In the strategy notation, which the solver parses.
    pub strategy: String,
    pub seed: Option<u64>,
    pub budget: Option<Budget>,
    pub workers: Option<u32>,
    pub pins: Timetable,
    pub timetable: Option<Timetable>,
}

impl Project {
    /// A project with the default rules and strategy, on which no work has been done.
    pub fn new(instance: impl Into<Arc<Instance>>) -> Self {
        Self {
            instance: instance.into(),
            rules: Rules::default(),
            strategy: settings::DEFAULT_STRATEGY.to_owned(),
            seed: None,
            budget: None,
            workers: None,
            pins: Timetable::default(),
            timetable: None,
        }
    }

    /// The project file. Items refer to one another by name, so names must be unique.
    pub fn to_json(&self) -> String {
        TermProject::from(self.clone()).to_json()
    }

    /// Reads a project file. `source` names it in messages. A term that an instance cannot hold is refused.
    pub fn from_json(source: &str, text: &str) -> Result<Loaded<Self>, Rejected> {
        let Loaded { value, warnings } = TermProject::from_json(source, text)?;
        Ok(Loaded { value: value.into_project(source)?, warnings })
    }
}

/// Reads a file from outside, which may be past the limits.
pub fn read_from_outside(text: &str, report: &mut Report) -> Option<TermProject> {
    census::check(text, report)?;
    let project = read(text, report)?.simplified();
    if project.brief.data.is_real() {
        project.brief.data.check_limits(NAME_CHARS).map_err(|fault| report.error(Spot::Whole, fault)).ok()?;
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

fn read(text: &str, report: &mut Report) -> Option<TermProject> {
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
