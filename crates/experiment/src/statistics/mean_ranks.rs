//! Ranks the strategies on each instance, and over all of them.

use std::cmp::Ordering;

use super::Runs;

/// The mean violations and the mean cost of some runs. They are kept as sums, so that ties are exact.
#[derive(Clone, Copy)]
struct Mean {
    sums: [i128; 2],
    runs: i128,
}

impl Mean {
    fn of(runs: Runs) -> Self {
        let scores = || runs.iter().map(|(_, outcome)| outcome.score);
        let violations = scores().map(|score| i128::from(score.violations)).sum();
        let cost = scores().map(|score| i128::from(score.cost)).sum();
        Self { sums: [violations, cost], runs: runs.len() as i128 }
    }

    fn compare(self, other: Self) -> Ordering {
        self.sums.map(|sum| sum * other.runs).cmp(&other.sums.map(|sum| sum * self.runs))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Ranks {
    /// By instance and strategy, from 1. Ties share the mean of their ranks.
    pub(crate) table: Vec<Vec<f64>>,
    pub(crate) means: Vec<f64>,
    /// The strategies, the best first.
    pub(crate) order: Vec<usize>,
}

/// Takes the runs by instance and strategy, and needs some of each. Between equal mean ranks all runs
/// together decide, and then the names, so the order of the strategies counts for nothing.
pub(crate) fn leaders(rows: &[Vec<Runs>], names: &[&str]) -> Ranks {
    let table =
        Vec::from_iter(rows.iter().map(|row| ranks(&Vec::from_iter(row.iter().map(|runs| Mean::of(runs))))));
    let mean = |strategy: usize| table.iter().map(|row| row[strategy]).sum::<f64>() / table.len() as f64;
    let means = Vec::from_iter((0..names.len()).map(mean));
    let pooled =
        |strategy: usize| Mean::of(&Vec::from_iter(rows.iter().flat_map(|row| row[strategy]).copied()));
    let pooled = Vec::from_iter((0..names.len()).map(pooled));
    let mut order = Vec::from_iter(0..names.len());
    order.sort_by(|&a, &b| {
        means[a].total_cmp(&means[b]).then(pooled[a].compare(pooled[b])).then(names[a].cmp(names[b]))
    });
    Ranks { table, means, order }
}

fn ranks(means: &[Mean]) -> Vec<f64> {
    let mut order = Vec::from_iter(0..means.len());
    order.sort_by(|&a, &b| means[a].compare(means[b]));
    let (mut ranks, mut ahead) = (vec![0.0; means.len()], 0);
    for equals in order.chunk_by(|&a, &b| means[a].compare(means[b]).is_eq()) {
        equals.iter().for_each(|&place| ranks[place] = ahead as f64 + (equals.len() + 1) as f64 / 2.0);
        ahead += equals.len();
    }
    ranks
}
