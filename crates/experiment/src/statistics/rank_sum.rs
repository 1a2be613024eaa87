//! The two-sided Wilcoxon rank-sum (Mann–Whitney) test, for runs that do not pair up.
//!
//! Experiments have few runs and many equal costs, where the usual normal approximation is poor.
//! So the distribution of the rank sum is worked out exactly, ties included, unless that would
//! take more than a moment.

use statrs::distribution::{Binomial, Discrete};
use statrs::function::factorial::ln_binomial;

use super::significance::{RankTest, normal_p};

/// Enough for two samples of 30 without ties, and for far larger ones with few distinct values.
const MOST_EXACT_STEPS: usize = 1_000_000;

/// Equal values, which share the mean of their ranks.
struct Tie {
    size: usize,
    /// Twice the distance from the middle rank, which is a whole number.
    rank: i64,
}

/// Neither sample may be empty.
pub(super) fn rank_sum<T: Ord + Copy>(first: &[T], second: &[T]) -> RankTest {
    let mut pooled: Vec<_> = first.iter().map(|&value| (value, true)).collect();
    pooled.extend(second.iter().map(|&value| (value, false)));
    pooled.sort();
    let (mut ties, mut below, mut sum) = (Vec::new(), 0, 0);
    for equals in pooled.chunk_by(|a, b| a.0 == b.0) {
        let rank = (2 * below + equals.len()) as i64 - pooled.len() as i64;
        sum += rank * equals.iter().filter(|(_, is_first)| *is_first).count() as i64;
        below += equals.len();
        ties.push(Tie { size: equals.len(), rank });
    }
    let sizes = (first.len().min(second.len()), pooled.len());
    let deviation = deviation(&ties, sizes);
    let in_deviations = |distance: i64| if distance == 0 { 0.0 } else { distance as f64 / deviation };
    // The normal approximation is corrected for continuity.
    let p = exact(&ties, sizes, sum.abs()).unwrap_or_else(|| normal_p(in_deviations((sum.abs() - 1).max(0))));
    let lowest_p = lowest_p(first.len(), second.len());
    RankTest { p: p.min(1.0), lowest_p, lead: in_deviations(-sum), sample: sizes.0 }
}

/// The lowest p that samples of these sizes give when they have no ties and do not overlap.
fn lowest_p(first: usize, second: usize) -> f64 {
    2.0 * (-ln_binomial((first + second) as u64, first as u64)).exp()
}

/// Goes through the ties, keeping the weight of each (values drawn, rank sum). Weights are binomial
/// probabilities: they are in proportion to the numbers of ways, and cannot overflow.
fn exact(ties: &[Tie], (wanted, total): (usize, usize), distance: i64) -> Option<f64> {
    let share = wanted as f64 / total as f64;
    let (mut states, mut left, mut steps) = (vec![((0, 0), 1.0)], total, 0);
    for &Tie { size, rank } in ties {
        left -= size;
        let binomial = Binomial::new(share, size as u64).ok()?;
        let mut next = Vec::new();
        for taken in 0..=size.min(wanted) {
            steps += states.len();
            if steps > MOST_EXACT_STEPS {
                return None;
            }
            let chance = binomial.pmf(taken as u64);
            let grown = states
                .iter()
                .map(|&((drawn, sum), weight)| ((drawn + taken, sum + rank * taken as i64), weight * chance));
            next.extend(grown.filter(|&((drawn, _), _)| drawn <= wanted && drawn + left >= wanted));
        }
        next.sort_by_key(|&(state, _)| state);
        let merged = next.chunk_by(|a, b| a.0 == b.0);
        states = merged.map(|same| (same[0].0, same.iter().map(|(_, weight)| weight).sum::<f64>())).collect();
    }
    let beyond = |least: i64| -> f64 {
        states.iter().filter(|((_, sum), _)| sum.abs() >= least).map(|(_, weight)| weight).sum()
    };
    Some(beyond(distance) / beyond(0))
}

/// The standard deviation of the rank sum, corrected for ties.
fn deviation(ties: &[Tie], (wanted, total): (usize, usize)) -> f64 {
    let squares: f64 = ties.iter().map(|tie| tie.size as f64 * tie.rank as f64 * tie.rank as f64).sum();
    let (wanted, total) = (wanted as f64, total as f64);
    (wanted * (total - wanted) / (total * (total - 1.0)) * squares).sqrt()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn assert_p(first: &[i64], second: &[i64], expected: f64) {
        let p = rank_sum(first, second).p;
        assert!((p - expected).abs() < 1e-9, "{p} is not {expected} for {first:?} and {second:?}");
    }

    /// From `scipy.stats.mannwhitneyu`: the first three by its exact method, the last asymptotic.
    #[test]
    fn agrees_with_scipy() {
        assert_p(&[1, 2, 3, 4], &[5, 6, 7, 8], 0.028_571_428_571);
        assert_p(&[19, 22, 16, 29, 24], &[20, 11, 17, 12], 0.111_111_111_111);
        let sample = |size: i64, value: fn(i64) -> i64| Vec::from_iter((0..size).map(value));
        assert_p(&sample(30, |i| 3 * i), &sample(30, |i| 3 * i + 16), 0.026_331_960_303);
        assert_p(&sample(200, |i| i * 7 % 50), &sample(150, |i| i * 11 % 50 + 3), 0.062_362_905_601);
    }

    /// With two distinct values the test is Fisher's, here from `scipy.stats.fisher_exact`. The
    /// normal approximation would give 0.014.
    #[test]
    fn stays_exact_for_large_samples_that_are_nearly_all_tied() {
        assert_p(&[0; 300], &[vec![0; 294], vec![1; 6]].concat(), 0.030_471_375_973);
        assert_p(&[5; 2000], &[5; 3000], 1.0);
    }

    /// Tries every way to deal the values into two samples, and counts wins pair by pair.
    fn by_enumeration(first: &[i64], second: &[i64]) -> (f64, bool) {
        let pooled = [first, second].concat();
        let lead = |deal: u32| -> i64 {
            let (ours, theirs): (Vec<_>, Vec<_>) = (0..pooled.len()).partition(|at| deal >> at & 1 == 1);
            let wins = |&a: &usize| theirs.iter().map(|&b| (pooled[a] - pooled[b]).signum()).sum::<i64>();
            ours.iter().map(wins).sum()
        };
        let seen = lead((1 << first.len()) - 1);
        let deals = (0..1u32 << pooled.len()).filter(|deal| deal.count_ones() as usize == first.len());
        let extreme = deals.clone().filter(|&deal| lead(deal).abs() >= seen.abs()).count();
        (extreme as f64 / deals.count() as f64, seen < 0)
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn agrees_with_enumeration_under_ties(
            first in prop::collection::vec(0..5i64, 1..7),
            second in prop::collection::vec(1..7i64, 1..7),
        ) {
            let (p, is_lower) = by_enumeration(&first, &second);
            assert_p(&first, &second, p);
            assert_eq!(rank_sum(&first, &second).lead > 0.0, is_lower);
        }
    }
}
