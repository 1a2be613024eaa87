//! The costs that a chart's scale reaches over.

use super::{Curves, Series};

/// The share of the x axis over which a focused curve may run above its scale.
const PEAKS: f64 = 0.03;
/// A target may take this share of the scale beneath the curves. One further down would flatten them.
const MOST_FOR_TARGET: f64 = 0.4;
const HEADROOM: f64 = 0.08;

impl Curves {
    /// The lowest and the highest. A target that is left out lies below the lowest.
    pub(super) fn cost_range(&self) -> (f64, f64) {
        let costs =
            || self.series.iter().flat_map(|series| &series.points).map(|(_, score)| score.cost as f64);
        let target = self.target.as_ref().map(|target| target.cost as f64);
        let (Some(low), Some(peak)) = (costs().reduce(f64::min), costs().reduce(f64::max)) else {
            return (target.unwrap_or(0.0), target.unwrap_or(0.0).max(100.0) * 10.0);
        };
        let mut high = peak;
        if self.is_focused {
            let usual = self.series.iter().map(ceiling).fold(low, f64::max);
            high = (usual.ln_1p() + HEADROOM * span(low, usual)).exp_m1().ceil().min(peak);
        }
        match target {
            Some(target) if span(target, low) <= MOST_FOR_TARGET * span(target, high) => {
                (low.min(target), high.max(target))
            }
            Some(target) if target >= low => (low, target.max(high)),
            _ => (low, high),
        }
    }
}

/// On a logarithmic scale.
fn span(low: f64, high: f64) -> f64 {
    high.ln_1p() - low.ln_1p()
}

/// The cost that a series stays within, but for brief peaks. Where it is now is never left out.
fn ceiling(series: &Series) -> f64 {
    let Some((_, last)) = series.points.last() else { return 0.0 };
    let stretches = series.points.windows(2).map(|two| (two[0].1.cost, two[1].0 - two[0].0));
    let mut stretches = Vec::from_iter(stretches);
    stretches.sort_by_key(|&(cost, _)| std::cmp::Reverse(cost));
    let mut spare = PEAKS * stretches.iter().map(|(_, length)| length).sum::<f64>();
    let usual = stretches.into_iter().find(|(_, length)| {
        spare -= length;
        spare < 0.0
    });
    usual.map_or(last.cost, |(cost, _)| cost.max(last.cost)) as f64
}

#[cfg(test)]
mod tests {
    use kicktable_model::Score;

    use super::*;
    use crate::chart::Target;

    fn range(points: &[(f64, i64)], target: Option<i64>) -> (f64, f64) {
        let points = points.iter().map(|&(x, cost)| (x, Score { violations: 0, cost })).collect();
        let series = vec![Series { name: String::new(), colour: None, points }];
        let target = target.map(|cost| Target { cost, label: String::new() });
        Curves { series, target, is_focused: true, ..Curves::default() }.cost_range()
    }

    const FALL: [(f64, i64); 4] = [(0.0, 9000), (1.0, 287), (50.0, 200), (100.0, 163)];

    #[test]
    fn a_random_start_does_not_flatten_the_fall() {
        assert_eq!(range(&FALL, None), (163.0, 301.0));
    }

    #[test]
    fn a_target_joins_the_scale_once_it_is_near() {
        assert_eq!([6, 140, 170, 400].map(|cost| range(&FALL, Some(cost)).0), [163.0, 140.0, 163.0, 163.0]);
        assert_eq!(range(&FALL, Some(400)).1, 400.0);
    }

    #[test]
    fn the_latest_cost_is_in_view() {
        assert_eq!(range(&[(0.0, 10), (100.0, 900)], None), (10.0, 900.0));
    }
}
