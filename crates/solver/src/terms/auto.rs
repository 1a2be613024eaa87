//! The strategies that are derived from a real term.

use kicktable_events::DISPLACEMENT_COST;
use kicktable_term::Brief;

use super::wishes::Scale;
use crate::Strategy;
use crate::auto::between;

const MOVES: &str = "16K+16M+8S+8C+L";
/// While weights are learnt, a violation starts out as 100.
const GET_FEASIBLE: &str = "temp=20, until=feasible, share=90%";
/// A small term has the time to cool from higher up, and then seldom freezes around a bad choice.
/// FET's files keep the temperatures that were tuned on them.
const MOST_FOR_MORE_HEAT: usize = 100;

/// Among the wishes a violation starts out cheap, so that the search can pass through some. Those
/// that linger grow dear as their weights are learnt.
pub(super) fn strategy(brief: &Brief) -> Strategy {
    let Scale { heaviest, usual } = Scale::of(brief);
    let is_small = brief.data.lectures.len() <= MOST_FOR_MORE_HEAT && !brief.data.is_from_fet;
    let [hot, cold] = if is_small { [50.0, 7.5] } else { [15.0, 3.0] };
    let (first, second, last) = (heaviest * hot / 100.0, usual * hot / 100.0, usual * cold / 100.0);
    // Far heavier wishes settle in the first quarter.
    let middle =
        between(second, last, 3).filter(|_| usual < heaviest).map(|value| libm::round(value * 100.0) / 100.0);
    let waypoints = [first].into_iter().chain(middle).chain([last]);
    let temperatures = Vec::from_iter(waypoints.map(|value| value.to_string())).join("..");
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
