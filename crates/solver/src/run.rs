//! One job at work.

use kicktable_model::{Invalid, Relocation, Score, Timetable, lower_bound};
use kicktable_search::{InvalidStrategy, Problem, Random, Watch};
use kicktable_term::{Schedule, Transfer};
use kicktable_timetable::{Placement, State};

use crate::effort::{Effort, Orders, Searching, Timetabling};
use crate::team::{TeamJob, Worker};
use crate::{Job, Plan, Strategy, auto};

/// Why a job cannot run.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{0}")]
pub struct Refusal(String);

impl Refusal {
    pub(crate) fn new(reason: &str) -> Self {
        Self(reason.to_owned())
    }
}

impl From<Invalid> for Refusal {
    fn from(invalid: Invalid) -> Self {
        Self(invalid.to_string())
    }
}

impl From<InvalidStrategy> for Refusal {
    fn from(invalid: InvalidStrategy) -> Self {
        Self(invalid.to_string())
    }
}

/// A job at work on one thread. The caller supplies the clock, as `now`: seconds from any fixed moment.
///
/// ```
/// use kicktable_solver::{Budget, Example, Job, Plan, Run};
/// use kicktable_timetable::Rules;
///
/// let instance = Example::Small.instance().into();
/// let job = Job::new(instance, Rules::default(), Plan::Auto, Budget::Evaluations(50_000), 1);
/// let start = std::time::Instant::now();
/// let now = || start.elapsed().as_secs_f64();
///
/// let mut run = Run::new(job, &now)?;
/// while !run.is_finished() {
///     run.work(&now);
/// }
/// assert_eq!(run.best().violations, 0);
/// # Ok::<(), kicktable_solver::Refusal>(())
/// ```
pub struct Run {
    pub(crate) effort: Effort<State>,
}

impl Run {
    pub fn new(job: Job, now: &dyn Fn() -> f64) -> Result<Self, Refusal> {
        let began = now();
        let Job { instance, rules, pins, .. } = &job;
        let start = &job.start.clone().unwrap_or_default();
        instance.validate()?;
        rules.validate()?;
        start.validate(instance)?;
        pins.validate(instance)?;
        if job.plan.learns() {
            return Err(Refusal::new("only the page and the command run a strategy with L"));
        }
        if instance.week.has_overlaps() {
            return Err(Refusal::new("only the page and the command solve a week whose periods overlap"));
        }
        let mut random = Random::new(job.seed);
        let state = match job.plan {
            Plan::Repair => State::anchored(instance, rules, start, pins, &mut random),
            _ => State::new(instance, rules, start, pins, &mut random),
        };

        let strategy = match job.plan {
            Plan::Auto if job.start.is_some() && state.score().violations == 0 => {
                auto::strategy(instance, rules, true)
            }
            _ => job.plan.resolve(instance, rules),
        };
        let orders = Orders {
            plan: &job.plan,
            strategy,
            budget: job.budget,
            has_team: job.has_team,
            lower_bound: lower_bound(instance, rules),
            set_up_seconds: now() - began,
        };
        Ok(Self { effort: Effort::new(state, random, orders)? })
    }

    /// Works for a few milliseconds at most.
    pub fn work(&mut self, now: &dyn Fn() -> f64) {
        self.effort.advance(u64::MAX, Watch::Nothing, now);
    }

    /// Call this before you take the best of a run that has not finished, and do no more work on it.
    /// If it left rooms until later, it gives them now, in a fraction of a second.
    pub fn wind_up(&mut self, now: &dyn Fn() -> f64) {
        self.effort.wind_up(now);
    }

    pub fn is_finished(&self) -> bool {
        self.effort.is_finished()
    }

    /// Whether the best timetable meets the lower bound.
    pub fn is_optimal(&self) -> bool {
        self.effort.is_optimal()
    }

    /// The job's plan as the ring that runs.
    pub fn strategy(&self) -> &Strategy {
        self.effort.strategy()
    }

    pub fn best(&self) -> Score {
        self.effort.best()
    }

    pub fn best_timetable(&self) -> Timetable {
        self.effort.best_schedule().as_timetable()
    }

    pub fn evaluations(&self) -> u64 {
        self.effort.evaluations()
    }

    /// Time spent at work, setting up included and time asleep left out.
    pub fn seconds(&self) -> f64 {
        self.effort.seconds()
    }

    /// The share of the budget that is spent, from 0 to 1.
    pub fn spent(&self) -> f64 {
        self.effort.spent()
    }
}

impl Timetabling for State {
    fn schedule_of(&self, placement: &Placement) -> Schedule {
        Schedule::from(&self.timetable(placement))
    }

    fn solution_of(&self, schedule: &Schedule) -> Option<Placement> {
        self.placement_of(&schedule.as_timetable())
    }

    fn displacement(&self, placement: &Placement) -> i64 {
        self.displacement_cost(placement)
    }

    fn transfers(change: Vec<Relocation>) -> Vec<Transfer> {
        change.into_iter().map(Transfer::from).collect()
    }
}

impl TeamJob for Job {
    type Run = Run;

    fn seed(&self) -> u64 {
        self.seed
    }

    fn for_worker(&self, seed: u64, has_team: bool) -> Self {
        Self { seed, has_team, ..self.clone() }
    }

    fn optimum_stops_everyone(&self) -> bool {
        self.plan.ends_with_an_optimum(self.budget)
    }

    fn start(self, now: &dyn Fn() -> f64) -> Result<Run, Refusal> {
        Run::new(self, now)
    }
}

impl Worker for Run {
    fn searching(&self) -> &dyn Searching {
        &self.effort
    }

    fn searching_mut(&mut self) -> &mut dyn Searching {
        &mut self.effort
    }
}
