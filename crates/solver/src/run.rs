//! One job at work, in slices short enough for its caller to stay responsive.

use kicktable_model::{Invalid, Relocation, Score, Timetable, lower_bound};
use kicktable_search::{Decision, InvalidStrategy, Problem, Random, Search, Watch};
use kicktable_timetable::{Placement, State};

use crate::stopwatch::Stopwatch;
use crate::{Budget, Job, Plan, Strategy, auto};

/// A team meets at each tenth of the budget from this one on. Before it, the search is so hot that a
/// lead is mere luck.
const FIRST_MEETING: u8 = 4;
/// Evaluations differ a millionfold in cost, so each turn begins with a slice of one, which then
/// grows or shrinks until it takes a time in this range.
const FIRST_SLICE: u64 = 1;
const SLICE_SECONDS: (f64, f64) = (0.0005, 0.004);
const LARGEST_SLICE: u64 = 1 << 20;

/// Why a job cannot run.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{0}")]
pub struct Refusal(String);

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
    search: Search<State>,
    lower_bound: i64,
    stopwatch: Stopwatch,
    slice: u64,
    /// The tenth of the budget at which the next meeting is held.
    next_meeting: Option<u8>,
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
        if matches!(job.budget, Budget::Seconds(seconds) if !(seconds.is_finite() && seconds > 0.0)) {
            return Err(Refusal("the time limit must be a positive number of seconds".into()));
        }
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
        let mut search = Search::new(state, strategy, random, job.budget)?;
        let lower_bound = lower_bound(instance, rules);
        match job.plan {
            Plan::Auto => search.stop_at(Score { violations: 0, cost: lower_bound }),
            Plan::Repair if is_untouched && first.violations == 0 => search.stop_at(first),
            _ => {}
        }
        let next_meeting = (job.has_team && job.plan == Plan::Auto).then_some(FIRST_MEETING);
        let stopwatch = Stopwatch::after_set_up(now() - began);
        Ok(Self { next_meeting, job, search, lower_bound, stopwatch, slice: FIRST_SLICE })
    }

    /// Works for a few milliseconds at most.
    pub fn work(&mut self, now: &dyn Fn() -> f64) {
        self.advance(u64::MAX, Watch::Nothing, now);
    }

    fn evaluations_to_meeting(&self) -> u64 {
        match (self.next_meeting, self.job.budget) {
            (Some(tenth), Budget::Evaluations(limit)) => {
                (limit / 10 * u64::from(tenth)).saturating_sub(self.evaluations())
            }
            (Some(tenth), Budget::Seconds(_)) if self.spent() * 10.0 >= f64::from(tenth) => 0,
            _ => u64::MAX,
        }
    }

    pub fn is_finished(&self) -> bool {
        self.search.is_finished()
    }

    /// Whether the best timetable meets the lower bound.
    pub fn is_optimal(&self) -> bool {
        self.best() == Score { violations: 0, cost: self.lower_bound }
    }

    /// The job's plan as the ring that runs.
    pub fn strategy(&self) -> &Strategy {
        self.search.strategy()
    }

    pub fn best(&self) -> Score {
        self.without_displacement(self.search.best(), || self.search.best_solution())
    }

    /// What decides between the runs of one job: the best score, and in a repair first of all the
    /// lectures moved.
    pub(crate) fn rank(&self) -> Score {
        self.search.best()
    }

    pub fn best_timetable(&self) -> Timetable {
        self.search.problem().timetable(&self.search.best_solution())
    }

    pub fn evaluations(&self) -> u64 {
        self.search.evaluations()
    }

    /// Time spent at work, setting up included and time asleep left out.
    pub fn seconds(&self) -> f64 {
        self.stopwatch.seconds()
    }

    /// The share of the budget that is spent, from 0 to 1.
    pub fn spent(&self) -> f64 {
        match self.job.budget {
            Budget::Seconds(limit) => (self.seconds() / limit).min(1.0),
            Budget::Evaluations(limit) => self.evaluations() as f64 / limit.max(1) as f64,
        }
    }

    /// A repair searches with a price on displaced lectures, which is no part of the rules' cost.
    fn without_displacement(&self, mut score: Score, placement: impl Fn() -> Placement) -> Score {
        if self.job.plan == Plan::Repair {
            score.cost -= self.search.problem().displacement_cost(&placement());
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
        let most = most.min(self.evaluations_to_meeting());
        self.search.set_seconds(self.seconds());
        let (began, done_before) = (now(), self.evaluations());
        let decision = self.search.advance(self.slice.min(most), watch);
        let taken = now() - began;
        self.stopwatch.add_slice(taken);
        if self.search.is_between_turns() {
            self.slice = FIRST_SLICE;
        } else if taken > SLICE_SECONDS.1 {
            self.slice = ((self.slice as f64 * SLICE_SECONDS.1 / 2.0 / taken) as u64).max(1);
        } else if taken < SLICE_SECONDS.0 && self.evaluations() - done_before == self.slice {
            self.slice = (self.slice * 2).min(LARGEST_SLICE);
        }
        decision
    }

    pub fn job(&self) -> &Job {
        &self.job
    }

    pub fn search(&self) -> &Search<State> {
        &self.search
    }

    pub fn current(&self) -> Score {
        self.without_displacement(self.search.current(), || self.search.problem().solution())
    }

    pub fn can_work(&self) -> bool {
        !self.is_finished() && self.meeting().is_none()
    }

    /// The meeting at which the run waits for [`Run::leave_meeting`]. Later ones have higher numbers.
    pub fn meeting(&self) -> Option<u8> {
        self.next_meeting.filter(|_| !self.is_finished() && self.evaluations_to_meeting() == 0)
    }

    /// Goes on, from the best timetable of another worker on this job if one is given.
    pub fn leave_meeting(&mut self, lead: Option<&Timetable>) {
        self.next_meeting = self.next_meeting.map(|tenth| tenth + 1).filter(|&tenth| tenth < 10);
        if let Some(placement) = lead.and_then(|lead| self.search.problem().placement_of(lead)) {
            self.search.jump_to(&placement);
        }
    }
}
