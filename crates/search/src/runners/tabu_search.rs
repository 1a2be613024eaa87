//! Exhaustive tabu search, with a random tenure and aspiration.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::runner::{Elapsed, Parameters, Runner};
use super::sampler::check_idle;
use super::tabu_list::TabuList;
use crate::chains::{Cheapest, Judge, Scan};
use crate::invalid::{InvalidStrategy, ensure};
use crate::scanner::{Parsed, Scanner};
use crate::selection::Selection;
use crate::turn::{Turn, narrate};
use crate::{Candidate, Decision, Detail, NO_LIMIT, Neighbourhood, Objective, Random, SearchSpace, Verdict};

const CANDIDATES_SHOWN: usize = 5;
const MAX_TENURE: u32 = 10_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TabuSearch {
    /// The fewest and the most iterations for which a move may not be undone.
    pub tenure: (u32, u32),
    /// It ends once so many iterations have brought no new best.
    pub idle: u64,
}

impl Default for TabuSearch {
    fn default() -> Self {
        Self { tenure: (20, 30), idle: 1000 }
    }
}

impl Parameters for TabuSearch {
    fn keys(&self) -> &'static [&'static str] {
        &["tenure", "idle"]
    }

    fn read(&mut self, key: &str, scanner: &mut Scanner) -> Parsed<()> {
        if key == "idle" {
            self.idle = scanner.whole()?;
        } else {
            let shortest = scanner.whole()?;
            self.tenure = (shortest, if scanner.take("..") { scanner.whole()? } else { shortest });
        }
        Ok(())
    }

    fn write(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { tenure: (shortest, longest), idle } = self;
        if *self == Self::default() && !f.alternate() {
            Ok(())
        } else {
            write!(f, ", tenure={shortest}..{longest}, idle={idle}")
        }
    }

    fn validate(&self) -> Result<(), InvalidStrategy> {
        check_idle(self.idle)?;
        ensure(self.tenure.0 <= self.tenure.1 && self.tenure.1 <= MAX_TENURE, || {
            format!("tenure must go from the shorter to the longer, and to at most {MAX_TENURE}")
        })
    }

    fn scans(&self) -> bool {
        true
    }
}

pub(crate) struct AtWork<P: SearchSpace> {
    scan: Scan<P>,
    list: TabuList<P>,
    allowed: Cheapest<P::Move>,
    forbidden: Cheapest<P::Move>,
    /// The part of a plain union that the choice so far is from.
    chosen_part: usize,
    /// The objective's best value in this run.
    best: i64,
    tenure: (u32, u32),
    idle: u64,
    max_idle: u64,
}

impl<P: SearchSpace> AtWork<P> {
    pub(super) fn new(&TabuSearch { tenure, idle: max_idle }: &TabuSearch) -> Self {
        let (allowed, forbidden) = (Cheapest::new(), Cheapest::new());
        Self {
            scan: Scan::new(),
            list: TabuList::new(),
            allowed,
            forbidden,
            chosen_part: 0,
            best: NO_LIMIT,
            tenure,
            idle: 0,
            max_idle,
        }
    }

    fn make_best(&mut self, turn: &mut Turn<P>, moves: &Neighbourhood<P::Basic>) {
        let (chain, verdict) = match &self.allowed.chain {
            chain if chain.is_empty() => (&self.forbidden.chain, Verdict::AllTabu),
            chain if self.list.forbids(&mut turn.space, chain) => (chain, Verdict::Aspiration),
            chain => (chain, Verdict::BestAllowed),
        };
        let (shortest, longest) = self.tenure;
        let tenure = shortest + turn.random.below((longest - shortest + 1) as usize) as u32;
        let entries = self.list.entries_for(&mut turn.space, chain, tenure);
        let objective = turn.objective;
        let delta = if self.allowed.chain.is_empty() { self.forbidden.delta } else { self.allowed.delta };
        turn.accept(chain, self.chosen_part, verdict, |space| {
            let candidates = best_candidates(space, moves, objective, (delta, chain), &mut self.list);
            Detail::TabuSearch { list: Vec::new(), candidates, examined: self.scan.examined }
        });
        self.list.advance(entries);
        if let Some(Decision { detail: Detail::TabuSearch { list, .. }, .. }) = &mut turn.decision {
            *list = self.list.describe(&turn.space);
        }
        self.allowed.clear();
        self.forbidden.clear();
    }
}

impl<P: SearchSpace> Runner<P> for AtWork<P> {
    fn advance(&mut self, turn: &mut Turn<P>, moves: &Neighbourhood<P::Basic>, _: Elapsed) -> bool {
        loop {
            let current = turn.objective.value(turn.current);
            self.best = self.best.min(current);
            let mut judge = TabuJudge {
                list: &mut self.list,
                allowed: &mut self.allowed,
                forbidden: &mut self.forbidden,
                aspiration: self.best - current,
                random: &mut turn.random,
                selection: (moves.steps.len() == 1).then(|| &mut turn.selections[turn.member]),
                part: 0,
                chosen_part: &mut self.chosen_part,
            };
            if !self.scan.advance(&mut turn.space, moves, turn.objective, &mut turn.fuel, &mut judge) {
                return false;
            }
            if self.allowed.chain.is_empty() && self.forbidden.chain.is_empty() {
                return true;
            }
            self.make_best(turn, moves);
            self.idle = if turn.objective.value(turn.current) < self.best { 0 } else { self.idle + 1 };
            if self.idle >= self.max_idle || turn.must_yield() {
                return self.idle >= self.max_idle;
            }
        }
    }

    fn abandon(&mut self, turn: &mut Turn<P>) {
        self.scan.abandon(&mut turn.space);
        self.allowed.clear();
        self.forbidden.clear();
    }
}

struct TabuJudge<'a, P: SearchSpace> {
    list: &'a mut TabuList<P>,
    allowed: &'a mut Cheapest<P::Move>,
    forbidden: &'a mut Cheapest<P::Move>,
    /// A delta below this reaches a new best, which lifts a ban.
    aspiration: i64,
    random: &'a mut Random,
    /// Only a plain union is tallied part by part.
    selection: Option<&'a mut Selection<P::Basic>>,
    part: usize,
    chosen_part: &'a mut usize,
}

impl<P: SearchSpace> Judge<P> for TabuJudge<'_, P> {
    fn limit(&self) -> i64 {
        self.allowed.delta
    }

    fn offer(&mut self, space: &mut P, chain: &[P::Move], delta: i64) {
        let is_chosen = if delta < self.aspiration || !self.list.forbids_last(space, chain) {
            self.allowed.offer(chain, delta, self.random)
        } else {
            self.allowed.chain.is_empty() && self.forbidden.offer(chain, delta, self.random)
        };
        if is_chosen {
            *self.chosen_part = self.part;
        }
    }

    fn begin_part(&mut self, position: usize) {
        self.part = if self.selection.is_some() { position } else { 0 };
    }

    fn count(&mut self, examined: u64) {
        if let Some(selection) = &mut self.selection {
            selection.count_at(self.part, examined);
        }
    }
}

/// The cheapest few chains, in order.
struct Shortlist<P: SearchSpace>(Vec<(i64, Vec<P::Move>)>);

impl<P: SearchSpace> Shortlist<P> {
    /// Puts a chain ahead of its ties, or last if all the others are cheaper.
    fn feature(&mut self, (delta, chain): (i64, &[P::Move])) {
        self.0.retain(|(_, other)| other != chain);
        self.0.truncate(CANDIDATES_SHOWN - 1);
        self.0.insert(self.0.partition_point(|&(other, _)| other < delta), (delta, chain.to_vec()));
    }
}

impl<P: SearchSpace> Judge<P> for Shortlist<P> {
    fn limit(&self) -> i64 {
        self.0.get(CANDIDATES_SHOWN - 1).map_or(NO_LIMIT, |(delta, _)| delta - 1)
    }

    fn offer(&mut self, _: &mut P, chain: &[P::Move], delta: i64) {
        self.0.insert(self.0.partition_point(|&(other, _)| other <= delta), (delta, chain.to_vec()));
        self.0.truncate(CANDIDATES_SHOWN);
    }
}

/// Scans again, so that the real scan keeps nothing for watchers. A neighbourhood too large to
/// scan without a pause shows no candidates.
#[cold]
fn best_candidates<P: SearchSpace>(
    space: &mut P,
    moves: &Neighbourhood<P::Basic>,
    objective: Objective,
    chosen: (i64, &[P::Move]),
    list: &mut TabuList<P>,
) -> Vec<Candidate<P::Change>> {
    let (mut scan, mut shortlist) = (Scan::new(), Shortlist(Vec::new()));
    if !scan.advance(space, moves, objective, &mut 500_000, &mut shortlist) {
        scan.abandon(space);
        return Vec::new();
    }
    shortlist.feature(chosen);
    let describe = |(delta, chain): (i64, Vec<_>)| Candidate {
        tabu: list.forbids(space, &chain),
        chain: narrate(space, &chain),
        delta,
    };
    shortlist.0.into_iter().map(describe).collect()
}
