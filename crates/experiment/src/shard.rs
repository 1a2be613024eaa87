//! Deals an experiment's trials to several machines.
//!
//! A *round* is every strategy on one instance with one seed. Its runs are compared with each other,
//! so it goes to one shard whole, and a slow machine slows all strategies alike. Only the last
//! rounds, too few to give each shard one, are cut up to keep the shards even.

use std::collections::{BTreeMap, BTreeSet};

use super::{Experiment, Trial};

/// One of several even parts of an experiment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shard {
    /// From 0.
    index: usize,
    count: usize,
}

impl Shard {
    /// The `number`th of `count`, counting from 1.
    pub fn new(number: usize, count: usize) -> Option<Self> {
        (1..=count).contains(&number).then(|| Self { index: number - 1, count })
    }

    /// Counting from 1.
    pub fn number(self) -> usize {
        self.index + 1
    }

    /// The other parts of its experiment.
    pub fn fellows(self) -> impl Iterator<Item = Self> {
        (0..self.count).filter(move |&index| index != self.index).map(move |index| Self { index, ..self })
    }

    /// Its trials, seed by seed, given those that the shards' files hold. A grid that has grown is dealt anew, so it
    /// leaves out what another shard has done.
    ///
    /// The first release dealt every nth trial, and files that were begun so go on so, or they would
    /// not fit the other shards of their study.
    pub fn trials(self, experiment: &Experiment, done: &BTreeMap<Self, BTreeSet<Trial>>) -> Vec<Trial> {
        let numbered = || (0..experiment.trial_count()).map(|number| (number, experiment.trial(number)));
        let holders: BTreeMap<_, _> = done
            .iter()
            .flat_map(|(shard, trials)| trials.iter().map(|&trial| (trial, shard.index)))
            .collect();
        let by_round = |_, trial| self.owner(experiment, trial);
        let by_number = |number, _| number % self.count;
        let fits = |owner: &dyn Fn(usize, Trial) -> usize| {
            numbered()
                .all(|(number, trial)| holders.get(&trial).is_none_or(|&held| held == owner(number, trial)))
        };
        let owner: &dyn Fn(usize, Trial) -> usize =
            if !fits(&by_round) && fits(&by_number) { &by_number } else { &by_round };
        let is_ours = |&(number, trial): &(usize, Trial)| match holders.contains_key(&trial) {
            true => done.get(&self).is_some_and(|own| own.contains(&trial)),
            false => owner(number, trial) == self.index,
        };
        numbered().filter(is_ours).map(|(_, trial)| trial).collect()
    }

    fn owner(self, experiment: &Experiment, trial: Trial) -> usize {
        let (subjects, plans) = (experiment.subjects.len(), experiment.plans.len());
        let round = trial.seed.wrapping_sub(experiment.first_seed) as usize * subjects + trial.subject;
        let rounds = experiment.runs * subjects;
        let spare_rounds = rounds % self.count;
        match round.checked_sub(rounds - spare_rounds) {
            None => {
                // The deal skips a shard whenever it would repeat, so each instance visits them all.
                let period = subjects / greatest_common_divisor(subjects, self.count) * self.count;
                (round + round / period) % self.count
            }
            Some(spare) => {
                let position = (spare * plans + trial.plan) as u128;
                (position * self.count as u128 / (spare_rounds * plans) as u128) as usize
            }
        }
    }
}

fn greatest_common_divisor(a: usize, b: usize) -> usize {
    if b == 0 { a } else { greatest_common_divisor(b, a % b) }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::grid::tests::experiment;

    fn shards(grid: &Experiment, count: usize) -> Vec<Vec<Trial>> {
        (1..=count).map(|number| Shard::new(number, count).unwrap().trials(grid, &BTreeMap::new())).collect()
    }

    fn tally(shard: &[Trial], counts: impl Fn(&Trial) -> bool) -> usize {
        shard.iter().filter(|trial| counts(trial)).count()
    }

    fn range(counts: impl Iterator<Item = usize> + Clone) -> usize {
        counts.clone().max().unwrap() - counts.min().unwrap()
    }

    #[test]
    fn each_of_four_shards_runs_both_strategies_on_both_instances() {
        for shard in shards(&experiment(2, 2, 4), 4) {
            assert_eq!(BTreeSet::from_iter(shard.iter().map(|trial| (trial.subject, trial.plan))).len(), 4);
        }
    }

    #[test]
    fn more_shards_than_trials_lose_none() {
        let grid = experiment(1, 2, 1);
        assert_eq!(shards(&grid, 5).concat().len(), 2);
        assert_eq!(Shard::new(1, usize::MAX).unwrap().trials(&grid, &BTreeMap::new()).len(), 1);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn shards_are_even_and_balanced(subjects in 1..9usize, plans in 1..7usize, runs in 1..25usize, count in 1..13usize) {
            let grid = experiment(subjects, plans, runs);
            let shards = shards(&grid, count);
            assert_eq!(shards.concat().len(), grid.trial_count());
            assert_eq!(BTreeSet::from_iter(shards.concat()).len(), grid.trial_count());
            assert!(range(shards.iter().map(Vec::len)) <= 1);
            for shard in &shards {
                assert!(range((0..plans).map(|plan| tally(shard, |trial| trial.plan == plan))) <= 1);
                for subject in 0..subjects {
                    let cells = (0..plans).map(|plan| tally(shard, |trial| (trial.subject, trial.plan) == (subject, plan)));
                    assert!(range(cells.clone()) <= 1);
                    let fair_share = runs as f64 / count as f64;
                    assert!(cells.into_iter().all(|cell| (cell as f64 - fair_share).abs() < 2.0));
                }
            }
        }

        #[test]
        fn a_grid_that_has_grown_has_each_run_in_one_shard(
            before in (1..5usize, 1..4usize, 1..6usize), more in (0..3usize, 0..2usize, 0..3usize), count in 1..9usize,
            finished in 0..20usize, is_dealt_by_number: bool, is_at_once: bool,
        ) {
            let (small, grown) = (experiment(before.0, before.1, before.2), experiment(before.0 + more.0, before.1 + more.1, before.2 + more.2));
            let begun = |(index, mut trials): (usize, Vec<Trial>)| {
                if is_dealt_by_number {
                    trials = (index..small.trial_count()).step_by(count).map(|number| small.trial(number)).collect();
                }
                (Shard { index, count }, BTreeSet::from_iter(trials.into_iter().take(finished)))
            };
            let first: BTreeMap<_, _> = shards(&small, count).into_iter().enumerate().map(begun).collect();
            let mut done = first.clone();
            for shard in first.keys() {
                let trials = shard.trials(&grown, if is_at_once { &first } else { &done });
                done.get_mut(shard).unwrap().extend(trials);
            }
            let all = Vec::from_iter(done.into_values().flatten());
            assert_eq!((all.len(), BTreeSet::from_iter(&all).len()), (grown.trial_count(), grown.trial_count()));
        }

        #[test]
        fn only_spare_rounds_are_cut_or_move_when_runs_are_added(subjects in 1..9usize, plans in 1..7usize, runs in 1..25usize, count in 1..13usize) {
            let before = shards(&experiment(subjects, plans, runs), count);
            let after = shards(&experiment(subjects, plans, runs + 3), count);
            for (before, after) in before.iter().zip(&after) {
                let rounds = before.chunk_by(|a, b| (a.subject, a.seed) == (b.subject, b.seed));
                let lasting = rounds.filter(|round| round.len() == plans && round.iter().all(|trial| after.contains(trial)));
                assert!(lasting.count() >= subjects * runs / count);
            }
        }
    }
}
