//! Runners that go by a rule, each against a plain statement of it.

use kicktable_search::{Acceptance, Decision, Detail, Random, Situation, Verdict};
use proptest::prelude::*;

use crate::toy::{Paint, Toy};
use crate::{cases, decisions, finish, search};

const MOVES: u64 = 400;

/// Checks that just those moves were made which `accepts` allows, given the costs so far and the delta.
fn hold_to(toy: &Toy, notation: &str, mut accepts: impl FnMut(&[i64], i64) -> bool) {
    let mut costs = vec![toy.value_of(&toy.colours)];
    for (decision, after) in decisions(&mut search(toy, notation, MOVES)) {
        let is_made = accepts(&costs, decision.delta);
        assert_eq!(decision.verdict != Verdict::Rejected, is_made, "{notation}, move {}", costs.len());
        assert_eq!(toy.value_of(&after), costs[costs.len() - 1] + i64::from(is_made) * decision.delta);
        costs.push(toy.value_of(&after));
    }
    assert_eq!(costs.len() as u64, MOVES + 1);
}

fn moves(toy: &Toy, notation: &str) -> Vec<(Verdict, Vec<Paint>)> {
    let all = decisions(&mut search(toy, notation, MOVES)).into_iter();
    all.map(|(Decision { verdict, mut chain, .. }, _)| (verdict, chain.remove(0).change)).collect()
}

proptest! {
    #![proptest_config(cases(60))]

    #[test]
    fn without_a_margin_it_is_hill_climbing_move_for_move(seed: u64, shape in "P\\+2X|P\\*N") {
        let toy = Toy::new(seed);
        let climbed = moves(&toy, &format!("HC({shape}, idle=30)"));
        assert_eq!(moves(&toy, &format!("Accept({shape}, limit=0, idle=30)")), climbed);
        assert_eq!(moves(&toy, &format!("LA({shape}, history=1, idle=30)")), climbed);
    }

    /// As Burke and Bykov state it.
    #[test]
    fn late_acceptance_compares_with_a_circular_list(seed: u64, history in 1..40_usize) {
        let toy = Toy::new(seed);
        let mut list = vec![toy.value_of(&toy.colours); history];
        hold_to(&toy, &format!("LA(P, history={history})"), |costs, delta| {
            let (cost, entry) = (costs[costs.len() - 1], &mut list[costs.len() % history]);
            let is_made = cost + delta <= *entry || delta <= 0;
            *entry = if is_made { cost + delta } else { cost };
            is_made
        });
    }

    #[test]
    fn the_deluge_takes_what_is_under_its_level_or_no_worse(seed: u64) {
        hold_to(&Toy::new(seed), "GD(P, end=7.5)", |costs, delta| {
            let (start, progress) = (costs[0] as f64, (costs.len() - 1) as f64 / MOVES as f64);
            let level = start * (7.5 / start).min(1.0).powf(progress);
            delta <= 0 || (costs[costs.len() - 1] + delta) as f64 <= level
        });
    }

    #[test]
    fn each_name_in_a_formula_means_what_it_says(seed: u64) {
        let rule = "idle/4 - (cost - best)/2 + min(start, 6, past(3))*(1 - progress)^2 - exp(ln(1.3))";
        let mut idle = 0.0;
        hold_to(&Toy::new(seed), &format!("Accept(P, limit={rule})"), |costs, delta| {
            let [cost, best, start, past] =
                [costs.len() - 1, (0..costs.len()).min_by_key(|&at| costs[at]).unwrap(), 0, costs.len().saturating_sub(3)]
                    .map(|at| costs[at] as f64);
            let left = 1.0 - (costs.len() - 1) as f64 / MOVES as f64;
            let is_made = delta as f64 <= idle / 4.0 - (cost - best) / 2.0 + start.min(6.0).min(past) * left * left - 1.3;
            idle = if is_made && delta < 0 { 0.0 } else { idle + 1.0 };
            is_made
        });
    }

    #[test]
    fn a_limit_without_a_value_is_0_and_an_infinite_one_is_heeded(seed: u64) {
        let toy = Toy::new(seed);
        hold_to(&toy, "Accept(P, limit=ln(-1 - cost))", |_, delta| delta <= 0);
        hold_to(&toy, "Accept(P, limit=1/(cost - cost))", |_, _| true);
        hold_to(&toy, "Accept(P, limit=-1/(cost - cost))", |_, _| false);
        assert!(moves(&toy, "Accept(P*N, limit=-exp(1000 + cost))").iter().all(|(verdict, _)| *verdict == Verdict::Rejected));
    }
}

#[test]
fn annealing_is_one_line() {
    let steps = decisions(&mut search(&Toy::new(1), "Accept(P, limit=-4 * ln(random), hard=3)", 30_000));
    let (mut expected, mut taken) = (0.0, 0.0);
    for (decision, _) in steps.iter().filter(|(decision, _)| decision.delta > 0) {
        let Detail::Accept { limit } = decision.detail else { panic!("no limit is given") };
        assert_eq!(decision.verdict == Verdict::Lucky, decision.delta as f64 <= limit);
        expected += (-decision.delta as f64 / 4.0).exp();
        taken += f64::from(decision.verdict == Verdict::Lucky);
    }
    assert!((0.96..1.04).contains(&(taken / expected)), "{taken} taken, {expected} expected");
}

#[test]
fn random_is_one_number_for_each_move() {
    let limits = |formula| {
        let steps = decisions(&mut search(&Toy::new(1), &format!("Accept(P, limit={formula})"), 2000));
        Vec::from_iter(steps.into_iter().map(|(decision, _)| match decision.detail {
            Detail::Accept { limit } => limit,
            other => panic!("{other:?}"),
        }))
    };
    assert!(limits("exp(ln(random)) - random").iter().all(|limit| limit.abs() < 1e-12));
    let below_a_quarter = limits("random").iter().filter(|&&limit| limit < 0.25).count();
    assert!((440..560).contains(&below_a_quarter), "{below_a_quarter}");
}

struct Late;

impl Acceptance for Late {
    fn limit(&mut self, situation: &Situation, _: &mut Random) -> f64 {
        (situation.past(9) - situation.cost).max(0) as f64
    }

    fn memory(&self) -> usize {
        9
    }
}

#[test]
fn a_rule_in_rust_runs_as_its_formula_does() {
    let toy = Toy::new(3);
    let mut own = search(&toy, "Accept(P+X, idle=20) > RandomKick(3)", 2000);
    assert!(own.set_acceptance(1, Late).is_err());
    own.set_acceptance(0, Late).unwrap();
    let tallies = |notation| finish(search(&toy, notation, 2000)).tallies();
    assert_eq!(finish(own).tallies(), tallies("LA(P+X, history=9, idle=20) > RandomKick(3)"));
    assert_ne!(
        tallies("Accept(P+X, idle=20) > RandomKick(3)"),
        tallies("LA(P+X, history=9, idle=20) > RandomKick(3)")
    );
}
