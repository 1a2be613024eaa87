//! When a test's result counts as a finding.

use statrs::distribution::{ContinuousCDF, Normal};

pub(crate) const LEVEL: f64 = 0.05;
/// The chance of a finding that a number of runs is meant to give.
const POWER: f64 = 0.8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RankTest {
    /// The chance of ranks at least this lopsided, if the two sides do not differ.
    pub(crate) p: f64,
    /// The p of the clearest result that so many runs could give.
    pub(crate) lowest_p: f64,
    /// By how many standard deviations the first side's ranks are the lower ones.
    pub(crate) lead: f64,
    /// The pairs, or the runs of the smaller side.
    pub(crate) sample: usize,
}

pub(crate) fn is_significant(p: f64) -> bool {
    // Rounding must not decide the case in which p is exactly the level, as with 1 run against 39.
    p < LEVEL - 1e-9
}

/// The p of a strategy that wins on every one of so many seeds.
pub(crate) fn clean_sweep_p(pairs: usize) -> f64 {
    (1.0 - pairs as f64).exp2()
}

/// The fewest seeds with which any of so many paired comparisons can be a finding.
pub(crate) fn pairs_needed(comparisons: usize) -> usize {
    let are_too_few = |&pairs: &usize| !is_significant(clean_sweep_p(pairs) * comparisons as f64);
    (0..).take_while(are_too_few).count()
}

/// The sample that would probably make a finding of this lead among so many comparisons, if the lead is real.
pub(crate) fn sample_needed(test: RankTest, comparisons: usize) -> Option<f64> {
    let normal = Normal::standard();
    let wanted = normal.inverse_cdf(1.0 - LEVEL / 2.0 / comparisons as f64) + normal.inverse_cdf(POWER);
    (test.lead > 0.0).then(|| test.sample as f64 * (wanted / test.lead).powi(2))
}

/// Two-sided, by the normal distribution.
pub(crate) fn normal_p(deviations: f64) -> f64 {
    2.0 * Normal::standard().sf(deviations.abs())
}

pub(crate) fn p_text(p: f64) -> String {
    if p < 0.001 { "p < 0.001".to_owned() } else { format!("p = {p:.3}") }
}

/// Holm's correction: judged by these, the chance of any false finding among all of the tests stays
/// within the level.
pub(crate) fn holm(p_values: &[f64]) -> Vec<f64> {
    let mut order = Vec::from_iter(0..p_values.len());
    order.sort_by(|&a, &b| p_values[a].total_cmp(&p_values[b]));
    let mut corrected = vec![0.0; p_values.len()];
    let mut highest = 0.0_f64;
    for (rank, test) in order.into_iter().enumerate() {
        let tests_left = p_values.len() - rank;
        highest = highest.max(p_values[test] * tests_left as f64);
        corrected[test] = highest.min(1.0);
    }
    corrected
}

#[cfg(test)]
mod tests {
    use super::*;

    /// From `statsmodels.stats.multitest.multipletests`.
    #[test]
    fn holm_agrees_with_statsmodels() {
        let corrected = holm(&[0.01, 0.04, 0.03, 0.005, 0.6, 0.7]);
        assert_eq!(format!("{corrected:.3?}"), "[0.050, 0.120, 0.120, 0.030, 1.000, 1.000]");
    }

    #[test]
    fn more_comparisons_need_more_seeds() {
        assert_eq!(
            [1, 2, 3, 4, 6, 7, 12, 13, 25, 26, 41].map(pairs_needed),
            [6, 7, 7, 8, 8, 9, 9, 10, 10, 11, 11]
        );
    }
}
