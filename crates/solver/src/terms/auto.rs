//! The strategies that are derived from a real term.

use kicktable_events::DISPLACEMENT_COST;
use kicktable_term::Brief;

use super::wishes::Scale;
use crate::Strategy;

const MOVES: &str = "16K+16M+8S+8C+L";
/// While weights are learnt, a violation starts out as 100.
const GET_FEASIBLE: &str = "temp=20, until=feasible, share=90%";

/// Among the wishes a violation starts out cheap, so that the search can pass through some. Those
/// that linger grow dear as their weights are learnt.
pub(super) fn strategy(brief: &Brief) -> Strategy {
    let Scale { heaviest, usual } = Scale::of(brief);
    let (hot, cold) = (|weight: f64| weight * 15.0 / 100.0, |weight: f64| weight * 3.0 / 100.0);
    let temperatures = if usual < heaviest {
        // The heavy wishes settle in the first quarter.
        [hot(heaviest), hot(usual), usual * 9.0 / 100.0, usual * 5.0 / 100.0, cold(usual)]
            .map(|value| value.to_string())
            .join("..")
    } else {
        format!("{}..{}", hot(heaviest), cold(heaviest))
    };
    let hard = libm::ceil(heaviest / 2.0);
    let notation = format!("SA({MOVES}, {GET_FEASIBLE}) > SA({MOVES}, temp={temperatures}, hard={hard})");
    notation.parse().expect("weights within the limits give a valid strategy")
}

/// Too cold to displace a lecture idly. A violation that lingers comes to outweigh ever more of them.
pub(super) fn repair() -> Strategy {
    let (temperature, hard) = (DISPLACEMENT_COST / 12, DISPLACEMENT_COST);
    let notation = format!(
        "SA({MOVES}, temp={temperature}, hard={hard}, steps=2000000) > SA({MOVES}, {GET_FEASIBLE}) \
         > HC(M+K+S, idle=50000, hard={}); rounds=1000, restarts=off",
        100 * DISPLACEMENT_COST
    );
    notation.parse().expect("the notation is valid")
}
