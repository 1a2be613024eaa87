//! What a runner or kicker works with while it holds the token.

use crate::selection::{Pick, Selection};
use crate::{
    Acceptance, Decision, Detail, Link, Member, Objective, Random, Score, SearchSpace, Verdict, Watch,
};

pub(crate) struct Turn<P: SearchSpace> {
    pub(crate) space: P,
    pub(crate) random: Random,
    pub(crate) member: usize,
    pub(crate) objective: Objective,
    /// These two go by member, and last from turn to turn.
    pub(crate) selections: Vec<Selection<P::Basic>>,
    pub(crate) acceptances: Vec<Option<Box<dyn Acceptance>>>,
    /// Evaluations left in this slice.
    pub(crate) fuel: u64,
    /// The score without tentative moves.
    pub(crate) current: Score,
    /// The same, or the part of it by which the member is judged.
    pub(crate) working: Score,
    is_mendable: bool,
    pub(crate) has_kicked: bool,
    /// The best score of this turn.
    pub(crate) best: Score,
    /// The state that scored `best`. It is copied only once the search leaves it for a worse one.
    pub(crate) left_best: Option<P::Solution>,
    /// The best score of all earlier turns.
    pub(crate) record: Score,
    /// The search ends once it is this good.
    pub(crate) target: Option<Score>,
    pub(crate) watch: Watch,
    pub(crate) decision: Option<Decision<P::Change>>,
}

impl<P: SearchSpace> Turn<P> {
    pub(crate) fn new(space: P, members: &[Member<P::Basic>], random: Random) -> Self {
        let score = space.score();
        Self {
            is_mendable: true,
            has_kicked: false,
            space,
            random,
            member: 0,
            objective: Objective::PAPER,
            selections: members.iter().map(Selection::new).collect(),
            acceptances: members.iter().map(|_| None).collect(),
            fuel: 0,
            current: score,
            working: score,
            best: score,
            left_best: None,
            record: score,
            target: None,
            watch: Watch::Nothing,
            decision: None,
        }
    }

    pub(crate) fn begin(&mut self) {
        self.look_around();
        self.has_kicked = false;
        self.best = self.current;
        self.left_best = None;
    }

    pub(crate) fn best_solution(&self) -> P::Solution {
        self.left_best.clone().unwrap_or_else(|| self.space.solution())
    }

    #[inline]
    fn look_around(&mut self) {
        self.current = self.space.score();
        self.working = self.space.partial_score().unwrap_or(self.current);
        self.is_mendable = self.space.has_mendable_violations();
    }

    #[inline]
    pub(crate) fn selection(&mut self) -> &mut Selection<P::Basic> {
        &mut self.selections[self.member]
    }

    #[inline]
    pub(crate) fn pick(&mut self) -> Pick<P::Basic> {
        self.selections[self.member].pick(&mut self.random)
    }

    /// Returns to a solution that this turn has been in.
    pub(crate) fn go_back(&mut self, solution: &P::Solution) {
        self.left_best.get_or_insert_with(|| self.space.solution());
        self.space.load(solution);
        self.look_around();
    }

    pub(crate) fn has_met_target(&self) -> bool {
        self.target.is_some_and(|target| self.best <= target)
    }

    /// Whether the member has nothing left to aim for.
    pub(crate) fn is_satisfied(&self) -> bool {
        self.has_met_target() || (self.objective == Objective::Feasibility && !self.is_mendable)
    }

    /// Whether the member must return to the ring after the move it has just made.
    #[inline]
    pub(crate) fn must_yield(&self) -> bool {
        self.decision.is_some() || self.is_satisfied()
    }

    /// Makes a chain for good, to the credit of that part of the union. `explain` is called only if the
    /// decision is watched.
    #[inline]
    pub(crate) fn accept(
        &mut self,
        chain: &[P::Move],
        part: usize,
        verdict: Verdict,
        explain: impl FnOnce(&mut P) -> Detail<P::Change>,
    ) {
        self.make_all(chain);
        let after = self.space.score();
        let watched = match self.watch {
            Watch::Nothing => false,
            Watch::Everything => true,
            Watch::Improvements => after < self.best.min(self.record),
            Watch::Kicks => verdict == Verdict::Kicked,
        };
        if watched {
            chain.iter().for_each(|_| self.space.undo());
            let detail = explain(&mut self.space);
            self.report(chain, verdict, detail);
            self.make_all(chain);
        }
        if after < self.best {
            (self.best, self.left_best) = (after, None);
        } else if after > self.best && self.left_best.is_none() {
            self.left_best = Some(self.space.solution());
        }
        self.space.commit();
        self.has_kicked = verdict == Verdict::Kicked;
        let before = self.working;
        self.look_around();
        let gain = before - self.working;
        self.selections[self.member].credit(part, gain, self.objective.value(gain));
    }

    /// To those who watch, this is a move that changes nothing.
    pub(crate) fn reweigh(&mut self, explain: impl FnOnce() -> Detail<P::Change>) {
        self.space.reweigh();
        if self.watch == Watch::Everything {
            let (member, before, verdict) = (self.member, self.current, Verdict::Sideways);
            let chain = vec![Link { change: P::Change::default(), after: before }];
            self.decision = Some(Decision { member, before, chain, delta: 0, verdict, detail: explain() });
        }
    }

    /// Tells of a chain that was turned down, unless it could not have been made at all.
    #[cold]
    pub(crate) fn reject(&mut self, chain: &[P::Move], explain: impl FnOnce(i64) -> Detail<P::Change>) {
        let links = narrate(&mut self.space, chain);
        if let Some(last) = links.last().filter(|_| links.len() == chain.len()) {
            let delta = self.objective.value(last.after - self.current);
            self.report(chain, Verdict::Rejected, explain(delta));
        }
    }

    #[inline]
    fn make_all(&mut self, chain: &[P::Move]) {
        for &step in chain {
            let made = self.space.make(step);
            debug_assert!(made, "a chain that was evaluated can be made");
        }
    }

    #[cold]
    fn report(&mut self, chain: &[P::Move], verdict: Verdict, detail: Detail<P::Change>) {
        let chain = narrate(&mut self.space, chain);
        let (member, before) = (self.member, self.current);
        let delta = self.objective.value(chain.last().map_or(before, |link| link.after) - before);
        self.decision = Some(Decision { member, before, chain, delta, verdict, detail });
    }
}

/// Describes a chain, as far as it can be made, and leaves the state as it was.
pub(crate) fn narrate<P: SearchSpace>(space: &mut P, chain: &[P::Move]) -> Vec<Link<P::Change>> {
    let link = |&step| space.make(step).then(|| Link { change: space.last_change(), after: space.score() });
    let links: Vec<_> = chain.iter().map_while(link).collect();
    links.iter().for_each(|_| space.undo());
    links
}
