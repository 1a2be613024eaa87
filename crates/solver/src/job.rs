//! Everything that fixes a run.

use kicktable_model::Invalid;
use kicktable_search::InvalidStrategy;
use kicktable_term::{Brief, Schedule};
use serde::{Deserialize, Serialize};

use crate::{Budget, Plan, Strategy, engines};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub brief: Brief,
    pub plan: Plan,
    /// For each worker.
    pub budget: Budget,
    pub seed: u64,
    /// The timetable to go on from, instead of a random one. It may be incomplete.
    pub start: Option<Schedule>,
    /// Whether other workers share the job. Those of an `auto` run meet to share their progress.
    pub has_team: bool,
}

/// Why a job cannot run.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Refusal {
    #[error(transparent)]
    Instance(#[from] Invalid),
    #[error("{0}")]
    Term(String),
    #[error("the timetable refers to a lecture, a room or a time that does not exist")]
    Start,
    #[error(transparent)]
    Strategy(#[from] InvalidStrategy),
    #[error("the time limit must be a positive number of seconds")]
    TimeLimit,
}

impl Job {
    /// A job with a random start, which depends on the seed and not on the plan.
    pub fn new(brief: Brief, plan: Plan, budget: Budget, seed: u64) -> Self {
        Self { brief, plan, budget, seed, start: None, has_team: false }
    }

    /// The ring that it runs from a random start.
    pub fn strategy(&self) -> Strategy {
        engines::strategy(&self.brief, &self.plan)
    }

    pub(crate) fn validate(&self) -> Result<(), Refusal> {
        if let Some(instance) = self.brief.data.instance() {
            instance.validate()?;
            self.brief.weights.validate()?;
            self.brief.pins.as_timetable().validate(instance)?;
        } else {
            self.brief.validate().map_err(Refusal::Term)?;
        }
        if self.start.as_ref().is_some_and(|start| !self.brief.data.admits(start)) {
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
