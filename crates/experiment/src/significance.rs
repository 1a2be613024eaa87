//! When a test's result counts as a finding.

const LEVEL: f64 = 0.05;

#[derive(Clone, Copy)]
pub(super) struct RankTest {
    /// The chance of ranks at least this lopsided, if the two sides do not differ.
    pub(super) p: f64,
    /// The p of the clearest result that so many runs could give.
    pub(super) lowest_p: f64,
    /// Whether the first side's values tend to be the lower ones.
    pub(super) is_lower: bool,
}

pub(super) fn is_significant(p: f64) -> bool {
    // Rounding must not decide the case in which p is exactly the level, as with 1 run against 39.
    p < LEVEL - 1e-9
}

/// The p of a strategy that wins on every one of so many seeds.
pub(super) fn clean_sweep_p(pairs: usize) -> f64 {
    libm::exp2(1.0 - pairs as f64)
}

/// The fewest seeds with which any of so many paired comparisons can be a finding.
pub(super) fn pairs_needed(comparisons: usize) -> usize {
    let are_too_few = |&pairs: &usize| !is_significant(clean_sweep_p(pairs) * comparisons as f64);
    (0..).take_while(are_too_few).count()
}

/// Holm's correction: judged by these, the chance of any false finding among all of the tests stays
/// within the level.
pub(super) fn holm(p_values: &[f64]) -> Vec<f64> {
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
