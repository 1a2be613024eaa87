//! What the runs of one strategy on one instance come to.

use kicktable_model::Score;

use crate::Outcome;

/// Where some numbers lie.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spread {
    pub mean: f64,
    /// The sample standard deviation, which one number does not have.
    pub deviation: Option<f64>,
    /// The least, the three quartiles and the greatest. Quartiles are interpolated.
    pub quartiles: [f64; 5],
}

impl Spread {
    fn of(mut values: Vec<f64>) -> Option<Self> {
        values.sort_by(f64::total_cmp);
        let last = values.len().checked_sub(1)?;
        let mean = values.iter().sum::<f64>() / values.len() as f64;
        let squares: f64 = values.iter().map(|value| (value - mean) * (value - mean)).sum();
        let deviation = (last > 0).then(|| (squares / last as f64).sqrt());
        Some(Self { mean, deviation, quartiles: quartiles(&values) })
    }
}

/// Of values that are in order, and at least one. They may be infinite.
pub(crate) fn quartiles(values: &[f64]) -> [f64; 5] {
    let last = values.len() - 1;
    [0, 1, 2, 3, 4].map(|quarters: usize| {
        let (below, above) = (values[last * quarters / 4], values[(last * quarters).div_ceil(4)]);
        if below == above { below } else { below + (above - below) * (last * quarters % 4) as f64 / 4.0 }
    })
}

#[derive(Clone, Debug, PartialEq)]
pub struct Summary {
    /// Every run's score, best first.
    scores: Vec<Score>,
    /// Of the feasible runs only: a timetable that breaks hard constraints can be cheap by cheating.
    pub cost: Option<Spread>,
    pub evaluations_a_second: Option<f64>,
    pub seconds_to_feasible: Option<Spread>,
}

impl Summary {
    pub fn of(outcomes: &[Outcome]) -> Self {
        let mut scores: Vec<_> = outcomes.iter().map(|outcome| outcome.score).collect();
        scores.sort();
        let costs = scores.iter().filter(|score| score.violations == 0).map(|score| score.cost as f64);
        let seconds: f64 = outcomes.iter().map(|outcome| outcome.seconds).sum();
        let evaluations: f64 = outcomes.iter().map(|outcome| outcome.evaluations as f64).sum();
        let waits = outcomes.iter().filter_map(|outcome| outcome.seconds_to_feasible);
        Self {
            cost: Spread::of(costs.collect()),
            evaluations_a_second: (seconds > 0.0).then(|| evaluations / seconds),
            seconds_to_feasible: Spread::of(waits.collect()),
            scores,
        }
    }

    pub fn runs(&self) -> usize {
        self.scores.len()
    }

    pub fn feasible_runs(&self) -> usize {
        self.scores.partition_point(|score| score.violations == 0)
    }

    pub fn best(&self) -> Option<Score> {
        self.scores.first().copied()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scored(scores: &[(i64, i64)]) -> Summary {
        let outcome = |&(violations, cost): &(i64, i64)| Outcome {
            score: Score { violations, cost },
            evaluations: 1000,
            seconds: 0.5,
            seconds_to_feasible: (violations == 0).then_some(0.25),
            version: None,
        };
        Summary::of(&Vec::from_iter(scores.iter().map(outcome)))
    }

    fn feasible(costs: &[i64]) -> Summary {
        scored(&Vec::from_iter(costs.iter().map(|&cost| (0, cost))))
    }

    #[test]
    fn figures_agree_with_numpy() {
        let summary = feasible(&[2, 4, 4, 4, 5, 5, 7, 9, 30, 11]);
        let cost = summary.cost.unwrap();
        assert_eq!((cost.mean, cost.quartiles), (8.1, [2.0, 4.0, 5.0, 8.5, 30.0]));
        assert!((cost.deviation.unwrap() - 8.143_845_665).abs() < 1e-8);
        assert_eq!(summary.evaluations_a_second, Some(2000.0));
        assert_eq!(feasible(&[3]).cost.unwrap().deviation, None);
        assert_eq!(feasible(&[]).cost, None);
    }

    #[test]
    fn an_infeasible_run_is_never_cheap() {
        let mixed = scored(&[(2, 1), (0, 50), (0, 70)]);
        assert_eq!((mixed.feasible_runs(), mixed.runs(), mixed.cost.unwrap().mean), (2, 3, 60.0));
    }
}
