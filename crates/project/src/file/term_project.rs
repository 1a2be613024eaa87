//! A term with the work done on it.

use kicktable_model::{Brief, Convention, OwnEdits, Schedule};
use kicktable_search::Budget;
use serde::{Deserialize, Serialize};

use super::{read, settings, v1, v2};
use crate::reading::Report;
use crate::{Calendar, Choices, Loaded, Rejected};

/// Its file is [`Self::to_json`], not its serde layout.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TermProject {
    pub brief: Brief,
    /// In the strategy notation, which the solver parses.
    pub strategy: String,
    pub seed: Option<u64>,
    pub budget: Option<Budget>,
    pub workers: Option<u32>,
    pub timetable: Option<Schedule>,
    /// How its tables were read, for their next version.
    pub choices: Choices,
    /// What the user has changed since, which that version leaves alone.
    pub own_edits: OwnEdits,
    pub calendar: Calendar,
}

impl TermProject {
    pub fn new(brief: Brief) -> Self {
        let (seed, budget, workers, timetable, choices, own_edits, calendar) = Default::default();
        Self {
            brief,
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
        if self.brief.data.convention == Convention::Competition { v1::write(self) } else { v2::write(self) }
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
            self.timetable.iter().flat_map(Schedule::bookings).all(|booking| booking.room().is_some());
        let brief = (has_rooms && self.brief.data.has_own_rules()).then(|| self.brief.under_competition());
        let simple = brief.flatten().map(|brief| Self { brief, ..self.clone() });
        // Version 1 tidies names.
        simple
            .filter(|simple| Self::as_stored("", &simple.to_json()).is_ok_and(|read| read.value == *simple))
            .unwrap_or(self)
    }
}
