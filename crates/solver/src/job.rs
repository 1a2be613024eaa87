//! Everything that fixes a run.

use std::sync::Arc;

use kicktable_model::{Instance, Rules, Timetable};
use serde::{Deserialize, Serialize};

use crate::{Budget, Plan};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub instance: Arc<Instance>,
    pub rules: Rules,
    pub plan: Plan,
    /// For each worker.
    pub budget: Budget,
    pub seed: u64,
    /// The timetable to go on from, instead of a random one. It may be incomplete.
    pub start: Option<Timetable>,
    pub pins: Timetable,
    /// Whether other workers share the job. Those of an `auto` run meet to share their progress.
    #[doc(hidden)]
    pub has_team: bool,
}

impl Job {
    /// A job with a random start and no pins. The start depends on the seed, not on the plan.
    pub fn new(instance: Arc<Instance>, rules: Rules, plan: Plan, budget: Budget, seed: u64) -> Self {
        Self { instance, rules, plan, budget, seed, start: None, pins: Timetable::default(), has_team: false }
    }
}
