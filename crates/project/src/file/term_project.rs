//! A project on any term.

use kicktable_search::Budget;
use kicktable_term::{Brief, OwnEdits, Schedule};
use serde::{Deserialize, Serialize};

use super::{Project, read, settings, v1, v2};
use crate::reading::Report;
use crate::{Calendar, Choices, Loaded, Problem, Rejected};

/// A term with the work done on it. [`Project`] is its released form, for the benchmark shape only.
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

    pub fn as_project(&self) -> Option<Project> {
        let Self { brief, strategy, seed, budget, workers, timetable, .. } = self;
        Some(Project {
            instance: brief.data.instance()?.clone(),
            rules: brief.weights,
            strategy: strategy.clone(),
            seed: *seed,
            budget: *budget,
            workers: *workers,
            pins: brief.pins.as_timetable(),
            timetable: timetable.as_ref().map(Schedule::as_timetable),
        })
    }

    /// For the released readers, which would rather refuse a term than return a part of it.
    pub fn into_project(self, source: &str) -> Result<Project, Rejected> {
        let message = "this term has more than an `Instance` can hold; the page and the command open it";
        self.as_project()
            .ok_or_else(|| Problem { place: source.to_owned(), message: message.to_owned() }.into())
    }

    /// The project file, in the oldest version that holds it.
    pub fn to_json(&self) -> String {
        self.as_project().map_or_else(|| v2::write(self), |project| v1::write(&project, self))
    }

    /// `source` names the file in messages.
    pub fn from_json(source: &str, text: &str) -> Result<Loaded<Self>, Rejected> {
        Self::as_stored(source, text)
            .map(|Loaded { value, warnings }| Loaded { value: value.simplified(), warnings })
    }

    /// In the very shape in which it was written, so that its lectures keep their keys.
    pub fn as_stored(source: &str, text: &str) -> Result<Loaded<Self>, Rejected> {
        let mut report = Report::default();
        report.enter(source);
        let project = read(text, &mut report);
        report.finish(project)
    }

    /// In the benchmark shape, if that loses nothing.
    pub(super) fn simplified(self) -> Self {
        let Some(instance) = self.brief.data.is_real().then(|| self.brief.data.as_instance()).flatten()
        else {
            return self;
        };
        // An instance never lets a course's lectures meet at once, and here only a curriculum may forbid it.
        let mut courses = instance.courses.iter().zip(instance.curricula_by_course());
        if !self.brief.weights.teachers_clash
            && courses.any(|(course, curricula)| course.lectures > 1 && curricula.is_empty())
        {
            return self;
        }
        let by_course = |schedule: &Schedule| schedule.by_course(&self.brief.data);
        let brief =
            Brief { data: instance.into(), weights: self.brief.weights, pins: by_course(&self.brief.pins) };
        let simple = Self { brief, timetable: self.timetable.as_ref().map(by_course), ..self.clone() };
        // Version 1 tidies names, and has no place for a booking without a room.
        let bookings = |project: &Self| {
            project
                .timetable
                .iter()
                .chain([&project.brief.pins])
                .map(|one| one.bookings().len())
                .sum::<usize>()
        };
        let is_kept = Self::from_json("", &simple.to_json()).is_ok_and(|read| read.value == simple);
        if is_kept && bookings(&simple) == bookings(&self) { simple } else { self }
    }
}

impl From<Project> for TermProject {
    fn from(Project { instance, rules, strategy, seed, budget, workers, pins, timetable }: Project) -> Self {
        let brief = Brief { data: instance.into(), weights: rules, pins: Schedule::from(&pins) };
        let timetable = timetable.as_ref().map(Schedule::from);
        Self { strategy, seed, budget, workers, timetable, ..Self::new(brief) }
    }
}
