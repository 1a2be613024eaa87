//! The user's work: all that is saved, shared and exported.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use kicktable_model::{Instance, Rules, Timetable, are_default_rules, heeding};
use kicktable_solver::{Budget, Example, Job, Plan};

use super::lesson::InLesson;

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
    pub(crate) instance: Arc<Instance>,
    pub(crate) source: Source,
    pub(crate) rules: Rules,
    pub(crate) plan: Plan,
    pub(crate) seed: u64,
    pub(crate) budget: Budget,
    /// Without a number, as many as the machine can spare.
    pub(crate) workers: Option<usize>,
    pub(crate) pins: Rc<Timetable>,
    /// During a run, the best so far.
    pub(crate) timetable: Option<Rc<Timetable>>,
    /// Tells a document that replaced another from one that was only edited.
    pub(crate) opening: u32,
    /// While there is one, the settings above are the lesson's.
    pub(crate) lesson: Option<InLesson>,
}

impl Document {
    pub(crate) const DEFAULT_SECONDS: f64 = 10.0;

    pub(crate) fn new(instance: Arc<Instance>, source: Source) -> Self {
        Self {
            instance,
            source,
            rules: Rules::default(),
            plan: Plan::Auto,
            seed: 1,
            budget: Budget::Seconds(Self::DEFAULT_SECONDS),
            workers: None,
            pins: Rc::default(),
            timetable: None,
            opening: 0,
            lesson: None,
        }
    }

    /// Another instance under the user's settings.
    pub(crate) fn with_instance(&self, instance: Arc<Instance>, source: Source) -> Self {
        let own = self.without_lesson();
        // Weights that came with the columns of the old data go with it.
        let rules = if are_default_rules(own.rules) { Rules::default() } else { own.rules };
        Self { instance, source, rules, pins: Rc::default(), timetable: None, ..own }
    }

    /// Takes the rules that a file of data was read under, unless the user has chosen others.
    pub(crate) fn take_rules_of_file(&mut self, rules: Rules) {
        if self.rules == Rules::default() || rules.formulation().is_some_and(|_| rules != Rules::default()) {
            self.rules = rules;
        } else if rules != Rules::default() {
            self.heed_columns(None);
        }
    }

    /// Gives effect to the columns that `earlier` left empty, unless the user has chosen a formulation.
    pub(crate) fn heed_columns(&mut self, earlier: Option<&Instance>) {
        if self.rules == Rules::default() || self.rules.formulation().is_none() {
            self.rules = heeding(self.rules, &self.instance, earlier);
        }
    }

    pub(crate) fn title(&self) -> &str {
        match &self.source {
            Source::File(name) => name,
            _ if self.instance.name.is_empty() => "Untitled",
            _ => &self.instance.name,
        }
    }

    /// The job that Start runs.
    pub(crate) fn job(&self) -> Job {
        let job = Job::new(self.instance.clone(), self.rules, self.plan.clone(), self.budget, self.seed);
        Job { pins: Timetable::clone(&self.pins), ..job }
    }

    pub(super) fn opened(self) -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(1);
        Self { opening: NEXT.fetch_add(1, Ordering::Relaxed), ..self }
    }

    pub(super) fn set_instance(&mut self, instance: Arc<Instance>) {
        if matches!(self.source, Source::Example(_)) && instance != self.instance {
            self.source = Source::Edited;
        }
        let earlier = std::mem::replace(&mut self.instance, instance);
        self.heed_columns(Some(&earlier));
    }
}

impl Default for Document {
    fn default() -> Self {
        let example = Example::ALL[1];
        Self::new(Arc::new(example.instance()), Source::Example(example))
    }
}
