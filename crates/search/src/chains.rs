//! The neighbourhood operators at work: drawing a chain at random, and visiting them all.

use crate::selection::position_of;
use crate::{NO_LIMIT, Neighbourhood, Objective, Random, SearchSpace, Synergy};

/// Draws the move that follows `chain`, which has been made.
pub(crate) fn draw_next<P: SearchSpace>(
    space: &P,
    neighbourhood: &Neighbourhood<P::Basic>,
    chain: &[P::Move],
    random: &mut Random,
) -> Option<P::Move> {
    let union = &neighbourhood.steps[chain.len()];
    let ticket = random.below(union.iter().map(|&(_, weight)| weight as usize).sum());
    let &(basic, _) = union.get(position_of(ticket as u32, union))?;
    match chain.last() {
        Some(&previous) if neighbourhood.synergy != Synergy::None => {
            space.sample_after(basic, previous, neighbourhood.synergy, random)
        }
        _ => space.sample(basic, random),
    }
}

/// Draws a whole chain into `chain`, and returns its delta if that is at most `limit`. A draw that
/// misses leaves the chain empty.
pub(crate) fn draw_chain<P: SearchSpace>(
    space: &mut P,
    neighbourhood: &Neighbourhood<P::Basic>,
    (objective, limit): (Objective, i64),
    random: &mut Random,
    chain: &mut Vec<P::Move>,
) -> Option<i64> {
    let start = space.score();
    let mut made = 0;
    let mut delta = None;
    chain.clear();
    while let Some(step) = draw_next(space, neighbourhood, chain, random) {
        chain.push(step);
        if chain.len() == neighbourhood.steps.len() {
            let so_far = objective.value(space.score() - start);
            delta = space.delta(step, objective, limit - so_far).map(|last| so_far + last);
            break;
        }
        if !space.make(step) {
            break;
        }
        made += 1;
    }
    (0..made).for_each(|_| space.undo());
    if chain.len() < neighbourhood.steps.len() {
        chain.clear();
    }
    delta
}

/// Receives the chains of a [`Scan`].
pub(crate) trait Judge<P: SearchSpace> {
    /// The largest delta that is still of interest. Only an offer changes it.
    fn limit(&self) -> i64;
    /// All of the chain's moves but the last are made.
    fn offer(&mut self, space: &mut P, chain: &[P::Move], delta: i64);
    /// The last moves of the next chains come from this part of their union.
    fn begin_part(&mut self, _position: usize) {}
    /// So many of those were examined.
    fn count(&mut self, _examined: u64) {}
}

/// Shorter chains take milliseconds, so their scan examines them all, as the paper's does.
const SHORTEST_BOUNDED: usize = 3;

struct Level<P: SearchSpace> {
    /// Which neighbourhood of this step's union the cursor is in.
    part: usize,
    cursor: P::Cursor,
    /// Whether the cursor has its bound. It gets that once, or a pause would change the scan.
    is_bounded: bool,
}

impl<P: SearchSpace> Default for Level<P> {
    fn default() -> Self {
        Self { part: 0, cursor: P::Cursor::default(), is_bounded: false }
    }
}

/// Backtracks over every synergic chain that does not end where it began. Its stack is explicit,
/// so it can pause at any node; the moves that lead there stay tentative meanwhile.
pub(crate) struct Scan<P: SearchSpace> {
    levels: Vec<Level<P>>,
    chain: Vec<P::Move>,
    start: i64,
    /// Whole chains evaluated so far.
    pub(crate) examined: u64,
}

impl<P: SearchSpace> Scan<P> {
    pub(crate) fn new() -> Self {
        Self { levels: Vec::new(), chain: Vec::new(), start: 0, examined: 0 }
    }

    /// Spends one unit of fuel a node. Returns `true` when the scan is over; the next call then
    /// begins another.
    pub(crate) fn advance(
        &mut self,
        space: &mut P,
        neighbourhood: &Neighbourhood<P::Basic>,
        objective: Objective,
        fuel: &mut u64,
        judge: &mut dyn Judge<P>,
    ) -> bool {
        if self.levels.is_empty() {
            self.levels.push(Level::default());
            self.start = objective.value(space.score());
            self.examined = 0;
        }
        while *fuel > 0 {
            let depth = self.chain.len();
            let after = self.chain.last().map(|&previous| (previous, neighbourhood.synergy));
            let Some(&(basic, _)) = neighbourhood.steps[depth].get(self.levels[depth].part) else {
                self.levels.pop();
                if self.chain.pop().is_none() {
                    return true;
                }
                space.undo();
                continue;
            };
            let has_more = if depth + 1 == neighbourhood.steps.len() {
                self.judge_leaves(space, (basic, after), objective, fuel, judge)
            } else if let Some(step) = space.next(basic, after, &mut self.levels[depth].cursor) {
                *fuel -= 1;
                if space.make(step) {
                    self.chain.push(step);
                    self.levels.push(Level::default());
                }
                true
            } else {
                false
            };
            if !has_more {
                self.levels[depth] = Level { part: self.levels[depth].part + 1, ..Level::default() };
            }
        }
        false
    }

    /// Returns `false` when the cursor has run out, and `true` when the fuel has.
    fn judge_leaves(
        &mut self,
        space: &mut P,
        (basic, after): (P::Basic, Option<(P::Move, Synergy)>),
        objective: Objective,
        fuel: &mut u64,
        judge: &mut dyn Judge<P>,
    ) -> bool {
        let so_far = objective.value(space.score()) - self.start;
        let Level { cursor, is_bounded, part } = &mut self.levels[self.chain.len()];
        judge.begin_part(*part);
        let (mut left, mut limit) = (*fuel, judge.limit() - so_far);
        if self.chain.len() + 1 >= SHORTEST_BOUNDED && !*is_bounded {
            let Some(bounded) = space.cursor_within(basic, objective, limit) else { return false };
            (*cursor, *is_bounded) = (bounded, true);
        }
        while left > 0 {
            let Some(step) = space.next(basic, after, cursor) else { break };
            left -= 1;
            let Some(last) = space.delta(step, objective, limit) else { continue };
            if after.is_some() && so_far + last == 0 && returns_to_start(space, step) {
                continue;
            }
            self.chain.push(step);
            judge.offer(space, &self.chain, so_far + last);
            self.chain.pop();
            limit = judge.limit() - so_far;
        }
        self.examined += *fuel - left;
        judge.count(*fuel - left);
        *fuel = left;
        left == 0
    }

    /// Takes back the tentative moves of a paused scan.
    pub(crate) fn abandon(&mut self, space: &mut P) {
        self.levels.clear();
        self.chain.drain(..).for_each(|_| space.undo());
    }
}

fn returns_to_start<P: SearchSpace>(space: &mut P, step: P::Move) -> bool {
    space.make(step) && {
        let is_back = space.is_back_at_start();
        space.undo();
        is_back
    }
}

/// The cheapest chain so far, chosen evenly among ties.
pub(crate) struct Cheapest<M> {
    pub(crate) chain: Vec<M>,
    pub(crate) delta: i64,
    ties: usize,
}

impl<M: Copy> Cheapest<M> {
    pub(crate) fn new() -> Self {
        Self { chain: Vec::new(), delta: NO_LIMIT, ties: 0 }
    }

    pub(crate) fn clear(&mut self) {
        self.chain.clear();
        self.delta = NO_LIMIT;
    }

    /// Returns whether the chain is now the one chosen.
    pub(crate) fn offer(&mut self, chain: &[M], delta: i64, random: &mut Random) -> bool {
        if delta > self.delta {
            return false;
        }
        self.ties = if delta < self.delta { 1 } else { self.ties.saturating_add(1).min(1 << 30) };
        let is_chosen = self.ties == 1 || random.below(self.ties) == 0;
        if is_chosen {
            self.chain.clear();
            self.chain.extend_from_slice(chain);
            self.delta = delta;
        }
        is_chosen
    }
}
