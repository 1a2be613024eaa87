//! The weights and the settings of a run, which every version holds.

use std::collections::BTreeMap;

use kicktable_model::{Constraint, Problem, Weight, Weights};
use kicktable_search::Budget;
use serde::{Deserialize, Serialize};

use super::Project;
use crate::reading::{Names, Quoted, Report, Spot};

pub(super) const DEFAULT_STRATEGY: &str = "auto";

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Settings {
    pub(super) weights: BTreeMap<String, u32>,
    pub(super) hard: Vec<String>,
    pub(super) teachers_clash: Option<bool>,
    pub(super) strategy: Option<String>,
    /// Text, because JavaScript would round a 64-bit number.
    pub(super) seed: Option<String>,
    pub(super) seconds: Option<f64>,
    pub(super) evaluations: Option<u64>,
    pub(super) workers: Option<u32>,
}

impl Settings {
    pub(super) fn of(project: &Project) -> Self {
        let rules = project.problem.weights;
        let (hard, soft): (Vec<_>, Vec<_>) = Constraint::ALL.into_iter().partition(|&c| rules.is_hard(c));
        let (seconds, evaluations) = match project.budget {
            Some(Budget::Seconds(seconds)) => (Some(seconds), None),
            Some(Budget::Evaluations(evaluations)) => (None, Some(evaluations)),
            None => (None, None),
        };
        Self {
            weights: soft.iter().map(|&c| (c.key().to_owned(), rules.soft_weight(c) as u32)).collect(),
            hard: hard.iter().map(|c| c.key().to_owned()).collect(),
            teachers_clash: Some(rules.teachers_clash),
            strategy: Some(project.strategy.clone()),
            seed: project.seed.map(|seed| seed.to_string()),
            seconds,
            evaluations,
            workers: project.workers,
        }
    }

    /// What is not given stays as in `rules`.
    pub(super) fn rules(&self, mut rules: Weights, report: &mut Report) -> Weights {
        let keys = Names::new("constraint", Constraint::ALL.map(|constraint| constraint.key().to_owned()));
        rules.teachers_clash = self.teachers_clash.unwrap_or(rules.teachers_clash);
        let soft = self.weights.iter().map(|(key, &weight)| (key, Weight::Soft(weight)));
        for (key, weight) in soft.chain(self.hard.iter().map(|key| (key, Weight::Hard))) {
            match keys.get(key) {
                Some(position) => rules.set_weight(Constraint::ALL[position], weight),
                None => report.error(Spot::Whole, keys.unknown(key)),
            }
        }
        if let Err(invalid) = rules.validate() {
            report.error(Spot::Whole, invalid);
        }
        rules
    }

    /// A project without any work, under these settings.
    pub(super) fn project(&self, problem: Problem, report: &mut Report) -> Project {
        Project {
            strategy: self.strategy.as_deref().unwrap_or(DEFAULT_STRATEGY).to_owned(),
            seed: self.seed(report),
            budget: self.budget(report),
            workers: self.workers.filter(|&workers| workers > 0),
            ..Project::new(problem)
        }
    }

    fn seed(&self, report: &mut Report) -> Option<u64> {
        let text = self.seed.as_ref()?;
        let seed = text.parse().ok();
        seed.or_else(|| {
            report.refuse(Spot::Whole, format_args!("the seed {} is not a 64-bit number", Quoted(text)))
        })
    }

    fn budget(&self, report: &mut Report) -> Option<Budget> {
        match (self.seconds, self.evaluations) {
            (None, None) => None,
            (Some(seconds), None) if seconds >= 0.0 => Some(Budget::Seconds(seconds)),
            (None, Some(evaluations)) => Some(Budget::Evaluations(evaluations)),
            _ => report.refuse(Spot::Whole, "give either “seconds” or “evaluations”, and not below 0"),
        }
    }
}
