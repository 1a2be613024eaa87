//! One job at work.

use kicktable_model::{Invalid, Relocation, Score, Timetable, lower_bound};
use kicktable_search::{Decision, InvalidStrategy, Problem, Random, Search, Watch};
use kicktable_timetable::{Placement, State};

use crate::team::{Standing, TeamJob, Worker};
use crate::work::Work;
use crate::{Budget, Job, Plan, Strategy, auto};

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
    job: Job,
    work: Work<State>,
    lower_bound: i64,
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
        let mut random = Random::new(job.seed);
        let state = match job.plan {
            Plan::Repair => State::anchored(instance, rules, start, pins, &mut random),
            _ => State::new(instance, rules, start, pins, &mut random),
        };
        let is_untouched = state.displacement_cost(&state.solution()) == 0;
        let first = state.score();
        let strategy = match job.plan {
            Plan::Auto if job.start.is_some() && first.violations == 0 => {
                auto::strategy(instance, rules, true)
            }
            _ => job.plan.resolve(instance, rules),
        };
        let lower_bound = lower_bound(instance, rules);
        let mut work = Work::new(state, strategy, random, job.budget, now() - began)?;
        match job.plan {
            Plan::Auto => work.search.stop_at(Score { violations: 0, cost: lower_bound }),
            Plan::Repair if is_untouched && first.violations == 0 => work.search.stop_at(first),
            _ => {}
        }
        if job.has_team && job.plan == Plan::Auto {
            work.attend_meetings();
        }
        Ok(Self { job, work, lower_bound })
    }

    /// Works for a few milliseconds at most.
    pub fn work(&mut self, now: &dyn Fn() -> f64) {
        self.advance(u64::MAX, Watch::Nothing, now);
    }

    pub fn is_finished(&self) -> bool {
        self.work.search.is_finished()
    }

    /// Whether the best timetable meets the lower bound.
    pub fn is_optimal(&self) -> bool {
        self.best() == Score { violations: 0, cost: self.lower_bound }
    }

    /// The job's plan as the ring that runs.
    pub fn strategy(&self) -> &Strategy {
        self.work.search.strategy()
    }

    pub fn best(&self) -> Score {
        self.without_displacement(self.work.search.best(), || self.work.search.best_solution())
    }

    pub fn best_timetable(&self) -> Timetable {
        self.work.search.problem().timetable(&self.work.search.best_solution())
    }

    pub fn evaluations(&self) -> u64 {
        self.work.search.evaluations()
    }

    /// Time spent at work, setting up included and time asleep left out.
    pub fn seconds(&self) -> f64 {
        self.work.seconds()
    }

    /// The share of the budget that is spent, from 0 to 1.
    pub fn spent(&self) -> f64 {
        self.work.spent()
    }

    /// A repair searches with a price on displaced lectures, which is no part of the rules' cost.
    fn without_displacement(&self, mut score: Score, placement: impl Fn() -> Placement) -> Score {
        if self.job.plan == Plan::Repair {
            score.cost -= self.work.search.problem().displacement_cost(&placement());
        }
        score
    }
}

/// For the web worker, which steps through a run and reports on it. No part of the stable interface.
#[doc(hidden)]
impl Run {
    /// Works for one slice, of `most` evaluations at most.
    pub fn advance(
        &mut self,
        most: u64,
        watch: Watch,
        now: &dyn Fn() -> f64,
    ) -> Option<Decision<Vec<Relocation>>> {
        self.work.advance(most, watch, now)
    }

    pub fn job(&self) -> &Job {
        &self.job
    }

    pub fn search(&self) -> &Search<State> {
        &self.work.search
    }

    pub fn current(&self) -> Score {
        self.without_displacement(self.work.search.current(), || self.work.search.problem().solution())
    }

    pub fn can_work(&self) -> bool {
        self.work.can_go_on()
    }

    /// The meeting at which the run waits for [`Run::leave_meeting`]. Later ones have higher numbers.
    pub fn meeting(&self) -> Option<u8> {
        self.work.meeting()
    }

    /// Goes on, from the best timetable of another worker on this job if one is given.
    pub fn leave_meeting(&mut self, lead: Option<&Timetable>) {
        let lead = lead.and_then(|lead| self.work.search.problem().placement_of(lead));
        self.work.leave_meeting(lead.as_ref());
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
        self.plan == Plan::Auto && matches!(self.budget, Budget::Seconds(_))
    }

    fn start(self, now: &dyn Fn() -> f64) -> Result<Run, Refusal> {
        Run::new(self, now)
    }
}

impl Worker for Run {
    type Timetable = Timetable;

    fn work_if_able(&mut self, now: &dyn Fn() -> f64) -> bool {
        self.can_work().then(|| self.work(now)).is_some()
    }

    fn progress(&self) -> (Score, f64) {
        (self.best(), self.spent())
    }

    fn standing(&self) -> Standing<Timetable> {
        Standing {
            // In a repair this counts first of all the lectures moved.
            rank: self.work.search.best(),
            timetable: self.best_timetable(),
            meeting: self.meeting(),
            is_optimal: self.is_optimal(),
        }
    }

    fn go_on_from(&mut self, lead: Option<&Timetable>) {
        self.leave_meeting(lead);
    }
}
