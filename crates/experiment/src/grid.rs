//! What is to be run: instances × strategies × seeds.

use kicktable_model::{Problem, Score, Timetable, Weights};
use kicktable_project::{fingerprint, rules_text};
use kicktable_solver::{Budget, Job, Plan};
use serde::{Deserialize, Serialize};

use crate::{Conditions, Instance, Results, Seeds};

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
    /// Whether a [`Race`](crate::Race) picks which of the trials are run.
    pub is_racing: bool,
}

/// One run of an experiment: places in its subjects and plans, and a seed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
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
        self.subjects[trial.subject].problem.under(self.rules)
    }

    /// Nothing for a subject that runs under its own.
    pub fn rules_of(&self, subject: usize) -> Option<Weights> {
        self.subjects[subject].problem.under(self.rules).formulation()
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
        let race = self.is_racing.then_some(Seeds { first: self.first_seed, count: self.runs as u64 });
        Conditions { budget, rules, race }
    }

    /// Its results before the first run.
    pub fn results(&self) -> Results {
        let instance = |subject: &Subject| Instance {
            name: subject.name.clone(),
            fingerprint: subject.fingerprint.clone(),
            rules: if subject.has_own_rules() {
                OWN_RULES.to_owned()
            } else {
                rules_text::write(&self.rules)
            },
        };
        let strategies = self.plans.iter().map(Plan::to_string).collect();
        Results::new(self.subjects.iter().map(instance).collect(), strategies, self.conditions())
    }

    /// The trials that can be run now. A race has more to give once these are done.
    pub fn due(&self, results: &Results) -> Vec<Trial> {
        match results.race() {
            Some(race) => race.due(results).collect(),
            None => {
                let trials = (0..self.trial_count()).map(|number| self.trial(number));
                trials.filter(|&trial| !results.has(trial)).collect()
            }
        }
    }
}

#[cfg(test)]
pub(crate) mod tests {
    use std::collections::BTreeSet;

    use kicktable_examples::Example;

    use super::*;

    pub(crate) fn experiment(subjects: usize, plans: usize, runs: usize) -> Experiment {
        let subject = Subject::new("small", Example::Small.problem());
        Experiment {
            subjects: vec![subject; subjects],
            plans: vec![Plan::Auto; plans],
            rules: Weights::default(),
            budget: Budget::Evaluations(10),
            first_seed: 7,
            runs,
            is_racing: false,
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
