//! The user's work: all that is saved, shared and exported.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use kicktable_examples::Example;
use kicktable_model::{Problem, Revised, Term, Timetable, Weights};
use kicktable_project::Project;
use kicktable_solver::{Budget, Job, Plan};

use super::{Edition, Notice};
use crate::ui::Tone;

/// Where the instance came from.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Source {
    /// A built-in example, unchanged.
    Example(Example),
    /// The file of this name.
    File(String),
    /// Typed in, or an example that was changed.
    Edited,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Document {
    /// During a run, its timetable is the best so far.
    pub(crate) project: Project,
    /// The project's strategy, read. [`Self::set_plan`] changes both.
    pub(crate) plan: Plan,
    pub(crate) source: Source,
    pub(crate) handed_out: Option<Rc<Edition>>,
    /// Tells a document that replaced another from one that was only edited.
    pub(crate) opening: u32,
}

impl Document {
    pub(crate) const DEFAULT_SECONDS: f64 = 10.0;

    pub(crate) fn new(problem: Problem, source: Source) -> Self {
        Self::from_project(Project::new(problem), source).0
    }

    /// A strategy that cannot be read costs the user only that strategy, and comes with a notice.
    pub(crate) fn from_project(project: Project, source: Source) -> (Self, Option<Notice>) {
        let plan = project.strategy.parse::<Plan>();
        let notice = plan.as_ref().err().map(|error| {
            Notice::new(Tone::Warning, "The strategy could not be read, so “auto” is used.")
                .with_details(vec![error.message.clone()])
        });
        let mut document = Self { project, plan: Plan::Auto, source, handed_out: None, opening: 0 };
        document.set_plan(plan.unwrap_or(Plan::Auto));
        // The command would draw a fresh seed for a project that has none.
        (document.project.seed, document.project.budget) = (Some(document.seed()), Some(document.budget()));
        (document, notice)
    }

    pub(crate) fn of_example(example: Example) -> Self {
        Self::new(example.problem(), Source::Example(example))
    }

    pub(crate) fn problem(&self) -> &Problem {
        &self.project.problem
    }

    pub(crate) fn term(&self) -> &Arc<Term> {
        &self.project.problem.term
    }

    pub(crate) fn weights(&self) -> Weights {
        self.project.problem.weights
    }

    pub(crate) fn pins(&self) -> &Timetable {
        &self.project.problem.pins
    }

    pub(crate) fn timetable(&self) -> Option<&Timetable> {
        self.project.timetable.as_ref()
    }

    pub(crate) fn seed(&self) -> u64 {
        self.project.seed.unwrap_or(1)
    }

    pub(crate) fn budget(&self) -> Budget {
        self.project.budget.unwrap_or(Budget::Seconds(Self::DEFAULT_SECONDS))
    }

    /// Without a number, as many as the machine can spare.
    pub(crate) fn workers(&self) -> Option<usize> {
        self.project.workers.map(|count| count as usize)
    }

    pub(crate) fn set_plan(&mut self, plan: Plan) {
        (self.project.strategy, self.plan) = (plan.to_string(), plan);
    }

    /// A copy with a change to its project, other than to the strategy.
    pub(crate) fn with(&self, change: impl FnOnce(&mut Project)) -> Self {
        let mut copy = self.clone();
        change(&mut copy.project);
        copy
    }

    /// A copy whose Start gives this run.
    pub(crate) fn set_to_run(&self, plan: Plan, seed: u64, budget: Budget, workers: usize) -> Self {
        let mut copy = self.with(|project| {
            (project.seed, project.budget, project.workers) =
                (Some(seed), Some(budget), Some(workers as u32));
        });
        copy.set_plan(plan);
        copy
    }

    /// Other data under the user's settings.
    pub(crate) fn with_data(&self, problem: Problem, source: Source) -> Self {
        Self { project: self.project.with_term(problem), source, handed_out: None, ..self.clone() }
    }

    pub(crate) fn title(&self) -> &str {
        match &self.source {
            Source::File(name) => name,
            _ if self.term().name.is_empty() => "Untitled",
            _ => &self.term().name,
        }
    }

    /// The job that Start runs.
    pub(crate) fn job(&self) -> Job {
        Job::new(self.problem().clone(), self.plan.clone(), self.budget(), self.seed())
    }

    pub(super) fn opened(self) -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(1);
        Self { opening: NEXT.fetch_add(1, Ordering::Relaxed), ..self }
    }

    /// Takes a change that the user has made to the data.
    pub(crate) fn take_revision(&mut self, revised: Revised) {
        if matches!(self.source, Source::Example(_)) && revised.problem.term != *self.term() {
            self.source = Source::Edited;
        }
        self.project.take_revision(revised, matches!(self.source, Source::File(_)));
    }
}

impl Default for Document {
    fn default() -> Self {
        Self::of_example(Example::Faculty)
    }
}
