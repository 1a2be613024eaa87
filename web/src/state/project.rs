//! A document as a project file holds it, and back.

use std::rc::Rc;

use kicktable_model::Timetable;
use kicktable_project::Project;

use super::{Document, Notice, Source};
use crate::ui::Tone;

impl Document {
    pub(crate) fn to_project(&self) -> Project {
        Project {
            instance: self.instance.clone(),
            rules: self.rules,
            strategy: self.plan.to_string(),
            seed: Some(self.seed),
            budget: Some(self.budget),
            workers: self.workers.map(|count| count as u32),
            pins: Timetable::clone(&self.pins),
            timetable: self.timetable.as_deref().cloned(),
        }
    }

    /// A strategy that cannot be read costs the user only that strategy, and comes with a notice.
    pub(crate) fn from_project(project: Project, source: Source) -> (Self, Option<Notice>) {
        let fresh = Self::new(project.instance, source);
        let (plan, notice) = match project.strategy.parse() {
            Ok(plan) => (plan, None),
            Err(kicktable_search::NotationError { message, .. }) => {
                let notice = Notice::new(Tone::Warning, "The strategy could not be read, so “auto” is used.");
                (fresh.plan.clone(), Some(notice.with_details(vec![message])))
            }
        };
        let document = Self {
            rules: project.rules,
            plan,
            seed: project.seed.unwrap_or(fresh.seed),
            budget: project.budget.unwrap_or(fresh.budget),
            workers: project.workers.map(|count| count as usize),
            pins: Rc::new(project.pins),
            timetable: project.timetable.map(Rc::new),
            ..fresh
        };
        (document, notice)
    }
}
