//! Jobs and runs on any term. The data decides which state is searched.

mod auto;
mod general;
mod wishes;

use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use kicktable_model::Instance;
use kicktable_term::{Booking, Brief, MoveOption, Schedule, Transfer};
use serde::{Deserialize, Serialize};

use crate::team::{TeamJob, Worker};
use crate::{Budget, Job, Plan, Refusal, Run, Searching, Strategy};

/// Everything that fixes a run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TermJob {
    pub brief: Brief,
    pub plan: Plan,
    /// For each worker.
    pub budget: Budget,
    pub seed: u64,
    /// The schedule to go on from. It may be incomplete.
    pub start: Option<Schedule>,
    /// Whether other workers share the job.
    pub has_team: bool,
}

impl TermJob {
    pub fn new(brief: Brief, plan: Plan, budget: Budget, seed: u64) -> Self {
        Self { brief, plan, budget, seed, start: None, has_team: false }
    }

    /// The ring that it runs from a random start.
    pub fn strategy(&self) -> Strategy {
        match (tuned_instance(&self.brief), &self.plan) {
            (Some(instance), plan) => plan.resolve(instance, &self.brief.weights),
            (None, Plan::Auto) => auto::strategy(&self.brief.spelt_out(&Schedule::default()).0),
            (None, Plan::Repair) => auto::repair(),
            (None, Plan::Custom(strategy)) => strategy.clone(),
        }
    }

    /// Whether the tuned state can do it.
    pub fn is_for_tuned_state(&self) -> bool {
        tuned_instance(&self.brief).is_some() && !self.plan.learns()
    }

    /// The job for the tuned state, if that can do it.
    pub fn tuned(&self) -> Option<Job> {
        let Self { brief: Brief { data, weights, pins }, plan, budget, seed, start, has_team } = self;
        let job = Job::new(
            data.instance().filter(|_| self.is_for_tuned_state())?.clone(),
            *weights,
            plan.clone(),
            *budget,
            *seed,
        );
        let start = start.as_ref().map(Schedule::as_timetable);
        Some(Job { start, pins: pins.as_timetable(), has_team: *has_team, ..job })
    }
}

/// The tuned state takes each period for a time of its own.
fn tuned_instance(brief: &Brief) -> Option<&Arc<Instance>> {
    brief.data.instance().filter(|instance| !instance.week.has_overlaps())
}

impl TeamJob for TermJob {
    type Run = TermRun;

    fn seed(&self) -> u64 {
        self.seed
    }

    fn for_worker(&self, seed: u64, has_team: bool) -> Self {
        Self { seed, has_team, ..self.clone() }
    }

    fn optimum_stops_everyone(&self) -> bool {
        self.plan.ends_with_an_optimum(self.budget)
    }

    fn start(self, now: &dyn Fn() -> f64) -> Result<TermRun, Refusal> {
        if self.is_for_tuned_state() { TermRun::tuned(&self, now) } else { TermRun::general(&self, now) }
    }
}

pub struct TermRun(Box<dyn Searching + Send>);

impl TermRun {
    /// On the state for the benchmark shape.
    pub fn tuned(job: &TermJob, now: &dyn Fn() -> f64) -> Result<Self, Refusal> {
        let job = job.tuned().ok_or_else(|| Refusal::new("this job needs the search for real terms"))?;
        Ok(Self(Box::new(Run::new(job, now)?.effort)))
    }

    /// On the state for real terms, whatever the shape of the data.
    pub fn general(job: &TermJob, now: &dyn Fn() -> f64) -> Result<Self, Refusal> {
        Ok(Self(Box::new(general::start(job, now)?)))
    }
}

impl Deref for TermRun {
    type Target = dyn Searching + Send;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}

impl DerefMut for TermRun {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut *self.0
    }
}

impl Worker for TermRun {
    fn searching(&self) -> &dyn Searching {
        &**self
    }

    fn searching_mut(&mut self) -> &mut dyn Searching {
        &mut **self
    }
}

/// Every place that a lecture could be moved to by hand, with its cost.
pub fn move_options(brief: &Brief, schedule: &Schedule, booking: Booking) -> Vec<MoveOption> {
    let Some((instance, lecture)) = tuned_instance(brief).zip(booking.as_lecture()) else {
        return general::move_options(brief, schedule, booking);
    };
    let (timetable, pins) = (schedule.as_timetable(), brief.pins.as_timetable());
    let option = |kicktable_timetable::MoveOption { relocations, delta, alone }| MoveOption {
        transfers: relocations.into_iter().map(Transfer::from).collect(),
        delta,
        alone,
    };
    kicktable_timetable::move_options(instance, &brief.weights, &timetable, &pins, lecture)
        .into_iter()
        .map(option)
        .collect()
}
