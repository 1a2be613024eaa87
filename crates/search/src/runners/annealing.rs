//! Simulated annealing.

use std::fmt;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::runner::{Elapsed, Heat, Parameters, Runner};
use super::sampler::{Outcome, Sampler};
use super::zones::Zones;
use crate::invalid::{InvalidStrategy, ensure};
use crate::scanner::{Parsed, Scanner};
use crate::selection::Pick;
use crate::turn::Turn;
use crate::{Detail, Neighbourhood, SearchSpace, Watch};

/// Draws in a row from one basic neighbourhood, which keep the branch predictor right.
const BURST: u64 = 16;
/// Draws between two changes of temperature.
const PLATEAU: u64 = 8 * BURST;

/// `-ln(u)` for 256 evenly spread `u` between 1/2 and 1.
static LOGARITHMS: LazyLock<[f32; 256]> =
    LazyLock::new(|| std::array::from_fn(|index| -libm::logf((256.5 + index as f32) / 512.0)));

/// An exponential variate, without a logarithm: each leading zero halves the uniform variate.
#[inline]
fn exponential(bits: u64, logarithms: &[f32; 256]) -> f32 {
    bits.leading_zeros() as f32 * std::f32::consts::LN_2 + logarithms[(bits & 255) as usize]
}

const MAX_TEMPERATURES: usize = 16;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Annealing {
    /// It cools geometrically through these, which lie evenly spaced over its steps.
    pub temperatures: Vec<f64>,
    /// The draws of one cooling. Without them, it spans the member's share of the budget.
    pub steps: Option<u64>,
}

impl Default for Annealing {
    fn default() -> Self {
        Self { temperatures: vec![10.0, 0.1], steps: None }
    }
}

impl Parameters for Annealing {
    fn keys(&self) -> &'static [&'static str] {
        &["temp", "steps"]
    }

    fn read(&mut self, key: &str, scanner: &mut Scanner) -> Parsed<()> {
        if key == "steps" {
            self.steps = Some(scanner.whole()?);
        } else {
            self.temperatures = vec![scanner.number()?];
            while scanner.take("..") {
                self.temperatures.push(scanner.number()?);
            }
        }
        Ok(())
    }

    fn write(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, ", temp={}", Vec::from_iter(self.temperatures.iter().map(f64::to_string)).join(".."))?;
        self.steps.map_or(Ok(()), |steps| write!(f, ", steps={steps}"))
    }

    fn validate(&self) -> Result<(), InvalidStrategy> {
        ensure(self.steps != Some(0), || "steps must be at least 1".into())?;
        ensure((1..=MAX_TEMPERATURES).contains(&self.temperatures.len()), || {
            format!("temp takes 1 to {MAX_TEMPERATURES} temperatures")
        })?;
        ensure(self.temperatures.iter().all(|value| (1e-6..=1e12).contains(value)), || {
            "a temperature must be between 0.000001 and 1e12".into()
        })
    }
}

pub(crate) struct AtWork<P: SearchSpace> {
    sampler: Sampler<P>,
    temperatures: Vec<f64>,
    steps: Option<u64>,
    draws: u64,
    picked: Pick<P::Basic>,
    temperature: f64,
    /// Counts that fade with each plateau.
    recent_draws: f64,
    recent_moves: f64,
    zones: Option<Zones<P>>,
}

impl<P: SearchSpace> AtWork<P> {
    pub(super) fn new(&Annealing { ref temperatures, steps }: &Annealing) -> Self {
        Self {
            sampler: Sampler::new(),
            temperatures: temperatures.to_vec(),
            steps,
            draws: 0,
            picked: Pick::Nothing,
            temperature: temperatures[0],
            recent_draws: 0.0,
            recent_moves: 0.0,
            zones: None,
        }
    }

    /// Does nothing unless the problem works zone by zone.
    fn next_zone(&mut self, turn: &mut Turn<P>) {
        if let Some(zones) = &mut self.zones {
            let midway = temperature_at(&self.temperatures, 0.5) as f32;
            let limit = midway * exponential(turn.random.bits(), &LOGARITHMS);
            zones.judge(turn, limit as i64);
        }
        if turn.space.choose_zone(&mut turn.random) {
            self.zones.get_or_insert_with(|| Zones::new(turn));
            (self.draws, self.recent_draws, self.recent_moves) = (0, 0.0, 0.0);
        }
    }

    fn cool(&mut self, elapsed: Elapsed) {
        let of = |total: u64| self.draws as f64 / total as f64;
        let fraction = match (self.steps, elapsed) {
            (Some(steps), _) | (None, Elapsed::OfEvaluations(steps)) => of(steps),
            (None, Elapsed::Fraction(fraction)) => fraction,
        };
        self.temperature = temperature_at(&self.temperatures, fraction);
        if self.draws > 0 {
            // The memory grows with the run, from a few plateaus to a few hundred.
            let kept = (1.0 - 8.0 * of_plateaus(self.draws)).clamp(0.5, 0.998);
            self.recent_draws = (self.recent_draws + PLATEAU as f64) * kept;
            self.recent_moves *= kept;
        }
    }
}

impl<P: SearchSpace> Runner<P> for AtWork<P> {
    fn advance(&mut self, turn: &mut Turn<P>, moves: &Neighbourhood<P::Basic>, elapsed: Elapsed) -> bool {
        let logarithms = &*LOGARITHMS;
        let last = self.steps.unwrap_or(u64::MAX);
        let is_first = self.draws == 0 && !self.has_zones();
        if self.steps.is_some() && turn.fuel > 0 && (is_first || self.draws == last) {
            self.next_zone(turn);
            if !is_first && turn.watch == Watch::Everything {
                return false;
            }
        }
        let mut yields = false;
        while turn.fuel > 0 && self.draws < last && !yields {
            if self.draws.is_multiple_of(PLATEAU) {
                self.cool(elapsed);
            }
            if self.draws.is_multiple_of(BURST) {
                self.picked = turn.pick();
            }
            let picked = self.picked;
            let temperature = self.temperature;
            let explain = |delta: i64| Detail::Annealing {
                temperature,
                chance: libm::exp(-delta.max(0) as f64 / temperature),
            };
            let burst = (BURST - self.draws % BURST).min(turn.fuel).min(last - self.draws);
            let mut drawn = 0;
            while drawn < burst && !yields {
                drawn += 1;
                // Drawing the threshold first lets the problem drop a hopeless move half evaluated.
                let limit = (temperature as f32 * exponential(turn.random.bits(), logarithms)) as i64;
                yields = if let Outcome::Made(_) = self.sampler.step(turn, (moves, picked), limit, explain) {
                    self.recent_moves += 1.0;
                    turn.must_yield()
                } else {
                    turn.decision.is_some()
                };
            }
            self.draws += drawn;
            turn.fuel -= drawn;
            turn.selection().count(picked, drawn);
        }
        self.draws >= last && self.zones.is_none()
    }

    fn abandon(&mut self, turn: &mut Turn<P>) {
        if let Some(zones) = self.zones.take() {
            zones.finish(turn);
            self.draws = 0;
        }
    }

    fn has_zones(&self) -> bool {
        self.zones.is_some()
    }

    fn heat(&self) -> Option<Heat> {
        let draws = self.recent_draws + (self.draws.saturating_sub(1) % PLATEAU + 1) as f64;
        Some(Heat { temperature: self.temperature, acceptance: self.recent_moves / draws })
    }
}

fn of_plateaus(draws: u64) -> f64 {
    PLATEAU as f64 / draws as f64
}

/// Geometric between neighbouring waypoints, which lie evenly spaced from 0 to 1.
fn temperature_at(waypoints: &[f64], fraction: f64) -> f64 {
    let position = fraction.clamp(0.0, 1.0) * (waypoints.len() - 1) as f64;
    let from = waypoints[position as usize];
    let to = waypoints.get(position as usize + 1).unwrap_or(&from);
    from * libm::pow(to / from, position - libm::floor(position))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Random;

    #[test]
    fn cools_geometrically_through_each_waypoint() {
        let at = |fraction| temperature_at(&[16.0, 1.0, 0.25], fraction);
        assert_eq!([0.0, 0.25, 0.5, 0.75, 1.0].map(at), [16.0, 4.0, 1.0, 0.5, 0.25]);
    }

    #[test]
    fn thresholds_follow_the_metropolis_rule_into_the_tail() {
        let mut random = Random::new(1);
        let draws: Vec<_> = (0..2_000_000).map(|_| exponential(random.bits(), &LOGARITHMS)).collect();
        for delta in [0.5_f32, 2.0, 7.0] {
            let accepted = draws.iter().filter(|&&threshold| threshold >= delta).count() as f32;
            let ratio = accepted / draws.len() as f32 / (-delta).exp();
            assert!((0.93..1.07).contains(&ratio), "delta {delta}: {ratio} of the expected rate");
        }
    }
}
