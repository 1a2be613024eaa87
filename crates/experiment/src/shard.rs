//! Deals an experiment's trials to several machines.
//!
//! A *round* is every strategy on one instance with one seed. Its runs are compared with each other,
//! so it goes to one shard whole, and a slow machine slows all strategies alike. Only the last
//! rounds, too few to give each shard one, are cut up to keep the shards even.

use std::collections::BTreeSet;

use super::{Experiment, Trial};

/// One of several even parts of an experiment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

    /// Its trials, seed by seed.
    pub fn trials(self, experiment: &Experiment) -> Vec<Trial> {
        let all = (0..experiment.trial_count()).map(|number| experiment.trial(number));
        all.filter(|&trial| self.owner(experiment, trial) == self.index).collect()
    }

    /// Its trials, given those that its file already holds. Release 0.1.0 dealt every nth trial, and a
    /// file that was begun so goes on so, or it would not fit the other shards of its study.
    pub fn trials_to_resume(self, experiment: &Experiment, done: &BTreeSet<Trial>) -> Vec<Trial> {
        let holds_all_done =
            |trials: &[Trial]| trials.iter().filter(|trial| done.contains(trial)).count() == done.len();
        let trials = self.trials(experiment);
        if holds_all_done(&trials) {
            return trials;
        }
        let numbers = (self.index..experiment.trial_count()).step_by(self.count);
        let every_nth: Vec<_> = numbers.map(|number| experiment.trial(number)).collect();
        if holds_all_done(&every_nth) { every_nth } else { trials }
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
    use crate::tests::experiment;

    fn shards(grid: &Experiment, count: usize) -> Vec<Vec<Trial>> {
        (1..=count).map(|number| Shard::new(number, count).unwrap().trials(grid)).collect()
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
        assert_eq!(Shard::new(1, usize::MAX).unwrap().trials(&grid).len(), 1);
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
