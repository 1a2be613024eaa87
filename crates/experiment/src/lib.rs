//! Experiments: instances × strategies × seeds, their results, and what can be told from them.

mod best_known;
mod comparison;
pub mod paper;
mod rank_sum;
mod row;
mod shard;
mod signed_rank;
mod significance;
mod summary;

pub use best_known::{BestKnown, best_known};
pub use comparison::{
    Comparison, Finding, advice, baselines, compare, compare_across_instances, runs_needed,
};
pub use row::{COLUMNS, Conditions, InvalidRow, Outcome, Row, csv_header};
pub use shard::Shard;
pub use summary::{Spread, Summary};

use kicktable_model::{Problem, Score, Timetable, Weights};
use kicktable_project::{fingerprint, rules_text};
use kicktable_solver::{Budget, Job, Plan};

/// What a result file gives as the rules of a term that has its own.
pub const OWN_RULES: &str = "their own rules";

/// An instance under the name that it has in the results.
#[derive(Clone, Debug, PartialEq)]
pub struct Subject {
    name: String,
    problem: Problem,
    fingerprint: String,
}

impl Subject {
    /// A name loses its line breaks, so that a row is always one line.
    pub fn new(name: &str, problem: Problem) -> Self {
        let fingerprint = fingerprint(&problem);
        Self { name: name.replace(char::is_control, " "), problem, fingerprint }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn fingerprint(&self) -> &str {
        &self.fingerprint
    }

    /// If so, the experiment's rules do not apply to it.
    pub fn has_own_rules(&self) -> bool {
        self.problem.term.has_own_rules()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Experiment {
    pub subjects: Vec<Subject>,
    pub plans: Vec<Plan>,
    /// For the subjects whose weights are no part of their data.
    pub rules: Weights,
    /// For each run, which takes one worker.
    pub budget: Budget,
    pub first_seed: u64,
    /// How many seeds each plan gets on each subject.
    pub runs: usize,
}

/// One run of an experiment: places in its subjects and plans, and a seed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Trial {
    pub subject: usize,
    pub plan: usize,
    pub seed: u64,
}

impl Experiment {
    pub fn trial_count(&self) -> usize {
        self.subjects.len().saturating_mul(self.plans.len()).saturating_mul(self.runs)
    }

    /// The trial of this number, below [`Self::trial_count`].
    ///
    /// They go seed by seed, so an experiment that is cut short is still balanced. The plans take
    /// turns to go first.
    pub fn trial(&self, number: usize) -> Trial {
        let round = number / self.plans.len();
        Trial {
            subject: round % self.subjects.len(),
            plan: (number % self.plans.len() + round) % self.plans.len(),
            seed: self.first_seed.wrapping_add((round / self.subjects.len()) as u64),
        }
    }

    fn problem(&self, trial: Trial) -> Problem {
        let own = self.subjects[trial.subject].problem.clone();
        if own.term.has_own_rules() { own } else { Problem { weights: self.rules, ..own } }
    }

    pub fn job(&self, trial: Trial) -> Job {
        Job::new(self.problem(trial), self.plans[trial.plan].clone(), self.budget, trial.seed)
    }

    /// The score of a trial's timetable by the plain scorer, not from the search's running totals.
    pub fn rescore(&self, trial: Trial, timetable: &Timetable) -> Score {
        self.problem(trial).totals(timetable).score
    }

    pub fn conditions(&self) -> Conditions {
        let budget = match self.budget {
            Budget::Seconds(seconds) => format!("{seconds} s"),
            Budget::Evaluations(evaluations) => format!("{evaluations} evaluations"),
        };
        let are_unused = self.subjects.iter().all(Subject::has_own_rules);
        let rules = if are_unused { OWN_RULES.to_owned() } else { rules_text::write(&self.rules) };
        Conditions { budget, rules }
    }

    pub fn row(&self, trial: Trial, outcome: Outcome) -> Row {
        let subject = &self.subjects[trial.subject];
        let mut conditions = self.conditions();
        if subject.has_own_rules() {
            conditions.rules = OWN_RULES.to_owned();
        }
        Row {
            instance: subject.name.clone(),
            strategy: self.plans[trial.plan].to_string(),
            seed: trial.seed,
            outcome,
            conditions,
            fingerprint: subject.fingerprint.clone(),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use kicktable_examples::Example;

    use super::*;

    pub(super) fn experiment(subjects: usize, plans: usize, runs: usize) -> Experiment {
        let subject = Subject::new("small", Example::Small.problem());
        Experiment {
            subjects: vec![subject; subjects],
            plans: vec![Plan::Auto; plans],
            rules: Weights::default(),
            budget: Budget::Evaluations(10),
            first_seed: 7,
            runs,
        }
    }

    #[test]
    fn trials_cover_the_grid_once_and_seed_by_seed() {
        let grid = experiment(2, 3, 4);
        let trials: Vec<_> = (0..grid.trial_count()).map(|number| grid.trial(number)).collect();
        assert_eq!(BTreeSet::from_iter(&trials).len(), 24);
        assert!(trials.iter().all(|trial| trial.subject < 2 && trial.plan < 3));
        assert!(trials.is_sorted_by_key(|trial| trial.seed));
        assert_eq!((trials[0].seed, trials[23].seed), (7, 10));
    }
}
