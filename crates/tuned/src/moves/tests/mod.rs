//! Property tests over generated instances, under every formulation and under edited weights.

mod bounding;
mod costs;
mod generator;
mod later_rooms;
mod rebuild;
mod searches;
mod synergy;
mod tabu;
mod zones;

use kicktable_search::{SearchSpace, Synergy};
use proptest::test_runner::{Config, RngSeed};

use super::{Cursor, Move};
use crate::{Kind, State};

fn cases(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2002), failure_persistence: None, ..Config::default() }
}

fn moves(state: &State, kind: Kind, after: Option<(Move, Synergy)>) -> Vec<Move> {
    let mut cursor = Cursor::default();
    std::iter::from_fn(|| state.next(kind, after, &mut cursor)).collect()
}
