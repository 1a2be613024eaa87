//! A search under a budget, in slices short enough for its caller to stay responsive.

use kicktable_search::{Decision, Problem, Random, Search, Strategy, Watch};

use crate::stopwatch::Stopwatch;
use crate::{Budget, Refusal};

/// A team meets at each tenth of the budget from this one on. Before it, the search is so hot that a
/// lead is mere luck.
const FIRST_MEETING: u8 = 4;
/// Evaluations differ a millionfold in cost, so each turn begins with a slice of one, which then
/// grows or shrinks until it takes a time in this range.
const FIRST_SLICE: u64 = 1;
const SLICE_SECONDS: (f64, f64) = (0.0005, 0.004);
const LARGEST_SLICE: u64 = 1 << 20;
/// Under a tenth of a second, which gives most courses one room.
const QUICK_FINISH_EVALUATIONS: u64 = 300_000;
/// For rings whose evaluations are dear.
const QUICK_FINISH_SECONDS: f64 = 0.2;

pub(crate) struct Work<P: Problem> {
    pub(crate) search: Search<P>,
    budget: Budget,
    stopwatch: Stopwatch,
    slice: u64,
    /// The tenth of the budget at which the next meeting is held.
    next_meeting: Option<u8>,
}

impl<P: Problem> Work<P> {
    /// `set_up_seconds` have gone into the state already, and count against the budget.
    pub(crate) fn new(
        state: P,
        strategy: Strategy<P::Basic>,
        random: Random,
        budget: Budget,
        set_up_seconds: f64,
    ) -> Result<Self, Refusal> {
        if matches!(budget, Budget::Seconds(seconds) if !(seconds.is_finite() && seconds > 0.0)) {
            return Err(Refusal::new("the time limit must be a positive number of seconds"));
        }
        Ok(Self {
            search: Search::new(state, strategy, random, budget)?,
            budget,
            stopwatch: Stopwatch::after_set_up(set_up_seconds),
            slice: FIRST_SLICE,
            next_meeting: None,
        })
    }

    pub(crate) fn attend_meetings(&mut self) {
        self.next_meeting = Some(FIRST_MEETING);
    }

    /// Works for one slice, of `most` evaluations at most.
    pub(crate) fn advance(
        &mut self,
        most: u64,
        watch: Watch,
        now: &dyn Fn() -> f64,
    ) -> Option<Decision<P::Change>> {
        let most = most.min(self.evaluations_to_meeting());
        self.search.set_seconds(self.seconds());
        let (began, done_before) = (now(), self.search.evaluations());
        let decision = self.search.advance(self.slice.min(most), watch);
        let taken = now() - began;
        self.stopwatch.add_slice(taken);
        if self.search.is_between_turns() {
            self.slice = FIRST_SLICE;
        } else if taken > SLICE_SECONDS.1 {
            self.slice = ((self.slice as f64 * SLICE_SECONDS.1 / 2.0 / taken) as u64).max(1);
        } else if taken < SLICE_SECONDS.0 && self.search.evaluations() - done_before == self.slice {
            self.slice = (self.slice * 2).min(LARGEST_SLICE);
        }
        decision
    }

    /// Gives up the rest of the budget, but for a moment's work by the ring from `member` on.
    pub(crate) fn finish_quickly_from(&mut self, member: usize, now: &dyn Fn() -> f64) {
        if self.search.is_finished() {
            return;
        }
        let began = now();
        self.search.skip_to(member, QUICK_FINISH_EVALUATIONS);
        (self.slice, self.next_meeting) = (FIRST_SLICE, None);
        while !self.search.is_finished() && now() - began < QUICK_FINISH_SECONDS {
            self.advance(u64::MAX, Watch::Nothing, now);
        }
    }

    pub(crate) fn seconds(&self) -> f64 {
        self.stopwatch.seconds()
    }

    pub(crate) fn spent(&self) -> f64 {
        match self.budget {
            Budget::Seconds(limit) => (self.seconds() / limit).min(1.0),
            Budget::Evaluations(limit) => self.search.evaluations() as f64 / limit.max(1) as f64,
        }
    }

    fn evaluations_to_meeting(&self) -> u64 {
        match (self.next_meeting, self.budget) {
            (Some(tenth), Budget::Evaluations(limit)) => {
                (limit / 10 * u64::from(tenth)).saturating_sub(self.search.evaluations())
            }
            (Some(tenth), Budget::Seconds(_)) if self.spent() * 10.0 >= f64::from(tenth) => 0,
            _ => u64::MAX,
        }
    }

    pub(crate) fn meeting(&self) -> Option<u8> {
        self.next_meeting.filter(|_| !self.search.is_finished() && self.evaluations_to_meeting() == 0)
    }

    pub(crate) fn leave_meeting(&mut self, lead: Option<&P::Solution>) {
        self.next_meeting = self.next_meeting.map(|tenth| tenth + 1).filter(|&tenth| tenth < 10);
        if let Some(solution) = lead {
            self.search.jump_to(solution);
        }
    }
}
