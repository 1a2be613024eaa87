//! The token ring, with multi-start, under a budget.

use serde::{Deserialize, Serialize};

use crate::invalid::ensure;
use crate::iteration::{Growth, Incumbent};
use crate::runners::{AnyRunner, Elapsed, Heat};
use crate::turn::Turn;
use crate::{
    Acceptance, Budget, Decision, InvalidStrategy, Keep, Neighbourhood, Part, Random, Score, SearchSpace,
    Strategy, Watch,
};

/// What a member of the ring has done so far.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    pub turns: u64,
    pub evaluations: u64,
    /// How far the score fell, from taking the token to handing it on, over all its turns. The undoing
    /// of a round counts for the runner that ended it.
    pub gain: Score,
    /// One for each neighbourhood of its union if it [has parts](crate::Member::has_parts), or else one in all.
    pub parts: Vec<Part>,
}

/// The member that holds the token.
struct Holder<P: SearchSpace> {
    runner: AnyRunner<P>,
    /// As much as it has now of a kick that grows.
    shortened: Option<Neighbourhood<P::Basic>>,
    start: Score,
    /// The evaluations, and the share of the time, that were gone when it took the token.
    taken_at: (u64, f64),
    is_done: bool,
}

/// A strategy at work on a problem.
///
/// Under a budget of evaluations, the result depends on the generator's seed alone: not on how
/// the work is sliced, nor on what is watched.
pub struct Search<P: SearchSpace> {
    strategy: Strategy<P::Basic>,
    turn: Turn<P>,
    holder: Holder<P>,
    /// The solution that scored `turn.record`.
    record_solution: P::Solution,
    /// The best score since the last restart, and what it was when this round began.
    ring_best: Score,
    round_start: Score,
    idle_rounds: u32,
    restarts: u64,
    /// Under [`Keep::Better`], with the number of rounds that were undone.
    incumbent: Option<Incumbent<P>>,
    undone: u64,
    /// These two go by member.
    growths: Vec<Growth>,
    tallies: Vec<Tally>,
    evaluations: u64,
    budget: Budget,
    /// The share of a time budget that has gone.
    time_spent: f64,
    is_finished: bool,
}

impl<P: SearchSpace> Search<P> {
    /// Starts from the problem's present state.
    pub fn new(
        space: P,
        strategy: Strategy<P::Basic>,
        random: Random,
        budget: Budget,
    ) -> Result<Self, InvalidStrategy> {
        strategy.validate()?;
        let score = space.score();
        let runner = AnyRunner::new(&strategy.members[0].method);
        let mut search = Self {
            holder: Holder { runner, shortened: None, start: score, taken_at: (0, 0.0), is_done: false },
            record_solution: space.solution(),
            incumbent: (strategy.keep == Keep::Better).then(|| Incumbent::of(&space)),
            turn: Turn::new(space, &strategy.members, random),
            ring_best: score,
            round_start: score,
            idle_rounds: 0,
            restarts: 0,
            undone: 0,
            growths: vec![Growth::default(); strategy.members.len()],
            tallies: vec![Tally::default(); strategy.members.len()],
            strategy,
            evaluations: 0,
            budget,
            time_spent: 0.0,
            is_finished: false,
        };
        search.give_token_to(0);
        Ok(search)
    }

    /// Ends the search as soon as it finds a solution this good.
    pub fn stop_at(&mut self, target: Score) {
        self.turn.target = Some(target);
    }

    /// Gives a member that goes by a formula, such as `Accept(T+R)`, this rule instead. Call it before the first move.
    pub fn set_acceptance(
        &mut self,
        member: usize,
        rule: impl Acceptance + 'static,
    ) -> Result<(), InvalidStrategy> {
        let has_formula =
            self.strategy.members.get(member).is_some_and(|member| member.method.formula().is_some());
        ensure(has_formula, || format!("member {member} of the ring does not go by a formula"))?;
        self.turn.acceptances[member] = Some(Box::new(rule));
        Ok(())
    }

    /// Reports the time that has gone since the search began.
    pub fn set_seconds(&mut self, seconds: f64) {
        if let Budget::Seconds(limit) = self.budget {
            self.time_spent = seconds / limit;
        }
    }

    /// Puts a solution from elsewhere in place of the current one. The holder goes on from it.
    pub fn jump_to(&mut self, solution: &P::Solution) {
        self.holder.runner.get_mut().abandon(&mut self.turn);
        self.keep_record();
        self.turn.space.load(solution);
        self.turn.begin();
    }

    /// Ends the holder's turn. The ring goes on from `member`, with a budget of just `evaluations`.
    pub fn skip_to(&mut self, member: usize, evaluations: u64) {
        self.end_turn();
        if !self.is_finished {
            let most = if let Budget::Evaluations(most) = self.budget { most } else { u64::MAX };
            self.budget = Budget::Evaluations(most.min(self.evaluations + evaluations));
            self.hand_on();
            self.give_token_to(member);
        }
    }

    /// Spends at most `evaluations`. It returns early with a watched decision, and when a member's
    /// turn ends, so that each call is the work of one member.
    ///
    /// The state also changes without a decision: at a handover, at a restart, and when a round or a zone is undone. When
    /// everything is watched, each of those has a call to itself.
    pub fn advance(&mut self, evaluations: u64, watch: Watch) -> Option<Decision<P::Change>> {
        if self.holder.is_done && !self.is_finished {
            self.pass_token();
            if watch == Watch::Everything {
                return None;
            }
        }
        if self.is_finished {
            return None;
        }
        let (elapsed, allowance) = self.allowance();
        let fuel = evaluations.min(allowance);
        (self.turn.fuel, self.turn.watch) = (fuel, watch);
        let written = &self.strategy.members[self.turn.member].neighbourhood;
        let moves = self.holder.shortened.as_ref().unwrap_or(written);
        let is_over =
            self.turn.is_satisfied() || self.holder.runner.get_mut().advance(&mut self.turn, moves, elapsed);
        let spent = fuel - self.turn.fuel;
        self.charge(spent);
        // The end of a turn can undo zones, which waits until the decision has been seen.
        let must_wait = self.turn.decision.is_some() && self.holder.runner.get().has_zones();
        if (is_over || spent == allowance || self.turn.is_satisfied()) && !must_wait {
            self.end_turn();
        }
        self.turn.decision.take()
    }

    /// How far the holder is through its share, and the evaluations that it may still spend.
    fn allowance(&self) -> (Elapsed, u64) {
        let share = self.strategy.members[self.turn.member].share;
        let (evaluations_then, time_then) = self.holder.taken_at;
        if let Budget::Evaluations(max) = self.budget {
            let granted = (u128::from(max - evaluations_then) * u128::from(share)).div_ceil(100) as u64;
            return (Elapsed::OfEvaluations(granted), granted - (self.evaluations - evaluations_then));
        }
        let fraction = (self.time_spent - time_then) / ((1.0 - time_then) * f64::from(share) / 100.0);
        (Elapsed::Fraction(fraction), if self.time_spent < 1.0 && fraction < 1.0 { u64::MAX } else { 0 })
    }

    fn charge(&mut self, evaluations: u64) {
        self.evaluations += evaluations;
        self.tallies[self.turn.member].evaluations += evaluations;
    }

    fn has_budget(&self) -> bool {
        match self.budget {
            Budget::Seconds(_) => self.time_spent < 1.0,
            Budget::Evaluations(max) => self.evaluations < max,
        }
    }

    fn end_turn(&mut self) {
        self.holder.runner.get_mut().abandon(&mut self.turn);
        self.holder.is_done = true;
        // A turn is never free, or a ring without moves would never use up its budget.
        if self.evaluations == self.holder.taken_at.0 && self.has_budget() {
            self.charge(1);
        }
        self.keep_record();
        self.is_finished = !self.has_budget() || self.turn.has_met_target();
    }

    fn keep_record(&mut self) {
        self.ring_best = self.ring_best.min(self.turn.best);
        if self.turn.best < self.turn.record {
            (self.turn.record, self.record_solution) = (self.turn.best, self.turn.best_solution());
        }
    }

    fn pass_token(&mut self) {
        let members = &self.strategy.members;
        let is_lone_runner = members.len() == 1 && !members[0].method.is_kicker();
        let next = (self.turn.member + 1) % members.len();
        if next == 0 {
            // Rounds count only once every kick has been tried at its longest.
            let mut kicks = self.growths.iter().zip(members);
            let counts = !kicks.any(|(growth, member)| growth.can_go_on(&member.neighbourhood));
            self.idle_rounds =
                if self.ring_best < self.round_start { 0 } else { self.idle_rounds + u32::from(counts) };
            self.round_start = self.ring_best;
        }
        let last_runner = members.iter().rposition(|member| !member.method.is_kicker());
        let ends_round = self.turn.member == last_runner.unwrap_or(members.len() - 1);
        let has_stalled = next == 0 && (is_lone_runner || self.idle_rounds >= self.strategy.rounds);
        if has_stalled && !self.strategy.restarts {
            self.is_finished = true;
            return;
        }
        self.hand_on();
        if has_stalled {
            self.restart();
        } else if let Some(incumbent) = self.incumbent.as_mut().filter(|_| ends_round) {
            let reached = self.turn.space.score();
            self.undone += u64::from(incumbent.undo_if_worse(&mut self.turn.space));
            self.tallies[self.turn.member].gain += reached - self.turn.space.score();
        }
        self.give_token_to(next);
    }

    fn restart(&mut self) {
        self.turn.space.randomise(&mut self.turn.random);
        (self.ring_best, self.round_start) = (self.turn.space.score(), self.turn.space.score());
        self.incumbent = self.incumbent.as_ref().map(|_| Incumbent::of(&self.turn.space));
        self.growths.fill(Growth::default());
        self.idle_rounds = 0;
        self.restarts += 1;
    }

    fn hand_on(&mut self) {
        let handed_on = self.handed_on();
        self.tallies[self.turn.member].gain += self.holder.start - handed_on;
        if handed_on != self.turn.current {
            self.turn.space.load(&self.turn.best_solution());
        }
    }

    /// A runner hands on the best state of its run, and a kicker the kicked state.
    fn handed_on(&self) -> Score {
        if self.strategy.members[self.turn.member].method.is_kicker()
            || self.turn.space.partial_score().is_some()
        {
            self.turn.current
        } else {
            self.turn.best
        }
    }

    fn give_token_to(&mut self, index: usize) {
        let member = &self.strategy.members[index];
        self.turn.space.begin_turn(member.objective, member.modes);
        (self.turn.member, self.turn.objective) = (index, member.objective);
        self.turn.begin();
        self.holder = Holder {
            runner: AnyRunner::new(&member.method),
            shortened: self.growths[index].next(&member.neighbourhood, self.ring_best),
            start: self.turn.current,
            taken_at: (self.evaluations, self.time_spent),
            is_done: false,
        };
        self.tallies[index].turns += 1;
    }

    pub fn is_finished(&self) -> bool {
        self.is_finished
    }

    /// Whether the member that last worked has ended its turn.
    pub fn is_between_turns(&self) -> bool {
        self.holder.is_done
    }

    /// Whether it is a kicker that has made its kick. The budget may end first, or there may be no chain.
    pub fn has_kicked(&self) -> bool {
        self.turn.has_kicked
    }

    pub fn strategy(&self) -> &Strategy<P::Basic> {
        &self.strategy
    }

    /// The problem, perhaps with the tentative moves of a paused scan.
    pub fn space(&self) -> &P {
        &self.turn.space
    }

    pub fn current(&self) -> Score {
        self.turn.current
    }

    /// What the holder is lowering: the current score, or [a part of it](SearchSpace::partial_score).
    pub fn working(&self) -> Score {
        self.turn.working
    }

    pub fn best(&self) -> Score {
        self.turn.record.min(self.turn.best)
    }

    pub fn best_solution(&self) -> P::Solution {
        if self.turn.best < self.turn.record {
            self.turn.best_solution()
        } else {
            self.record_solution.clone()
        }
    }

    pub fn evaluations(&self) -> u64 {
        self.evaluations
    }

    /// The place in the ring of the member that holds the token.
    pub fn holder(&self) -> usize {
        self.turn.member
    }

    pub fn restarts(&self) -> u64 {
        self.restarts
    }

    /// The rounds that ended worse under [`Keep::Better`].
    pub fn undone(&self) -> u64 {
        self.undone
    }

    /// One for each member. The holder's includes what it would hand on now.
    pub fn tallies(&self) -> Vec<Tally> {
        let mut tallies = self.tallies.clone();
        tallies[self.turn.member].gain += self.holder.start - self.handed_on();
        for ((tally, selection), member) in
            tallies.iter_mut().zip(&self.turn.selections).zip(&self.strategy.members)
        {
            let parts = selection.parts();
            tally.parts =
                if member.has_parts() { parts.to_vec() } else { vec![Part::whole(parts, tally.evaluations)] };
        }
        tallies
    }

    pub fn heat(&self) -> Option<Heat> {
        self.holder.runner.get().heat()
    }
}
