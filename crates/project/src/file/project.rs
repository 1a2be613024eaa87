//! A term with the work done on it.

use kicktable_model::{Convention, OwnEdits, Problem, Timetable};
use kicktable_search::Budget;
use serde::{Deserialize, Serialize};

use super::{read, settings, v1, v2};
use crate::reading::Report;
use crate::{Calendar, Choices, Loaded, Rejected};

/// Its file is [`Self::to_json`], not its serde layout.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Project {
    pub problem: Problem,
    /// In the strategy notation, which the solver parses.
    pub strategy: String,
    pub seed: Option<u64>,
    pub budget: Option<Budget>,
    pub workers: Option<u32>,
    pub timetable: Option<Timetable>,
    /// How its tables were read, for their next version.
    pub choices: Choices,
    /// What the user has changed since, which that version leaves alone.
    pub own_edits: OwnEdits,
    pub calendar: Calendar,
}

impl Project {
    pub fn new(problem: Problem) -> Self {
        let (seed, budget, workers, timetable, choices, own_edits, calendar) = Default::default();
        Self {
            problem,
            strategy: settings::DEFAULT_STRATEGY.to_owned(),
            seed,
            budget,
            workers,
            timetable,
            choices,
            own_edits,
            calendar,
        }
    }

    /// The project file, in the oldest version that holds it.
    pub fn to_json(&self) -> String {
        if self.problem.term.convention == Convention::Competition {
            v1::write(self)
        } else {
            v2::write(self)
        }
    }

    /// `source` names the file in messages.
    pub fn from_json(source: &str, text: &str) -> Result<Loaded<Self>, Rejected> {
        Self::as_stored(source, text)
            .map(|Loaded { value, warnings }| Loaded { value: value.simplified(), warnings })
    }

    /// Under the very convention with which it was written.
    pub fn as_stored(source: &str, text: &str) -> Result<Loaded<Self>, Rejected> {
        let mut report = Report::default();
        report.enter(source);
        let project = read(text, &mut report);
        report.finish(project)
    }

    /// Under the competition's convention, and so in version 1, if that loses nothing.
    pub(super) fn simplified(self) -> Self {
        let has_rooms =
            self.timetable.iter().flat_map(Timetable::placements).all(|placement| placement.room().is_some());
        let problem =
            (has_rooms && self.problem.term.has_own_rules()).then(|| self.problem.under_competition());
        let simple = problem.flatten().map(|problem| Self { problem, ..self.clone() });
        // Version 1 tidies names.
        simple
            .filter(|simple| Self::as_stored("", &simple.to_json()).is_ok_and(|read| read.value == *simple))
            .unwrap_or(self)
    }
}
