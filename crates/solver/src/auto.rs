//! The strategies that are derived from the instance and the rules.

use kicktable_timetable::{Constraint, DISPLACEMENT_COST, Instance, Rules};

use crate::Strategy;

fn knob(i: usize, default: f64) -> f64 {
    std::env::var(format!("KA{i}")).map_or(default, |v| v.parse().unwrap())
}

pub(crate) fn strategy(instance: &Instance, rules: &Rules) -> Strategy {
    let w = |c| rules.soft_weight(c) as f64;
    let by = instance.curricula_by_course();
    let total = instance.lecture_count().max(1) as f64;
    let rms = (instance
        .courses
        .iter()
        .zip(&by)
        .map(|(c, q)| c.lectures as f64 * (q.len() as f64).powi(2))
        .sum::<f64>()
        / total)
        .sqrt();
    let cur = [
        Constraint::IsolatedLectures,
        Constraint::Windows,
        Constraint::StudentLoad,
        Constraint::TravelDistance,
    ]
    .map(w);
    let top = cur.iter().copied().fold(0.0, f64::max);
    let hot = knob(0, 0.3) * (top * rms).max(w(Constraint::MinWorkingDays));
    let low = knob(1, 0.2) * top;
    let end = knob(2, 0.12);
    let n = knob(3, 4.0) as usize;
    let mut t: Vec<String> = (0..=n)
        .map(|i| format!("{:.3}", hot * (low / hot).powf((i as f64 / n as f64).powf(knob(4, 1.0)))))
        .collect();
    t.push(end.to_string());
    if knob(9, 0.0) > 0.0 {
        eprint!("({rms:.1})");
    }
    let mix = std::env::var("KM").unwrap_or("12K+S+W".into());
    ring(&format!(
        "SA(10C+E, temp=0.25, until=feasible, share=50%) > SA({mix}, temp={}, hard=100000)",
        t.join("..")
    ))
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
