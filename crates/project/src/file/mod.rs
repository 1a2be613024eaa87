//! Kicktable's own file, which holds everything.

mod census;
mod read;
mod schema;
mod write;

use std::sync::Arc;

use kicktable_model::{Instance, Rules, Timetable};
use kicktable_search::Budget;
use serde::{Deserialize, Serialize};

use crate::reading::Report;
use crate::{Loaded, Rejected};

/// An instance with the work done on it. Its file is [`Project::to_json`], not its serde layout.
///
/// ```
/// use kicktable_formats::Project;
/// # use kicktable_model::{Instance, Week};
///
/// let project = Project { seed: Some(7), ..Project::new(Instance::new("Autumn", Week::numbered(5, 8))) };
/// assert_eq!(Project::from_json("autumn.json", &project.to_json())?.value, project);
/// # Ok::<(), kicktable_formats::Rejected>(())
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
            strategy: "auto".to_owned(),
            seed: None,
            budget: None,
            workers: None,
            pins: Timetable::default(),
            timetable: None,
        }
    }

    /// The project file. Items refer to one another by name, so names must be unique.
    pub fn to_json(&self) -> String {
        write::write(self)
    }

    /// Reads a project file. `source` names it in messages.
    pub fn from_json(source: &str, text: &str) -> Result<Loaded<Self>, Rejected> {
        let mut report = Report::default();
        report.enter(source);
        let project = read::read(text, &mut report);
        report.finish(project)
    }
}

/// Reads a file from outside, which may be past the limits.
pub fn read_from_outside(text: &str, report: &mut Report) -> Option<Project> {
    census::check(text, report)?;
    read::read(text, report)
}
