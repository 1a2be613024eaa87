//! Racing: the first half of the seeds choose a strategy, and the second half put it to the test.
//!
//! While choosing, whatever the leader has beaten is dropped. That takes many looks at the same runs, so it
//! proves nothing, and it needs no care: a wrong choice only costs the finding. The chosen one then meets
//! all the others again, on seeds that had no part in the choice. It wins only if it beats each of them, so a
//! rival that is as good lets it through no more often than one test errs, however many rivals there are.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::statistics::{RankTest, is_significant, leaders, paired_test};
use crate::{Outcome, Results, Trial};

/// Seeds that follow one another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Seeds {
    pub first: u64,
    pub count: u64,
}

impl Seeds {
    fn of<'a>(&self, runs: &'a [(Trial, Outcome)]) -> &'a [(Trial, Outcome)] {
        let runs = &runs[runs.partition_point(|(trial, _)| trial.seed < self.first)..];
        &runs[..runs.partition_point(|(trial, _)| trial.seed - self.first < self.count)]
    }

    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (first, last) = text.strip_prefix("seeds ")?.split_once(" to ")?;
        let first = first.parse().ok()?;
        Some(Self { first, count: last.parse::<u64>().ok()?.checked_sub(first)?.checked_add(1)? })
    }
}

impl fmt::Display for Seeds {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.count {
            0 | 1 => write!(f, "seed {}", self.first),
            count => write!(f, "seeds {} to {}", self.first, self.first.wrapping_add(count - 1)),
        }
    }
}

/// It follows from the results alone, so a file that is resumed or read elsewhere gives the same race.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Race {
    seeds: Seeds,
    /// How many of the seeds it has left behind.
    passed: u64,
    /// The strategies that run the next seed.
    field: Vec<usize>,
    chosen: Option<usize>,
    /// For each strategy, the seed after which it was out of the choice.
    dropped: Vec<Option<u64>>,
}

impl Race {
    /// One to choose and one to confirm.
    pub const FEWEST_RUNS: usize = 2;

    pub(crate) fn new(seeds: Seeds, strategies: usize) -> Self {
        Self {
            seeds,
            passed: 0,
            field: (0..strategies).collect(),
            chosen: None,
            dropped: vec![None; strategies],
        }
    }

    fn choosing_seeds(&self) -> u64 {
        self.seeds.count / 2
    }

    /// Those that have been run so far.
    pub(crate) fn fresh_seeds(&self) -> Seeds {
        let first = self.seeds.first.wrapping_add(self.choosing_seeds());
        Seeds { first, count: self.passed.saturating_sub(self.choosing_seeds()) }
    }

    pub fn chosen(&self) -> Option<usize> {
        self.chosen
    }

    pub fn dropped_after(&self, strategy: usize) -> Option<u64> {
        self.dropped[strategy]
    }

    /// Those that the chosen one has yet to beat, or all that are still in the choice.
    pub(crate) fn rivals(&self) -> Vec<usize> {
        self.field.iter().copied().filter(|&one| Some(one) != self.chosen).collect()
    }

    pub fn is_over(&self) -> bool {
        self.passed == self.seeds.count || (self.chosen.is_some() && self.field.len() == 1)
    }

    /// What the next seed still lacks.
    pub(crate) fn due(&self, results: &Results) -> impl Iterator<Item = Trial> {
        let seed = self.seeds.first.wrapping_add(self.passed);
        let subjects = if self.is_over() { 0 } else { results.instances.len() };
        let round = move |subject| self.field.iter().map(move |&plan| Trial { subject, plan, seed });
        (0..subjects).flat_map(round).filter(|&trial| !results.has(trial))
    }

    pub(crate) fn advance(&mut self, results: &Results) {
        while !self.is_over() && self.due(results).next().is_none() {
            self.passed += 1;
            match self.chosen {
                None => self.choose(results),
                Some(chosen) => self.confirm(results, chosen),
            }
        }
    }

    fn choose(&mut self, results: &Results) {
        let seeds = Seeds { count: self.passed, ..self.seeds };
        // They are ranked on each instance and seed, so that one run that fails does not outweigh the rest.
        let row = |(instance, run): (usize, usize)| {
            self.field.iter().map(|&one| &seeds.of(&results.cells(instance)[one].runs)[run..=run]).collect()
        };
        let runs_on = |instance| (0..self.passed as usize).map(move |run| (instance, run));
        let rows = Vec::from_iter((0..results.instances.len()).flat_map(runs_on).map(row));
        let names = Vec::from_iter(self.field.iter().map(|&one| results.strategies[one].name.as_str()));
        let leader = self.field[leaders(&rows, &names).order[0]];
        for beaten in self.field.extract_if(.., |&mut one| beats(test(results, seeds, leader, one), 1)) {
            self.dropped[beaten] = Some(seeds.first.wrapping_add(seeds.count - 1));
        }
        if self.field.len() == 1 || self.passed >= self.choosing_seeds() {
            self.chosen = Some(leader);
            self.passed = self.passed.max(self.choosing_seeds());
            self.field = (0..results.strategies.len()).collect();
        }
    }

    /// A two-sided test errs in the chosen one's favour at half its level. The last look has one such
    /// half, and the earlier looks share the other.
    fn confirm(&mut self, results: &Results, chosen: usize) {
        let seeds = self.fresh_seeds();
        let early_looks = self.seeds.count - self.choosing_seeds() - 1;
        let looks = if self.passed == self.seeds.count { 1 } else { early_looks };
        self.field.retain(|&one| !beats(test(results, seeds, chosen, one), looks));
    }
}

pub(crate) fn test(results: &Results, seeds: Seeds, ours: usize, theirs: usize) -> RankTest {
    let runs = |strategy: usize| {
        let cells = (0..results.instances.len()).map(|instance| &results.cells(instance)[strategy]);
        Vec::from_iter(cells.flat_map(|cell| seeds.of(&cell.runs)).copied())
    };
    paired_test(&runs(ours), &runs(theirs))
}

fn beats(test: RankTest, looks: u64) -> bool {
    test.lead > 0.0 && is_significant(test.p * looks as f64)
}
