//! The token ring and its budget.

use kicktable_search::{Budget, Random, Search, SearchSpace, Verdict, Watch};
use proptest::prelude::*;

use crate::toy::Toy;
use crate::{cases, decisions, finish, search};

const STRATEGIES: [&str; 9] = [
    "LA(P+X, history=20, idle=30, adapt=on) > RandomKick(2..5); keep=better",
    "GD(P+N, share=40%) > Accept(P*N, limit=-9 * (1 - progress) * ln(random), hard=5)",
    "SA(P+N+X, steps=50, adapt=on) > BestKick(1..3, synergy=colour); rounds=2, keep=better",
    "HC(P+N, idle=20)",
    "HC(P*N, idle=10) > RandomKick(4); rounds=2",
    "HC(N, idle=9) > HC(X, idle=9) > BestKick(3); rounds=1",
    "TS(X, tenure=2..5, idle=5) > BestKick(2, synergy=relaxed)",
    "TS((P+X)^2, idle=2, share=30%) > RandomKick(3, synergy=strict)",
    "HC(P, until=feasible) > SA(3P+X, temp=5..1..0.2)",
];

proptest! {
    #![proptest_config(cases(40))]

    #[test]
    fn neither_slicing_nor_watching_changes_a_run(seed: u64, notation in prop::sample::select(&STRATEGIES[..])) {
        let toy = Toy::new(seed);
        let outcome = |slice, watch| {
            let mut search = search(&toy, notation, 1000);
            while !search.is_finished() {
                let before = search.evaluations();
                search.advance(slice, watch);
                assert!(search.evaluations() - before <= slice);
            }
            assert_eq!(search.evaluations(), 1000);
            (search.best_solution(), search.space().solution(), search.tallies(), search.restarts())
        };
        let whole = outcome(u64::MAX, Watch::Nothing);
        for (slice, watch) in [(1, Watch::Nothing), (7, Watch::Improvements), (500, Watch::Everything)] {
            assert_eq!(outcome(slice, watch), whole, "in slices of {slice}, watching {watch:?}");
        }
    }

    #[test]
    fn the_best_is_the_best_state_visited(seed: u64, notation in prop::sample::select(&STRATEGIES[..])) {
        let toy = Toy::new(seed);
        let mut search = search(&toy, notation, 300);
        let steps = decisions(&mut search);
        let visited = steps.iter().map(|(_, colours)| colours).chain([&toy.colours, &search.space().colours]);
        let starts = steps.iter().map(|(decision, _)| decision.before);
        assert!(search.best() <= visited.map(|colours| toy.score_of(colours)).chain(starts).min().unwrap());
        assert_eq!(toy.score_of(&search.best_solution()), search.best());
    }

    #[test]
    fn a_runner_hands_on_its_best_and_a_kicker_its_kick(seed: u64) {
        let toy = Toy::new(seed);
        let mut search = search(&toy, "TS(P, idle=4) > RandomKick(3); rounds=3, restarts=off", 50_000);
        let (mut holder, mut token) = (0, toy.score());
        for (decision, after) in decisions(&mut search) {
            if decision.member != holder {
                assert_eq!(decision.before, token);
            }
            holder = decision.member;
            let score = toy.score_of(&after);
            token = if decision.verdict == Verdict::Kicked { score } else { token.min(score) };
        }
    }

    #[test]
    fn it_stops_at_its_target(seed: u64) {
        let toy = Toy::new(seed);
        let mut search = search(&toy, "HC(P+X, idle=20)", 100_000);
        search.stop_at(toy.optimum());
        let search = finish(search);
        assert!(search.best() == toy.optimum() && search.evaluations() < 100_000);
    }
}

#[test]
fn a_ring_ends_or_restarts_after_its_idle_rounds() {
    let mut toy = Toy::new(1);
    toy.colours = finish(search(&toy, "SA(P+X, temp=20..0.5, hard=10)", 5000)).best_solution();
    assert_eq!(toy.score(), toy.optimum());
    let ended = finish(search(&toy, "HC(P, idle=5) > HC(X, idle=7); rounds=3, restarts=off", 1000));
    assert_eq!((ended.evaluations(), ended.restarts()), (3 * (5 + 7), 0));
    let restarted = finish(search(&toy, "HC(P, idle=5) > HC(X, idle=7); rounds=3", 3 * (5 + 7) + 1));
    assert_eq!((restarted.restarts(), restarted.best()), (1, toy.optimum()));
}

#[test]
fn a_share_is_of_the_budget_that_is_left() {
    let search = finish(search(&Toy::new(1), "SA(P, share=20%) > SA(P, share=50%) > SA(P)", 1000));
    assert_eq!(Vec::from_iter(search.tallies().iter().map(|tally| tally.evaluations)), [200, 400, 400]);
}

#[test]
fn skipping_to_a_member_leaves_it_the_evaluations_named_or_those_that_are_left() {
    for (evaluations, spent) in [(50, 50), (5000, 900)] {
        let mut search = search(&Toy::new(1), "SA(P, share=20%) > SA(P, share=50%) > SA(P)", 1000);
        search.advance(100, Watch::Nothing);
        let best = search.best();
        search.skip_to(2, evaluations);
        assert_eq!(search.current(), best);
        let tallies = finish(search).tallies();
        assert_eq!(Vec::from_iter(tallies.iter().map(|tally| tally.evaluations)), [100, 0, spent]);
    }
}

#[test]
fn a_time_limit_goes_by_the_seconds_that_it_is_told() {
    let strategy = "SA(P, temp=16..1)".parse().unwrap();
    let mut search = Search::new(Toy::new(1), strategy, Random::new(1), Budget::Seconds(2.0)).unwrap();
    search.set_seconds(1.0);
    search.advance(1000, Watch::Nothing);
    assert_eq!((search.is_finished(), search.heat().unwrap().temperature), (false, 4.0));
    search.set_seconds(2.0);
    search.advance(1000, Watch::Nothing);
    assert_eq!((search.is_finished(), search.evaluations()), (true, 1000));
}
