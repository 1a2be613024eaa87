//! Everything that fixes a run.

use std::sync::Arc;

use kicktable_timetable::{Instance, Rules, Timetable};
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

    /// The job of one worker of a pool. Worker 0 has the job's own seed.
    #[doc(hidden)]
    pub fn for_worker(&self, worker: usize, workers: usize) -> Self {
        // An odd multiplier far from 1 keeps these seeds away from those that people type.
        let seed = self.seed.wrapping_add((worker as u64).wrapping_mul(0xD134_2543_DE82_EF95));
        Self { seed, has_team: workers > 1, ..self.clone() }
    }

    /// Whether a worker that proves its timetable optimal ends the others' runs. Under a budget of
    /// evaluations it does not, or timing would decide the result.
    #[doc(hidden)]
    pub fn ends_at_first_optimum(&self) -> bool {
        self.plan == Plan::Auto && matches!(self.budget, Budget::Seconds(_))
    }
}
