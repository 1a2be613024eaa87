//! Kicktable's own file, which holds everything.

#[cfg(feature = "full")]
mod census;
mod read;
mod schema;
mod write;

use std::sync::Arc;

use kicktable_search::Budget;
use kicktable_timetable::{Instance, Rules, Timetable};
use serde::{Deserialize, Serialize};

use crate::problem::Report;
use crate::{Loaded, Rejected};

/// An instance with the work done on it. Its file is [`Project::to_json`], not its serde layout.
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
#[cfg(feature = "full")]
pub(crate) fn read(text: &str, report: &mut Report) -> Option<Project> {
    census::check(text, report)?;
    read::read(text, report)
}
