//! Jobs and runs on real terms.

mod auto;

use std::sync::Arc;

use kicktable_events::{Kind, Placement, State};
use kicktable_search::{Random, Score, Strategy, Watch};
use kicktable_term::{Schedule, Term};

use crate::team::{Standing, TeamJob, Worker};
use crate::work::Work;
use crate::{Budget, Refusal};

pub type TermStrategy = Strategy<Kind>;

/// Everything that fixes a run on a real term.
#[derive(Clone, Debug)]
pub struct TermJob {
    term: Arc<Term>,
    /// Without one, `auto` runs.
    pub strategy: Option<TermStrategy>,
    /// For each worker.
    pub budget: Budget,
    pub seed: u64,
    /// The schedule to go on from. It may be incomplete.
    pub start: Schedule,
    has_team: bool,
}

impl TermJob {
    pub fn new(term: Arc<Term>, budget: Budget, seed: u64) -> Self {
        Self { term, strategy: None, budget, seed, start: Schedule::default(), has_team: false }
    }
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
        self.strategy.is_none() && matches!(self.budget, Budget::Seconds(_))
    }

    fn start(self, now: &dyn Fn() -> f64) -> Result<TermRun, Refusal> {
        let (began, is_auto) = (now(), self.strategy.is_none());
        let mut random = Random::new(self.seed);
        let state = State::new(&self.term, &self.start, &mut random);
        let optimum = Score { violations: 0, cost: state.lower_bound() };
        let strategy = self.strategy.unwrap_or_else(|| auto::strategy(&self.term));
        let mut work = Work::new(state, strategy, random, self.budget, now() - began)?;
        if is_auto {
            work.search.stop_at(optimum);
        }
        if is_auto && self.has_team {
            work.attend_meetings();
        }
        let mut run = TermRun { work, optimum, feasible_after: None };
        run.note_feasibility();
        Ok(run)
    }
}

pub struct TermRun {
    work: Work<State>,
    optimum: Score,
    feasible_after: Option<f64>,
}

impl TermRun {
    pub fn strategy(&self) -> &TermStrategy {
        self.work.search.strategy()
    }

    pub fn best(&self) -> Score {
        self.work.search.best()
    }

    pub fn best_schedule(&self) -> Schedule {
        self.work.search.problem().schedule(&self.work.search.best_solution())
    }

    /// What every schedule without violations costs at least.
    pub fn lower_bound(&self) -> i64 {
        self.optimum.cost
    }

    pub fn evaluations(&self) -> u64 {
        self.work.search.evaluations()
    }

    pub fn seconds(&self) -> f64 {
        self.work.seconds()
    }

    /// The seconds that it took to find a schedule without violations.
    pub fn feasible_after(&self) -> Option<f64> {
        self.feasible_after
    }

    fn note_feasibility(&mut self) {
        if self.best().violations == 0 {
            self.feasible_after.get_or_insert(self.work.seconds());
        }
    }
}

impl Worker for TermRun {
    type Timetable = Placement;

    fn work_if_able(&mut self, now: &dyn Fn() -> f64) -> bool {
        let is_able = self.work.can_go_on();
        if is_able {
            self.work.advance(u64::MAX, Watch::Nothing, now);
            self.note_feasibility();
        }
        is_able
    }

    fn progress(&self) -> (Score, f64) {
        (self.best(), self.work.spent())
    }

    fn standing(&self) -> Standing<Placement> {
        Standing {
            rank: self.best(),
            timetable: self.work.search.best_solution(),
            meeting: self.work.meeting(),
            is_optimal: self.best() == self.optimum,
        }
    }

    fn go_on_from(&mut self, lead: Option<&Placement>) {
        self.work.leave_meeting(lead);
    }
}
