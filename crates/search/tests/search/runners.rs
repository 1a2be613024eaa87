//! Hill climbing and annealing.

use kicktable_search::{Detail, Strategy, Verdict, Watch};
use proptest::prelude::*;

use crate::toy::{Kind, Toy, chains};
use crate::{cases, decisions, finish, search};

proptest! {
    #![proptest_config(cases(60))]

    #[test]
    fn hill_climbing_never_ascends_and_stops_when_idle(seed: u64) {
        let toy = Toy::new(seed);
        let mut search = search(&toy, "HC(P+X, idle=40); restarts=off", 100_000);
        let (mut last_gain, mut value) = (0, toy.value_of(&toy.colours));
        while !search.is_finished() {
            let Some(decision) = search.advance(u64::MAX, Watch::Everything) else { continue };
            assert_eq!(decision.verdict == Verdict::Rejected, decision.delta > 0);
            value += decision.delta.min(0);
            assert_eq!(toy.value_of(&search.space().colours), value);
            last_gain = if decision.delta < 0 { search.evaluations() } else { last_gain };
        }
        assert_eq!(search.evaluations(), last_gain + 40);
    }

    #[test]
    fn a_composition_draws_only_its_own_chains(seed: u64, moves in "P\\*N|X\\*P|\\(P\\+X\\)\\^2") {
        let toy = Toy::new(seed);
        let notation = format!("SA({moves}, temp=500)");
        let shape = notation.parse::<Strategy<Kind>>().unwrap().members.remove(0).neighbourhood;
        let mut before = toy.colours.clone();
        for (decision, after) in decisions(&mut search(&toy, &notation, 40)) {
            let paints: Vec<_> = decision.chain.into_iter().flat_map(|link| link.change).collect();
            let is_listed = chains(&before, &shape).iter().any(|chain| chain.paints == paints);
            assert!(is_listed || decision.delta == 0, "{paints:?} from {before:?}");
            before = after;
        }
    }

    #[test]
    fn cooling_finds_the_optimum(seed: u64) {
        let toy = Toy::new(seed);
        assert_eq!(finish(search(&toy, "SA(P+X, temp=20..0.5, hard=10)", 4000)).best(), toy.optimum());
    }

    #[test]
    fn until_feasible_stops_at_the_first_state_without_violations(seed: u64) {
        let toy = Toy::new(seed);
        let steps = decisions(&mut search(&toy, "HC(P, until=feasible); restarts=off", 100_000));
        let states = [&toy.colours].into_iter().chain(steps.iter().map(|(_, colours)| colours));
        let feasible: Vec<_> = states.map(|colours| toy.score_of(colours).violations == 0).collect();
        assert_eq!(feasible.iter().position(|&is_feasible| is_feasible), Some(steps.len()));
    }
}

#[test]
fn annealing_takes_a_worse_move_as_often_as_metropolis_says() {
    let steps = decisions(&mut search(&Toy::new(1), "SA(P, temp=4, hard=3)", 30_000));
    let (mut expected, mut taken) = (0.0, 0.0);
    for (decision, _) in steps.iter().filter(|(decision, _)| decision.delta > 0) {
        let Detail::Annealing { chance, .. } = decision.detail else { panic!("not annealing") };
        assert!((chance - (-decision.delta as f64 / 4.0).exp()).abs() < 1e-9);
        expected += chance;
        taken += f64::from(decision.verdict == Verdict::Lucky);
    }
    assert!((0.96..1.04).contains(&(taken / expected)), "{taken} taken, {expected} expected");
}

#[test]
fn a_union_draws_its_parts_by_weight() {
    let steps = decisions(&mut search(&Toy::new(1), "HC(3P+X)", 8000));
    let exchanges = steps.iter().filter(|(decision, _)| decision.chain[0].change.len() == 2).count();
    assert!((1850..2150).contains(&exchanges), "{exchanges} of {}", steps.len());
}
