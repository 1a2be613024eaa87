//! Friedman's test on the ranks of the instances, and Nemenyi's critical difference.

use std::f64::consts::SQRT_2;

use statrs::distribution::{ChiSquared, Continuous, ContinuousCDF, Normal};

use super::Ranks;
use super::significance::LEVEL;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Friedman {
    /// Corrected for ties. Where all are tied everywhere it is 0, and p is 1.
    pub statistic: f64,
    pub p: f64,
    /// Two mean ranks that are further apart than this differ at the 5% level.
    pub critical_difference: f64,
}

impl Friedman {
    /// There is none for one strategy.
    pub(crate) fn of(ranks: &Ranks) -> Option<Self> {
        let (instances, strategies) = (ranks.table.len() as f64, ranks.means.len() as f64);
        let distribution = ChiSquared::new(strategies - 1.0).ok()?;
        let square = |rank: &f64| (rank - (strategies + 1.0) / 2.0).powi(2);
        let between = instances * instances * ranks.means.iter().map(square).sum::<f64>();
        let within: f64 = ranks.table.iter().flatten().map(square).sum();
        let statistic = if within > 0.0 { (strategies - 1.0) * between / within } else { 0.0 };
        let error = (strategies * (strategies + 1.0) / (6.0 * instances)).sqrt();
        let critical_difference = critical_range(ranks.means.len()) / SQRT_2 * error;
        Some(Self { statistic, p: distribution.sf(statistic), critical_difference })
    }
}

/// The range that so many standard normal values exceed at the level. `statrs` lacks this distribution, the
/// studentized range, so it is integrated from the normal one.
fn critical_range(values: usize) -> f64 {
    const STEP: f64 = 0.1;
    let normal = Normal::standard();
    let chance_within = |range: f64| {
        let with_highest =
            |at: f64| normal.pdf(at) * (normal.cdf(at) - normal.cdf(at - range)).powi(values as i32 - 1);
        values as f64 * STEP * (-80..=80).map(|step| with_highest(f64::from(step) * STEP)).sum::<f64>()
    };
    let (mut low, mut high) = (0.0, 12.0);
    while high - low > 1e-9 {
        let middle = f64::midpoint(low, high);
        if chance_within(middle) < 1.0 - LEVEL { low = middle } else { high = middle }
    }
    high
}
