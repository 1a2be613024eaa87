//! The parts from which an engine builds its own rings.

use kicktable_search::methods::{Annealing, HillClimbing};
use kicktable_search::{Method, Objective};

use crate::{Kind, Member};

pub fn annealing(
    moves: &[(Kind, u32)],
    objective: Objective,
    temperatures: &[f64],
    steps: Option<u64>,
) -> Member {
    let method = Method::Annealing(Annealing { temperatures: temperatures.to_vec(), steps });
    Member { objective, ..Member::on(method, vec![moves.to_vec()]) }
}

pub fn climbing(moves: &[(Kind, u32)], objective: Objective, idle: u64) -> Member {
    Member { objective, ..Member::on(Method::HillClimbing(HillClimbing { idle }), vec![moves.to_vec()]) }
}

/// Temperatures that fall geometrically from one towards another, which is left out.
pub fn between(from: f64, to: f64, steps: u32) -> impl Iterator<Item = f64> {
    (0..steps).map(move |step| from * libm::pow(to / from, f64::from(step) / f64::from(steps)))
}

/// To two decimals, since people read the ring.
pub fn rounded(temperature: f64) -> f64 {
    libm::round(temperature * 100.0) / 100.0
}
