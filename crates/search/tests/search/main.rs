//! The search on a toy problem, against oracles that copy the state and score it afresh.

mod acceptance;
mod check;
mod formula;
mod iteration;
mod kickers;
mod notation;
mod ring;
mod runners;
mod selection;
mod tabu;
mod toy;

use kicktable_search::{Budget, Decision, Random, Search, Watch};
use proptest::test_runner::{Config, RngSeed};
use toy::{Paint, Toy};

fn cases(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2002), failure_persistence: None, ..Config::default() }
}

fn search(toy: &Toy, notation: &str, evaluations: u64) -> Search<Toy> {
    let budget = Budget::Evaluations(evaluations);
    Search::new(toy.clone(), notation.parse().unwrap(), Random::new(7), budget).unwrap()
}

/// Each decision that is left, with the colours after it.
fn decisions(search: &mut Search<Toy>) -> Vec<(Decision<Vec<Paint>>, Vec<usize>)> {
    let mut all = Vec::new();
    while !search.is_finished() {
        let decision = search.advance(u64::MAX, Watch::Everything);
        all.extend(decision.map(|decision| (decision, search.space().colours.clone())));
    }
    all
}

fn finish(mut search: Search<Toy>) -> Search<Toy> {
    while !search.is_finished() {
        search.advance(u64::MAX, Watch::Nothing);
    }
    search
}
