//! The two-sided Wilcoxon signed-rank test, for runs that share their seeds.

use kicktable_model::Score;

use super::significance::{RankTest, clean_sweep_p, normal_p};

/// The exact distribution takes time in proportion to the cube of this.
const MOST_EXACT_PAIRS: usize = 100;

/// Pairs that are level say nothing, and are left out.
pub(super) fn signed_rank(pairs: &[(Score, Score)]) -> RankTest {
    let unequal = pairs.iter().filter(|(first, second)| first != second);
    let mut gaps: Vec<_> = unequal.map(|&(first, second)| (gap(first, second), first < second)).collect();
    gaps.sort();
    // Equal gaps share the mean of their ranks. Ranks are doubled, which keeps them whole.
    let (mut ranks, mut won) = (Vec::new(), 0);
    for equals in gaps.chunk_by(|a, b| a.0 == b.0) {
        let rank = 2 * ranks.len() as u64 + equals.len() as u64 + 1;
        won += rank * equals.iter().filter(|(_, is_won)| *is_won).count() as u64;
        ranks.extend(std::iter::repeat_n(rank, equals.len()));
    }
    let lost = ranks.iter().sum::<u64>() - won;
    let deviation = ranks.iter().map(|&rank| rank as f64 * rank as f64).sum::<f64>().sqrt();
    let lead = if won == lost { 0.0 } else { (won as f64 - lost as f64) / deviation };
    let p =
        if ranks.len() <= MOST_EXACT_PAIRS { exact(&ranks, won.min(lost) as usize) } else { normal_p(lead) };
    RankTest { p: p.min(1.0), lowest_p: clean_sweep_p(pairs.len()), lead, sample: pairs.len() }
}

/// How far the worse is behind. A gap in violations outranks any gap in cost.
fn gap(first: Score, second: Score) -> (i64, i64) {
    let (better, worse) = (first.min(second), first.max(second));
    (worse.violations - better.violations, worse.cost - better.cost)
}

/// Twice the chance that ranks which are each taken on the toss of a coin come to at most `limit`.
fn exact(ranks: &[u64], limit: usize) -> f64 {
    let mut ways = vec![0.0; limit + 1];
    ways[0] = 1.0;
    for &rank in ranks {
        for sum in (rank as usize..=limit).rev() {
            ways[sum] += ways[sum - rank as usize];
        }
    }
    ways.iter().sum::<f64>() * clean_sweep_p(ranks.len())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn test(differences: &[i64]) -> RankTest {
        let feasible = |cost| Score { violations: 0, cost };
        signed_rank(&Vec::from_iter(differences.iter().map(|more| (feasible(100 + more), feasible(100)))))
    }

    fn assert_p(differences: &[i64], expected: f64) {
        let p = test(differences).p;
        assert!((p - expected).abs() < 1e-9, "{p} is not {expected} for {differences:?}");
    }

    /// From `scipy.stats.wilcoxon`: two by its exact method, one by all permutations, one asymptotic.
    #[test]
    fn agrees_with_scipy() {
        assert_p(&[6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75], 0.041_259_765_625);
        assert_p(&Vec::from_iter((1..=60).map(|i| if i % 3 == 0 { -i } else { i })), 0.035_563_173_785);
        assert_p(&[2, 2, -2, 0, 5, 5, 1, -1, 0, 7, 3, 3], 0.025_390_625);
        assert_p(&Vec::from_iter((0..300).map(|i| i * 7 % 23 - 10)), 0.014_283_222_211);
    }

    #[test]
    fn one_violation_outranks_any_cost() {
        let score = |violations, cost| Score { violations, cost };
        // The ranks are 3 lost, and 1 and 2 won: a draw.
        let pairs = [(score(1, 0), score(0, 5)), (score(0, 0), score(0, 900)), (score(0, 0), score(0, 800))];
        assert_eq!(signed_rank(&pairs).p, 1.0);
    }

    /// Tries every choice of signs, and sums the signs of all sums of two, which needs no ranks.
    fn by_enumeration(differences: &[i64]) -> (f64, bool) {
        let unequal: Vec<_> = differences.iter().filter(|&&difference| difference != 0).collect();
        let lead = |flips: u32| -> i64 {
            let signed = |at: usize| if flips >> at & 1 == 1 { -unequal[at] } else { *unequal[at] };
            (0..unequal.len()).flat_map(|a| (0..=a).map(move |b| (signed(a) + signed(b)).signum())).sum()
        };
        let choices = 0..1u32 << unequal.len();
        let extreme = choices.clone().filter(|&flips| lead(flips).abs() >= lead(0).abs()).count();
        (extreme as f64 / choices.len() as f64, lead(0) < 0)
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn agrees_with_enumeration_under_ties(differences in prop::collection::vec(-3..6i64, 0..10)) {
            let (p, is_lower) = by_enumeration(&differences);
            assert_p(&differences, p);
            assert_eq!(test(&differences).lead > 0.0, is_lower);
        }
    }
}
