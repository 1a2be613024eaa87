//! The strategies on one instance or on all, each against its baseline.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use kicktable_model::Score;
use kicktable_solver::{Plan, Strategy};

use super::rank_sum::rank_sum;
use super::signed_rank::signed_rank;
use super::significance::{RankTest, holm, is_significant, p_text, pairs_needed};
use super::{Runs, Spread, Summary};
use crate::Trial;

/// Changes are in per cent. There is none from a cost of 0, or without a feasible run on each side.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Comparison {
    pub best_change: Option<f64>,
    pub mean_change: Option<f64>,
    /// Of the runs that have a partner with their instance and seed.
    pub won: usize,
    pub lost: usize,
    /// Two-sided, and corrected for the other comparisons in its table.
    pub p: f64,
    /// How many comparisons `p` is corrected for, this one included.
    family: usize,
    /// Whether the runs were compared seed by seed.
    is_paired: bool,
    pub finding: Finding,
    /// Before the correction.
    pub(crate) test: RankTest,
}

impl Comparison {
    /// As in "better (p = 0.008)".
    pub fn verdict(&self) -> String {
        let p = p_text(self.p);
        match self.finding {
            Finding::TooFewRuns => self.finding.to_string(),
            finding if self.is_paired => format!("{finding} ({p})"),
            finding => format!("{finding} ({p}, unpaired)"),
        }
    }
}

/// What the rank test says at the 5% level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finding {
    Better,
    Worse,
    MayBeNoise,
    /// So few runs could not show a difference, however large.
    TooFewRuns,
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(["better", "worse", "may be noise", "too few runs"][*self as usize])
    }
}

/// If any of an instance's comparisons has too few runs, a sentence that says how many would do.
pub fn advice(comparisons: &[Option<Comparison>]) -> Option<String> {
    let short = comparisons.iter().flatten().find(|comparison| comparison.finding == Finding::TooFewRuns)?;
    let runs = pairs_needed(short.family);
    Some(match short.family {
        1 => format!("The rank test needs at least {runs} runs of each strategy."),
        family => {
            format!("For {family} comparisons, the rank test needs at least {runs} runs of each strategy.")
        }
    })
}

/// The fewest runs with which these plans can give a finding. One plan alone has no comparison.
pub fn runs_needed(plans: &[Plan]) -> Option<usize> {
    let names = Vec::from_iter(plans.iter().map(Plan::to_string));
    let pairs = baselines(&names).into_iter().enumerate().filter(|(place, baseline)| place != baseline);
    let family =
        BTreeSet::from_iter(pairs.map(|(place, baseline)| (place.min(baseline), place.max(baseline))));
    (!family.is_empty()).then(|| pairs_needed(family.len()))
}

/// For each strategy, the place of the one that it is measured against. That is, as in the paper, the same
/// without its kickers, or the first if that is not among them.
pub(crate) fn baselines(names: &[String]) -> Vec<usize> {
    let places = BTreeMap::from_iter(names.iter().map(String::as_str).zip(0..));
    let baseline = |name: &String| {
        let mut plain: Strategy = name.parse().ok()?;
        plain.members.extract_if(.., |member| member.method.is_kicker()).last()?;
        // A ring's settings, such as `keep=better`, may be there only for its kickers.
        let bare = Strategy::new(plain.members.clone());
        [plain, bare].iter().find_map(|one| places.get(one.to_string().as_str()).copied())
    };
    names.iter().map(|name| baseline(name).unwrap_or(0)).collect()
}

/// Compares each strategy's runs with those at the place that `baselines` gives for it. There is no
/// comparison for a strategy that is its own baseline, or until both have a run.
pub fn compare(runs: &[Runs], baselines: &[usize]) -> Vec<Option<Comparison>> {
    compare_by(rank_test, runs, baselines)
}

/// The same over several instances. Their costs have nothing in common, so a run without a partner
/// is left out.
pub fn compare_across_instances(runs: &[Runs], baselines: &[usize]) -> Vec<Option<Comparison>> {
    compare_by(|ours, theirs| (paired_test(ours, theirs), true), runs, baselines)
}

pub(crate) fn paired_test(ours: Runs, theirs: Runs) -> RankTest {
    signed_rank(&pairs(ours, theirs))
}

fn compare_by(
    rank_test: fn(Runs, Runs) -> (RankTest, bool),
    runs: &[Runs],
    baselines: &[usize],
) -> Vec<Option<Comparison>> {
    let test = |(place, &baseline): (usize, &usize)| {
        let can_compare = place != baseline && !runs[place].is_empty() && !runs[baseline].is_empty();
        can_compare.then(|| rank_test(runs[place], runs[baseline]))
    };
    let tests: Vec<_> = baselines.iter().enumerate().map(test).collect();

    // Two strategies that are each other's baseline make one comparison, not two.
    let sides = |place: usize| (place.min(baselines[place]), place.max(baselines[place]));
    let family: BTreeMap<_, _> =
        tests.iter().enumerate().filter_map(|(place, &test)| Some((sides(place), test?.0.p))).collect();
    let corrected = holm(&Vec::from_iter(family.values().copied()));
    let corrected: BTreeMap<_, _> = family.keys().zip(corrected).collect();

    let costs = Vec::from_iter(runs.iter().map(|runs| cost(runs)));
    let comparison = |place: usize| {
        let (test, is_paired) = tests[place]?;
        let p = corrected[&sides(place)];
        let (ours, theirs) = (costs[place], costs[baselines[place]]);
        let change_in = |figure: fn(Spread) -> f64| change(figure(ours?), figure(theirs?));
        let pairs = pairs(runs[place], runs[baselines[place]]);
        Some(Comparison {
            best_change: change_in(|cost| cost.quartiles[0]),
            mean_change: change_in(|cost| cost.mean),
            won: pairs.iter().filter(|(ours, theirs)| ours < theirs).count(),
            lost: pairs.iter().filter(|(ours, theirs)| ours > theirs).count(),
            p,
            family: family.len(),
            is_paired,
            finding: finding(test, p, family.len()),
            test,
        })
    };
    (0..tests.len()).map(comparison).collect()
}

/// The test, and whether it is the paired one. It is if most runs of each side have a partner, as
/// they do while an experiment is under way.
fn rank_test(ours: Runs, theirs: Runs) -> (RankTest, bool) {
    let pairs = pairs(ours, theirs);
    if 2 * pairs.len() > ours.len().max(theirs.len()) {
        return (signed_rank(&pairs), true);
    }
    let scores = |runs: Runs| Vec::from_iter(runs.iter().map(|(_, outcome)| outcome.score));
    (rank_sum(&scores(ours), &scores(theirs)), false)
}

/// The scores of the runs that share an instance and a seed.
fn pairs(ours: Runs, theirs: Runs) -> Vec<(Score, Score)> {
    let start = |trial: &Trial| (trial.subject, trial.seed);
    let partner = |trial| theirs.binary_search_by_key(&start(trial), |(other, _)| start(other)).ok();
    ours.iter()
        .filter_map(|(trial, outcome)| Some((outcome.score, theirs[partner(trial)?].1.score)))
        .collect()
}

fn finding(test: RankTest, corrected_p: f64, family: usize) -> Finding {
    match (is_significant(corrected_p), test.lead > 0.0) {
        (true, true) => Finding::Better,
        (true, false) => Finding::Worse,
        _ if is_significant(test.lowest_p * family as f64) => Finding::MayBeNoise,
        _ => Finding::TooFewRuns,
    }
}

fn cost(runs: Runs) -> Option<Spread> {
    Summary::of(&Vec::from_iter(runs.iter().map(|&(_, outcome)| outcome))).cost
}

fn change(ours: f64, theirs: f64) -> Option<f64> {
    if ours == theirs { Some(0.0) } else { (theirs > 0.0).then(|| 100.0 * (ours - theirs) / theirs) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Outcome, paper};

    fn baselines_of(plans: &[Plan]) -> Vec<usize> {
        baselines(&Vec::from_iter(plans.iter().map(Plan::to_string)))
    }

    /// Seeds differ far more than the strategies do.
    const PLAIN: [i64; 10] = [100, 140, 90, 200, 170, 120, 260, 150, 110, 180];
    const ALWAYS_BETTER: [i64; 10] = [99, 138, 87, 196, 165, 114, 253, 142, 101, 170];
    const MOSTLY_WORSE: [i64; 10] = [102, 143, 94, 205, 176, 127, 268, 159, 120, 179];
    const MIXED: [i64; 10] = [95, 146, 83, 208, 169, 122, 257, 154, 101, 170];

    fn runs(first_seed: u64, violations: i64, costs: &[i64]) -> Vec<(Trial, Outcome)> {
        let run = |(&cost, seed)| {
            let outcome = Outcome { score: Score { violations, cost }, ..Outcome::default() };
            (Trial { subject: 0, plan: 0, seed }, outcome)
        };
        costs.iter().zip(first_seed..).map(run).collect()
    }

    fn against(ours: &[(Trial, Outcome)], theirs: &[(Trial, Outcome)]) -> Comparison {
        compare(&[theirs, ours], &[0, 0])[1].unwrap()
    }

    fn verdicts(costs: &[&[i64]], baselines: &[usize]) -> Vec<String> {
        let all: Vec<_> = costs.iter().map(|costs| runs(1, 0, costs)).collect();
        let comparisons = compare(&Vec::from_iter(all.iter().map(Vec::as_slice)), baselines);
        comparisons.iter().flatten().map(Comparison::verdict).collect()
    }

    #[test]
    fn the_runs_that_are_asked_for_beforehand_are_those_that_the_table_asks_for() {
        let grid = crate::paper::plans();
        assert_eq!(runs_needed(&grid[..1]), None);
        for count in 2..=grid.len() {
            let run = |plan| [(Trial { subject: 0, plan, seed: 1 }, Outcome::default())];
            let runs = Vec::from_iter((0..count).map(run));
            let runs = Vec::from_iter(runs.iter().map(|runs| &runs[..]));
            let asked = advice(&compare(&runs, &baselines_of(&grid[..count]))).unwrap();
            assert!(
                asked.contains(&format!("at least {} runs", runs_needed(&grid[..count]).unwrap())),
                "{asked}"
            );
        }
    }

    #[test]
    fn a_strategy_that_wins_every_seed_is_better_however_small_its_lead() {
        assert_eq!(verdicts(&[&PLAIN, &ALWAYS_BETTER], &[0, 0]), ["better (p = 0.002)"]);
    }

    /// From `scipy.stats.wilcoxon` and `statsmodels.stats.multitest.multipletests`.
    #[test]
    fn p_is_corrected_for_the_other_comparisons() {
        assert_eq!(
            verdicts(&[&PLAIN, &ALWAYS_BETTER, &MOSTLY_WORSE, &MIXED, &[]], &[0; 5]),
            ["better (p = 0.006)", "worse (p = 0.008)", "may be noise (p = 0.492)"]
        );
    }

    #[test]
    fn two_that_are_each_others_baseline_count_once() {
        let both = verdicts(&[&ALWAYS_BETTER[..6], &PLAIN[..6]], &[1, 0]);
        assert_eq!(both, ["better (p = 0.031)", "worse (p = 0.031)"]);
    }

    #[test]
    fn verdicts_tell_noise_from_too_few_runs() {
        assert_eq!(verdicts(&[&PLAIN[..5], &ALWAYS_BETTER[..5]], &[0, 0]), ["too few runs"]);
        assert_eq!(verdicts(&[&PLAIN[..6], &ALWAYS_BETTER[..6], &MIXED[..6]], &[0; 3]), ["too few runs"; 2]);
        assert_eq!(verdicts(&[&PLAIN, &PLAIN], &[0, 0]), ["may be noise (p = 1.000)"]);
        assert_eq!(verdicts(&[&[8; 12], &[9; 12]], &[0, 0]), ["worse (p < 0.001)"]);
    }

    #[test]
    fn runs_pair_by_seed_and_not_by_position() {
        let late = runs(3, 0, &ALWAYS_BETTER[2..]);
        assert_eq!(against(&late, &runs(1, 0, &PLAIN)).verdict(), "better (p = 0.008)");
        let strangers = against(&runs(1, 0, &[1, 2, 3, 4]), &runs(4, 0, &[5, 6, 7, 8]));
        assert_eq!(strangers.verdict(), "better (p = 0.029, unpaired)");
    }

    #[test]
    fn across_instances_only_runs_with_a_partner_on_their_own_instance_count() {
        let on = |subject, costs: &[i64]| {
            runs(1, 0, costs).into_iter().map(move |(trial, outcome)| (Trial { subject, ..trial }, outcome))
        };
        let theirs = Vec::from_iter(on(0, &[10, 20, 30]).chain(on(1, &[900, 800, 700, 600])));
        let ours = on(0, &[9, 18, 27]).chain(on(1, &[896, 795, 694, 600])).chain(on(2, &[5000; 9]));
        let comparison = compare_across_instances(&[&theirs, &Vec::from_iter(ours)], &[0, 0])[1].unwrap();
        assert_eq!((comparison.won, comparison.lost), (6, 0));
        assert_eq!(comparison.verdict(), "better (p = 0.031)");
    }

    #[test]
    fn an_infeasible_run_is_never_cheap() {
        let comparison = against(&runs(1, 1, &[0; 10]), &runs(1, 0, &PLAIN));
        assert_eq!((comparison.finding, comparison.mean_change), (Finding::Worse, None));
    }

    #[test]
    fn changes_are_those_of_the_papers_tables() {
        let change = |ours, theirs| against(&runs(1, 0, &[ours]), &runs(1, 0, &[theirs])).best_change;
        assert_eq!(format!("{:.1}", change(207, 288).unwrap()), "-28.1");
        assert_eq!((change(0, 0), change(3, 0)), (Some(0.0), None));
    }

    #[test]
    fn a_kicked_strategy_is_measured_against_its_plain_one() {
        let plans = paper::plans();
        assert_eq!(baselines_of(&plans)[paper::place(5, Some(2))], paper::place(5, None));
        assert_eq!(baselines_of(&plans)[paper::place(5, None)], 0);
        assert_eq!(baselines_of(&plans[1..])[3], 0);
        let iterated = ["auto", "HC(T)", "HC(T) > RandomKick(2); keep=better"].map(String::from);
        assert_eq!(baselines(&iterated), [0, 0, 1]);
    }
}
