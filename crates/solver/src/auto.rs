//! The strategies that are derived from the instance and the rules.

use kicktable_timetable::{DISPLACEMENT_COST, Instance, Rules};

use crate::Strategy;

pub(crate) fn strategy(_instance: &Instance, _rules: &Rules) -> Strategy {
    ring(
        "HC(C, idle=2000, until=feasible) > TS(C, tenure=5..15, idle=20000, until=feasible, share=50%) > SA(6K+2M+S+W, temp=8..0.8..0.3..0.12, hard=100000)",
    )
}

pub(crate) fn repair(_instance: &Instance) -> Strategy {
    let unit = DISPLACEMENT_COST;
    ring(&format!(
        "SA(C+2M+K, temp={}..{}, steps=500000, hard={}) > HC(M+K, idle=50000, hard={}); rounds=1000, restarts=off",
        unit / 4,
        unit / 20,
        3 * unit,
        10 * unit
    ))
}

fn ring(notation: &str) -> Strategy {
    notation.parse().expect("derived parameters are within the notation's limits")
}
