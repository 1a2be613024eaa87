//! The strategy that is derived from a real term.

use kicktable_term::{Strength, Term};

use super::TermStrategy;

const MOVES: &str = "30K+40M+10S+5C+L";
/// While weights are learnt, a violation starts out as 100.
const GET_FEASIBLE: &str = "temp=20, until=feasible, share=90%";

/// Among the wishes a violation starts out cheap, so that the search can pass through some. Those
/// that linger grow dear as their weights are learnt.
pub(super) fn strategy(term: &Term) -> TermStrategy {
    let weights = term.rules.iter().filter_map(|rule| match rule.strength {
        Strength::Wish(weight) => Some(weight),
        Strength::Must => None,
    });
    let heaviest = f64::from(weights.fold(1, u32::max));
    let (hot, cold, hard) = (heaviest * 15.0 / 100.0, heaviest * 3.0 / 100.0, libm::ceil(heaviest / 2.0));
    let notation = format!("SA({MOVES}, {GET_FEASIBLE}) > SA({MOVES}, temp={hot}..{cold}, hard={hard})");
    notation.parse().expect("weights within the limits give a valid strategy")
}
