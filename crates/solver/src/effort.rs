//! A plan at work on either search state.

use kicktable_model::Score;
use kicktable_search::{Candidate, Decision, Detail, Heat, Link, Problem, Random, TabuEntry, Tally, Watch};
use kicktable_term::{Booking, Data, Schedule, Transfer};
use kicktable_timetable::{Kind, defers_rooms};

use crate::work::Work;
use crate::{Budget, Plan, Refusal, Strategy};

/// What a search state says of its solutions in words that both states share.
pub(crate) trait Timetabling: Problem<Basic = Kind> {
    fn schedule_of(&self, solution: &Self::Solution) -> Schedule;
    fn solution_of(&self, schedule: &Schedule) -> Option<Self::Solution>;
    /// A repair searches with a price on displaced lectures, which is no part of the rules' cost.
    fn displacement(&self, solution: &Self::Solution) -> i64;
    fn transfers(change: Self::Change) -> Vec<Transfer>;
}

/// A run, whichever state it searches.
pub trait Searching {
    /// Works for one slice, of `most` evaluations at most.
    fn advance(&mut self, most: u64, watch: Watch, now: &dyn Fn() -> f64) -> Option<Decision<Vec<Transfer>>>;
    /// Goes on, from the best schedule of another worker on this job if one is given.
    fn leave_meeting(&mut self, lead: Option<&Schedule>);
    /// Makes the most of a run that is stopped early: rooms that were left until later are given now.
    fn wind_up(&mut self, now: &dyn Fn() -> f64);

    /// The meeting at which the run waits. Later ones have higher numbers.
    fn meeting(&self) -> Option<u8>;
    fn is_finished(&self) -> bool;
    /// The job's plan as the ring that runs.
    fn strategy(&self) -> &Strategy;
    fn current(&self) -> Score;
    fn current_schedule(&self) -> Schedule;
    fn best(&self) -> Score;
    fn best_schedule(&self) -> Schedule;
    /// Decides between the runs of one job. In a repair it counts first of all the lectures moved.
    fn rank(&self) -> Score;
    /// What every schedule without violations costs at least.
    fn lower_bound(&self) -> i64;
    fn evaluations(&self) -> u64;
    /// Time spent at work, setting up included and time asleep left out.
    fn seconds(&self) -> f64;
    /// The seconds that it took to find a schedule without violations.
    fn feasible_after(&self) -> Option<f64>;
    /// The share of the budget that is spent, from 0 to 1.
    fn spent(&self) -> f64;
    /// The place in the ring of the member that last worked.
    fn holder(&self) -> usize;
    fn is_between_turns(&self) -> bool;
    fn tallies(&self) -> Vec<Tally>;
    fn restarts(&self) -> u64;
    fn heat(&self) -> Option<Heat>;

    fn can_work(&self) -> bool {
        !self.is_finished() && self.meeting().is_none()
    }

    fn is_optimal(&self) -> bool {
        self.best() == Score { violations: 0, cost: self.lower_bound() }
    }
}

/// What a run needs of its job, once the state is made.
pub(crate) struct Orders<'a> {
    pub(crate) plan: &'a Plan,
    pub(crate) strategy: Strategy,
    pub(crate) budget: Budget,
    pub(crate) has_team: bool,
    pub(crate) lower_bound: i64,
    pub(crate) set_up_seconds: f64,
}

pub(crate) struct Effort<P: Problem> {
    work: Work<P>,
    is_repair: bool,
    lower_bound: i64,
    feasible_after: Option<f64>,
    /// What the state searches, where that is the job's instance with each lecture spelt out.
    spelt_out: Option<Data>,
}

impl<P: Timetabling> Effort<P> {
    pub(crate) fn new(state: P, random: Random, orders: Orders) -> Result<Self, Refusal> {
        let Orders { plan, strategy, budget, has_team, lower_bound, set_up_seconds } = orders;
        let (first, is_untouched) = (state.score(), state.displacement(&state.solution()) == 0);
        let mut work = Work::new(state, strategy, random, budget, set_up_seconds)?;
        match plan {
            Plan::Auto => work.search.stop_at(Score { violations: 0, cost: lower_bound }),
            Plan::Repair if is_untouched && first.violations == 0 => work.search.stop_at(first),
            _ => {}
        }
        // While rooms are left until later, the best score so far says nothing of who is ahead.
        if has_team && *plan == Plan::Auto && !work.search.strategy().members.iter().any(defers_rooms) {
            work.attend_meetings();
        }
        let feasible_after = (first.violations == 0).then(|| work.seconds());
        Ok(Self { work, is_repair: *plan == Plan::Repair, lower_bound, feasible_after, spelt_out: None })
    }

    /// Tells of lectures by their courses, as the job's instance has them.
    pub(crate) fn by_course(self, spelt_out: Data) -> Self {
        Self { spelt_out: Some(spelt_out), ..self }
    }

    fn told(&self, booking: Booking) -> Booking {
        self.spelt_out.as_ref().map_or(booking, |term| booking.by_course(term))
    }

    fn schedule(&self, solution: &P::Solution) -> Schedule {
        let schedule = self.work.search.problem().schedule_of(solution);
        self.spelt_out.as_ref().map(|term| schedule.by_course(term)).unwrap_or(schedule)
    }

    fn without_displacement(&self, mut score: Score, solution: impl Fn() -> P::Solution) -> Score {
        if self.is_repair {
            score.cost -= self.work.search.problem().displacement(&solution());
        }
        score
    }
}

impl<P: Timetabling> Searching for Effort<P> {
    fn advance(&mut self, most: u64, watch: Watch, now: &dyn Fn() -> f64) -> Option<Decision<Vec<Transfer>>> {
        let decision = self.work.advance(most, watch, now);
        if self.rank().violations == 0 {
            self.feasible_after.get_or_insert(self.work.seconds());
        }
        let told = |Transfer { from, to }| Transfer { from: self.told(from), to: self.told(to) };
        Some(retold(decision?, &|change| P::transfers(change).into_iter().map(told).collect()))
    }

    fn leave_meeting(&mut self, lead: Option<&Schedule>) {
        let lead = lead.and_then(|lead| self.work.search.problem().solution_of(lead));
        self.work.leave_meeting(lead.as_ref());
    }

    fn wind_up(&mut self, now: &dyn Fn() -> f64) {
        let (members, holder) = (&self.strategy().members, self.holder());
        let giver = (holder..members.len()).find(|&member| !defers_rooms(&members[member]));
        if let Some(giver) = giver.filter(|&giver| members[..giver].iter().any(defers_rooms)) {
            self.work.finish_quickly_from(giver, now);
        }
    }

    fn meeting(&self) -> Option<u8> {
        self.work.meeting()
    }

    fn is_finished(&self) -> bool {
        self.work.search.is_finished()
    }

    fn strategy(&self) -> &Strategy {
        self.work.search.strategy()
    }

    fn current(&self) -> Score {
        self.without_displacement(self.work.search.current(), || self.work.search.problem().solution())
    }

    fn current_schedule(&self) -> Schedule {
        self.schedule(&self.work.search.problem().solution())
    }

    fn best(&self) -> Score {
        self.without_displacement(self.rank(), || self.work.search.best_solution())
    }

    fn best_schedule(&self) -> Schedule {
        self.schedule(&self.work.search.best_solution())
    }

    fn rank(&self) -> Score {
        self.work.search.best()
    }

    fn lower_bound(&self) -> i64 {
        self.lower_bound
    }

    fn evaluations(&self) -> u64 {
        self.work.search.evaluations()
    }

    fn seconds(&self) -> f64 {
        self.work.seconds()
    }

    fn feasible_after(&self) -> Option<f64> {
        self.feasible_after
    }

    fn spent(&self) -> f64 {
        self.work.spent()
    }

    fn holder(&self) -> usize {
        self.work.search.holder()
    }

    fn is_between_turns(&self) -> bool {
        self.work.search.is_between_turns()
    }

    fn tallies(&self) -> Vec<Tally> {
        let mut tallies = self.work.search.tallies();
        // A repair's gains hold its price on displaced lectures.
        tallies.iter_mut().filter(|_| self.is_repair).for_each(|tally| tally.gain.cost = 0);
        tallies
    }

    fn restarts(&self) -> u64 {
        self.work.search.restarts()
    }

    fn heat(&self) -> Option<Heat> {
        self.work.search.heat()
    }
}

/// The same decision, with another account of each change.
fn retold<A, B>(decision: Decision<A>, tell: &impl Fn(A) -> B) -> Decision<B> {
    let links = |chain: Vec<Link<A>>| {
        chain.into_iter().map(|Link { change, after }| Link { change: tell(change), after }).collect()
    };
    let entry = |TabuEntry { change, remaining }| TabuEntry { change: tell(change), remaining };
    let candidate = |Candidate { chain, delta, tabu }| Candidate { chain: links(chain), delta, tabu };
    let Decision { member, before, chain, delta, verdict, detail } = decision;
    let detail = match detail {
        Detail::TabuSearch { list, candidates, examined } => Detail::TabuSearch {
            list: list.into_iter().map(entry).collect(),
            candidates: candidates.into_iter().map(candidate).collect(),
            examined,
        },
        Detail::HillClimbing { idle } => Detail::HillClimbing { idle },
        Detail::Annealing { temperature, chance } => Detail::Annealing { temperature, chance },
        Detail::BestKick { examined, unrestricted } => Detail::BestKick { examined, unrestricted },
        Detail::RandomKick => Detail::RandomKick,
    };
    Decision { member, before, chain: links(chain), delta, verdict, detail }
}
