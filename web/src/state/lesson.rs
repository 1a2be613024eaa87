//! A lesson lends a document its settings, and the user's own come back when it ends.

use kicktable_model::Rules;
use kicktable_solver::{Budget, Plan};

use super::Document;

/// The lesson that a document is the demonstration of.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct InLesson {
    /// Among the lessons.
    pub(crate) place: usize,
    own: Settings,
}

#[derive(Clone, Debug, PartialEq)]
struct Settings {
    rules: Rules,
    plan: Plan,
    seed: u64,
    budget: Budget,
    workers: Option<usize>,
}

impl Document {
    /// The `demonstration` of a lesson, which holds this document's settings until it ends.
    pub(crate) fn entering_lesson(&self, place: usize, demonstration: Self) -> Self {
        let Self { rules, plan, seed, budget, workers, .. } = self.without_lesson();
        let own = Settings { rules, plan, seed, budget, workers };
        Self { lesson: Some(InLesson { place, own }), ..demonstration }
    }

    /// The same work under the user's own settings.
    pub(crate) fn without_lesson(&self) -> Self {
        let Some(InLesson { own, .. }) = self.lesson.clone() else { return self.clone() };
        let Settings { rules, plan, seed, budget, workers } = own;
        Self { rules, plan, seed, budget, workers, lesson: None, ..self.clone() }
    }
}
