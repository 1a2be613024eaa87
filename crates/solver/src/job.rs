//! Everything that fixes a run.

use kicktable_model::{Invalid, Problem, Timetable};
use kicktable_search::InvalidStrategy;
use serde::{Deserialize, Serialize};

use crate::{Budget, Plan, Strategy, engines};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub problem: Problem,
    pub plan: Plan,
    /// For each worker.
    pub budget: Budget,
    pub seed: u64,
    /// The timetable to go on from, instead of a random one. It may be incomplete.
    pub start: Option<Timetable>,
    /// Whether other workers share the job. Those of an `auto` run meet to share their progress.
    pub has_team: bool,
}

/// Why a job cannot run.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Refusal {
    #[error(transparent)]
    Term(#[from] Invalid),
    #[error("the timetable refers to a lecture, a room or a time that does not exist")]
    Start,
    #[error(transparent)]
    Strategy(#[from] InvalidStrategy),
    #[error("the time limit must be a positive number of seconds")]
    TimeLimit,
}

impl Job {
    /// A job with a random start, which depends on the seed and not on the plan.
    pub fn new(problem: Problem, plan: Plan, budget: Budget, seed: u64) -> Self {
        Self { problem, plan, budget, seed, start: None, has_team: false }
    }

    /// Mends a timetable, in a time that suits the engine.
    pub fn repair(problem: Problem, start: Option<Timetable>, seed: u64) -> Self {
        let budget = Budget::Seconds(engines::repair_seconds(&problem));
        Self { start, ..Self::new(problem, Plan::Repair, budget, seed) }
    }

    /// The ring that it runs from a random start.
    pub fn strategy(&self) -> Strategy {
        engines::strategy(&self.problem, &self.plan)
    }

    pub(crate) fn validate(&self) -> Result<(), Refusal> {
        self.problem.validate()?;
        if self.start.as_ref().is_some_and(|start| !self.problem.term.admits(start)) {
            return Err(Refusal::Start);
        }
        match self.budget {
            Budget::Seconds(seconds) if !(seconds.is_finite() && seconds > 0.0) => Err(Refusal::TimeLimit),
            _ => Ok(()),
        }
    }

    /// Whether one worker's optimum ends all runs. Under a budget of evaluations, timing would then
    /// decide the result.
    pub(crate) fn ends_with_an_optimum(&self) -> bool {
        self.plan == Plan::Auto && matches!(self.budget, Budget::Seconds(_))
    }
}
