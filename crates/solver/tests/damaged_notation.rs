//! A seeded property test: a damaged strategy text gives a strategy or a located error.

use kicktable_solver::{Plan, presets};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

const SPLICES: &str =
    "| |(|)|,|=|..|.|+|*|>|⊕|⊗|▷|T|R|HC(|SA(T)|0|1|-1|1e999|99999999999999999999|idle=|tenure=|é|😀";

#[test]
fn a_damaged_strategy_is_read_or_refused() {
    let texts = Vec::from_iter(presets().into_iter().map(|preset| preset.notation.to_string()));
    let edits = vec((any::<Index>(), 0..4_usize, select(Vec::from_iter(SPLICES.split('|')))), 1..4);
    let config = ProptestConfig {
        cases: 5000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    };
    proptest!(config, |(text in select(texts), edits in edits)| {
        let mut letters = Vec::from_iter(text.chars());
        for (at, removed, splice) in edits {
            let start = at.index(letters.len() + 1);
            letters.splice(start..letters.len().min(start + removed), splice.chars());
        }
        match String::from_iter(&letters).parse::<Plan>() {
            Ok(plan) => prop_assert_eq!(plan.to_string().parse::<Plan>().ok(), Some(plan)),
            Err(error) => prop_assert!(error.span.start <= error.span.end.min(letters.len()) && !error.message.is_empty()),
        }
    });
}
