//! What the runs of one strategy on one instance come to, alone and against a baseline.

use std::fmt;

use kicktable_timetable::Score;
use kicktable_timetable::internal::sort_by_key;

use super::Outcome;
use super::rank_test::{lowest_p, rank_test};
use crate::{Plan, Strategy};

const SIGNIFICANCE: f64 = 0.05;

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
        // None is negative, so their bits are in the same order.
        sort_by_key(&mut values, |value| value.to_bits());
        let last = values.len().checked_sub(1)?;
        let mean = values.iter().sum::<f64>() / values.len() as f64;
        let squares: f64 = values.iter().map(|value| (value - mean) * (value - mean)).sum();
        let quartile = |quarters: usize| {
            let (below, above) = (values[last * quarters / 4], values[(last * quarters).div_ceil(4)]);
            below + (above - below) * (last * quarters % 4) as f64 / 4.0
        };
        let deviation = (last > 0).then(|| libm::sqrt(squares / last as f64));
        Some(Self { mean, deviation, quartiles: [0, 1, 2, 3, 4].map(quartile) })
    }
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
        sort_by_key(&mut scores, |&item| item);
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

    /// Nothing until both have a run. The rank test takes every run, with fewer violations first.
    pub fn against(&self, baseline: &Self) -> Option<Comparison> {
        if self.scores.is_empty() || baseline.scores.is_empty() {
            return None;
        }
        let change = |figure: fn(Spread) -> f64| {
            let (ours, theirs) = (figure(self.cost?), figure(baseline.cost?));
            if ours == theirs { Some(0.0) } else { (theirs > 0.0).then(|| 100.0 * (ours - theirs) / theirs) }
        };
        let test = rank_test(&self.scores, &baseline.scores);
        // Rounding must not decide the case in which p is exactly the level, as with 1 run against 39.
        let is_significant = |p: f64| p < SIGNIFICANCE - 1e-9;
        let finding = match (is_significant(test.p), test.is_lower) {
            (true, true) => Finding::Better,
            (true, false) => Finding::Worse,
            _ if is_significant(lowest_p(self.runs(), baseline.runs())) => Finding::MayBeNoise,
            _ => Finding::TooFewRuns,
        };
        let (best_change, mean_change) = (change(|cost| cost.quartiles[0]), change(|cost| cost.mean));
        Some(Comparison { best_change, mean_change, p: test.p, finding })
    }
}

/// Changes are in per cent. There is none from a cost of 0, or without a feasible run on each side.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Comparison {
    pub best_change: Option<f64>,
    pub mean_change: Option<f64>,
    /// Of a two-sided rank-sum test.
    pub p: f64,
    pub finding: Finding,
}

impl Comparison {
    /// As in "better (p = 0.008)".
    pub fn verdict(&self) -> String {
        match self.finding {
            Finding::TooFewRuns => self.finding.to_string(),
            finding if self.p < 0.001 => format!("{finding} (p < 0.001)"),
            finding => format!("{finding} (p = {:.3})", self.p),
        }
    }
}

/// What the rank test says at the 5% level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finding {
    Better,
    Worse,
    MayBeNoise,
    /// Samples this small could not show a difference, however large. Four runs each can.
    TooFewRuns,
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(["better", "worse", "may be noise", "too few runs"][*self as usize])
    }
}

/// The place of the plan that the one at `place` is measured against by default. As in the paper,
/// that is the same plan without its kickers. If `plans` lacks it, it is the first.
pub fn baseline_of(plans: &[Plan], place: usize) -> usize {
    let Plan::Custom(strategy) = &plans[place] else { return 0 };
    let members = strategy.members.iter().filter(|member| !member.method.is_kicker()).cloned().collect();
    let plain = Plan::Custom(Strategy { members, ..*strategy });
    plans.iter().position(|plan| *plan == plain).filter(|&found| found != place).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::experiment::paper;

    fn scored(scores: &[(i64, i64)]) -> Summary {
        let outcome = |&(violations, cost): &(i64, i64)| Outcome {
            score: Score { violations, cost },
            evaluations: 1000,
            seconds: 0.5,
            seconds_to_feasible: (violations == 0).then_some(0.25),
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
        assert_eq!(feasible(&[]).against(&summary), None);
    }

    #[test]
    fn an_infeasible_run_is_never_cheap() {
        let mixed = scored(&[(2, 1), (0, 50), (0, 70)]);
        assert_eq!((mixed.feasible_runs(), mixed.runs(), mixed.cost.unwrap().mean), (2, 3, 60.0));
        let comparison = scored(&[(1, 0); 4]).against(&feasible(&[90, 91, 92, 93])).unwrap();
        assert_eq!((comparison.finding, comparison.mean_change), (Finding::Worse, None));
    }

    #[test]
    fn changes_are_those_of_the_papers_tables() {
        let change = |ours, theirs| feasible(&[ours]).against(&feasible(&[theirs])).unwrap().best_change;
        assert_eq!(format!("{:.1}", change(207, 288).unwrap()), "-28.1");
        assert_eq!((change(0, 0), change(3, 0)), (Some(0.0), None));
    }

    #[test]
    fn verdicts_tell_noise_from_too_few_runs() {
        let verdict = |ours: &[i64], theirs| feasible(ours).against(&feasible(theirs)).unwrap().verdict();
        assert_eq!(verdict(&[1, 2, 3], &[70, 80, 90]), "too few runs");
        assert_eq!(verdict(&[1, 2, 3, 4], &[5, 6, 7, 8]), "better (p = 0.029)");
        assert_eq!(verdict(&[1, 2, 3, 5], &[4, 6, 7, 8]), "may be noise (p = 0.057)");
        assert_eq!(verdict(&[9; 10], &[8; 10]), "worse (p < 0.001)");
    }

    #[test]
    fn a_kicked_strategy_is_measured_against_its_plain_one() {
        let plans = paper::plans();
        assert_eq!(baseline_of(&plans, paper::place(5, Some(2))), paper::place(5, None));
        assert_eq!(baseline_of(&plans, paper::place(5, None)), 0);
        assert_eq!(baseline_of(&plans[1..], 3), 0);
    }
}
