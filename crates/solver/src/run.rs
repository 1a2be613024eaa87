//! One job at work.

use kicktable_engine::{Engine, Member};
use kicktable_model::{Problem, Timetable, Transfer};
use kicktable_search::{Decision, Heat, Mode, Random, Score, Search, SearchSpace, Tally, Watch};

use crate::engines::{AnySearch, is_tuned, with};
use crate::slices::Slices;
use crate::{Budget, Job, Plan, Refusal, Strategy};

/// A team meets at each tenth of the budget from this one on. Before it, the search is so hot that a
/// lead is mere luck.
const FIRST_MEETING: u8 = 4;

/// Under a tenth of a second, which gives most courses one room.
const WIND_UP_EVALUATIONS: u64 = 300_000;
/// For rings whose evaluations are dear.
const WIND_UP_SECONDS: f64 = 0.2;

/// A job at work on one thread. The caller supplies the clock, as `now`: seconds from any fixed moment.
/// `examples/solve.rs` reads, solves and writes a term.
pub struct Run {
    search: AnySearch,
    budget: Budget,
    slices: Slices,
    /// What the best timetable's like lectures are matched to, if the engine exchanges them.
    origin: Option<(Problem, Timetable)>,
    is_repair: bool,
    counts_like_the_scorer: bool,
    lower_bound: i64,
    feasible_after: Option<f64>,
    /// The tenth of the budget at which the next meeting is held.
    next_meeting: Option<u8>,
}

impl Run {
    /// Sets the job up, on the fastest engine that takes it.
    pub fn new(job: &Job, now: &dyn Fn() -> f64) -> Result<Self, Refusal> {
        if is_tuned(&job.problem, &job.plan) {
            Self::on(AnySearch::Tuned, job, now)
        } else {
            Self::general(job, now)
        }
    }

    /// On the engine that takes every term, whose `auto` learns weights.
    pub fn general(job: &Job, now: &dyn Fn() -> f64) -> Result<Self, Refusal> {
        Self::on(AnySearch::General, job, now)
    }

    /// Sets the job up, and works for as long as it can.
    pub fn solve(job: &Job, now: &dyn Fn() -> f64) -> Result<Self, Refusal> {
        let mut run = Self::new(job, now)?;
        while run.can_work() {
            run.work(now);
        }
        Ok(run)
    }

    fn on<E: Engine>(
        any: fn(Box<Search<E>>) -> AnySearch,
        job: &Job,
        now: &dyn Fn() -> f64,
    ) -> Result<Self, Refusal> {
        let began = now();
        E::check_limits(&job.problem)?;
        job.validate()?;
        let (Job { problem, plan, budget, .. }, is_repair) = (job, job.plan == Plan::Repair);
        let (compile, mut random) = (if is_repair { E::anchored } else { E::new }, Random::new(job.seed));
        let start = job.start.clone().unwrap_or_default();
        let engine = compile(problem, &start, &mut random);
        let (first, lower_bound) = (engine.score(), engine.lower_bound(problem));
        let is_feasible = first.violations == 0;
        let target = match plan {
            Plan::Auto => Some(Score { violations: 0, cost: lower_bound }),
            Plan::Repair if is_feasible && engine.displacement(&engine.solution()) == 0 => Some(first),
            _ => None,
        };
        let strategy = plan.ring::<E>(problem, is_feasible && job.start.is_some());
        // While rooms are left until later, the best score so far says nothing of who is ahead.
        let meets = job.has_team && *plan == Plan::Auto && !strategy.members.iter().any(defers_rooms);
        let mut search = Box::new(Search::new(engine, strategy, random, *budget)?);
        if let Some(target) = target {
            search.stop_at(target);
        }
        let slices = Slices::after_set_up(now() - began);
        Ok(Self {
            search: any(search),
            budget: *budget,
            origin: E::EXCHANGES_LIKE_LECTURES.then(|| (problem.clone(), start)),
            is_repair,
            counts_like_the_scorer: E::counts_like_the_scorer(problem),
            lower_bound,
            feasible_after: is_feasible.then_some(slices.seconds),
            next_meeting: meets.then_some(FIRST_MEETING),
            slices,
        })
    }

    /// Works for a few milliseconds at most.
    pub fn work(&mut self, now: &dyn Fn() -> f64) {
        self.advance(u64::MAX, Watch::Nothing, now);
    }

    /// The same, for `most` evaluations at most, and only until a decision that is watched.
    pub fn advance(
        &mut self,
        most: u64,
        watch: Watch,
        now: &dyn Fn() -> f64,
    ) -> Option<Decision<Vec<Transfer>>> {
        let most = most.min(self.slices.size).min(self.evaluations_to_meeting());
        let (began, done_before) = (now(), self.evaluations());
        with!(&mut self.search, |search| search.set_seconds(self.slices.seconds));
        let decision = with!(&mut self.search, |search| search.advance(most, watch));
        self.slices.record(self.evaluations() - done_before, now() - began);
        if self.is_between_turns() {
            self.slices.begin_turn();
        }
        if self.rank().violations == 0 {
            self.feasible_after.get_or_insert(self.slices.seconds);
        }
        decision
    }

    /// Call this before you take the best of a run that has not finished, and do no more work on it.
    /// If it left rooms until later, it gives them now, in a fraction of a second.
    pub fn wind_up(&mut self, now: &dyn Fn() -> f64) {
        let members = &self.strategy().members;
        let giver = (self.holder()..members.len()).find(|&member| !defers_rooms(&members[member]));
        let giver = giver.filter(|&giver| members[..giver].iter().any(defers_rooms));
        let Some(giver) = giver.filter(|_| !self.is_finished()) else { return };
        let began = now();
        with!(&mut self.search, |search| search.skip_to(giver, WIND_UP_EVALUATIONS));
        self.slices.begin_turn();
        self.next_meeting = None;
        while !self.is_finished() && now() - began < WIND_UP_SECONDS {
            self.work(now);
        }
    }

    /// The meeting at which the run waits. Later ones have higher numbers.
    pub fn meeting(&self) -> Option<u8> {
        self.next_meeting.filter(|_| !self.is_finished() && self.evaluations_to_meeting() == 0)
    }

    fn evaluations_to_meeting(&self) -> u64 {
        match (self.next_meeting, self.budget) {
            (Some(tenth), Budget::Evaluations(limit)) => {
                (limit / 10 * u64::from(tenth)).saturating_sub(self.evaluations())
            }
            (Some(tenth), Budget::Seconds(_)) if self.spent() * 10.0 >= f64::from(tenth) => 0,
            _ => u64::MAX,
        }
    }

    /// Goes on, from the best timetable of another worker on this job if one is given.
    pub fn leave_meeting(&mut self, lead: Option<&Timetable>) {
        self.next_meeting = self.next_meeting.map(|tenth| tenth + 1).filter(|&tenth| tenth < 10);
        with!(&mut self.search, |search| {
            if let Some(solution) = lead.and_then(|lead| search.space().solution_of(lead)) {
                search.jump_to(&solution);
            }
        });
    }

    pub fn is_finished(&self) -> bool {
        with!(&self.search, |search| search.is_finished())
    }

    /// Whether it has neither finished nor waits at a meeting.
    pub fn can_work(&self) -> bool {
        !self.is_finished() && self.meeting().is_none()
    }

    /// The job's plan as the ring that runs.
    pub fn strategy(&self) -> &Strategy {
        with!(&self.search, |search| search.strategy())
    }

    /// Whether its scores are the plain scorer's among violations too. Without any they always are.
    pub fn counts_like_the_scorer(&self) -> bool {
        self.counts_like_the_scorer
    }

    pub fn current(&self) -> Score {
        with!(&self.search, |search| {
            self.by_the_rules(search.current(), || search.space().displacement(&search.space().solution()))
        })
    }

    /// What the search is lowering: the current score or, while rooms wait, that of the times alone.
    pub fn working(&self) -> Score {
        if self.rooms_wait() { with!(&self.search, |search| search.working()) } else { self.current() }
    }

    pub fn rooms_wait(&self) -> bool {
        with!(&self.search, |search| search.space().partial_score().is_some())
    }

    pub fn current_timetable(&self) -> Timetable {
        with!(&self.search, |search| search.space().timetable(&search.space().solution()))
    }

    pub fn best(&self) -> Score {
        with!(&self.search, |search| {
            self.by_the_rules(search.best(), || search.space().displacement(&search.best_solution()))
        })
    }

    /// As many lectures as can be are where the job's start had them.
    pub fn best_timetable(&self) -> Timetable {
        let found = self.best_as_found();
        self.origin.as_ref().map(|(problem, start)| found.matched_to(problem, start)).unwrap_or(found)
    }

    /// The same timetable, in which like lectures may have exchanged places. It is far quicker to make.
    pub fn best_as_found(&self) -> Timetable {
        with!(&self.search, |search| search.space().timetable(&search.best_solution()))
    }

    /// A repair searches with a price on displaced lectures, which is no part of the rules' cost.
    fn by_the_rules(&self, score: Score, displacement: impl Fn() -> i64) -> Score {
        if self.is_repair { Score { cost: score.cost - displacement(), ..score } } else { score }
    }

    /// Decides between the runs of one job. In a repair it counts first of all the lectures moved.
    pub(crate) fn rank(&self) -> Score {
        with!(&self.search, |search| search.best())
    }

    /// What every timetable without violations costs at least.
    pub fn lower_bound(&self) -> i64 {
        self.lower_bound
    }

    pub fn is_optimal(&self) -> bool {
        self.best() == Score { violations: 0, cost: self.lower_bound }
    }

    pub fn evaluations(&self) -> u64 {
        with!(&self.search, |search| search.evaluations())
    }

    /// Time spent at work, setting up included and time asleep left out.
    pub fn seconds(&self) -> f64 {
        self.slices.seconds
    }

    /// The seconds that it took to find a timetable without violations.
    pub fn feasible_after(&self) -> Option<f64> {
        self.feasible_after
    }

    /// The share of the budget that is spent, from 0 to 1.
    pub fn spent(&self) -> f64 {
        match self.budget {
            Budget::Seconds(limit) => (self.seconds() / limit).min(1.0),
            Budget::Evaluations(limit) => self.evaluations() as f64 / limit.max(1) as f64,
        }
    }

    /// The place in the ring of the member that last worked.
    pub fn holder(&self) -> usize {
        with!(&self.search, |search| search.holder())
    }

    pub fn is_between_turns(&self) -> bool {
        with!(&self.search, |search| search.is_between_turns())
    }

    pub fn has_kicked(&self) -> bool {
        with!(&self.search, |search| search.has_kicked())
    }

    /// One for each member. A repair's show no gain in cost, which holds its price on displaced lectures.
    pub fn tallies(&self) -> Vec<Tally> {
        let mut tallies = with!(&self.search, |search| search.tallies());
        for tally in tallies.iter_mut().filter(|_| self.is_repair) {
            tally.gain.cost = 0;
            tally.parts.iter_mut().for_each(|part| part.gain.cost = 0);
        }
        tallies
    }

    pub fn restarts(&self) -> u64 {
        with!(&self.search, |search| search.restarts())
    }

    /// The rounds that `keep=better` has undone.
    pub fn undone(&self) -> u64 {
        with!(&self.search, |search| search.undone())
    }

    pub fn heat(&self) -> Option<Heat> {
        with!(&self.search, |search| search.heat())
    }
}

fn defers_rooms(member: &Member) -> bool {
    member.modes.has(Mode::Defer)
}
