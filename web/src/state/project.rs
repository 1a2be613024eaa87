//! A document as a project file holds it, and back.

use std::rc::Rc;

use kicktable_project::{Calendar, Choices, TermProject};

use kicktable_term::OwnEdits;

use super::{Document, Notice, Source};
use crate::ui::Tone;

impl Document {
    pub(crate) fn to_project(&self) -> TermProject {
        TermProject {
            brief: self.brief(),
            strategy: self.plan.to_string(),
            seed: Some(self.seed),
            budget: Some(self.budget),
            workers: self.workers.map(|count| count as u32),
            timetable: self.timetable.as_deref().cloned(),
            choices: Choices::clone(&self.choices),
            own_edits: OwnEdits::clone(&self.own_edits),
            calendar: Calendar::clone(&self.calendar),
        }
    }

    /// A strategy that cannot be read costs the user only that strategy, and comes with a notice.
    pub(crate) fn from_project(project: TermProject, source: Source) -> (Self, Option<Notice>) {
        let fresh = Self::new(project.brief, source);
        let (plan, notice) = match project.strategy.parse() {
            Ok(plan) => (plan, None),
            Err(kicktable_search::NotationError { message, .. }) => {
                let notice = Notice::new(Tone::Warning, "The strategy could not be read, so “auto” is used.");
                (fresh.plan.clone(), Some(notice.with_details(vec![message])))
            }
        };
        let document = Self {
            plan,
            choices: Rc::new(project.choices),
            own_edits: Rc::new(project.own_edits),
            calendar: Rc::new(project.calendar),
            seed: project.seed.unwrap_or(fresh.seed),
            budget: project.budget.unwrap_or(fresh.budget),
            workers: project.workers.map(|count| count as usize),
            timetable: project.timetable.map(Rc::new),
            ..fresh
        };
        (document, notice)
    }
}
