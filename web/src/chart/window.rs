//! A stretch of a chart's x axis.

use super::{Band, Curves, Series};

impl Curves {
    pub(super) fn end(&self) -> f64 {
        self.series
            .iter()
            .filter_map(|series| series.points.last())
            .map(|(x, _)| *x)
            .fold(self.start, f64::max)
    }

    /// What lies between two values of x. The other axes then fit just that.
    pub(crate) fn within(&self, (from, to): (f64, f64)) -> Self {
        let start = from.max(self.start);
        let clip = |series: &Series| {
            let first = series.points.partition_point(|(x, _)| *x <= start).saturating_sub(1);
            let last = series.points.partition_point(|(x, _)| *x <= to).max(first);
            let mut points =
                Vec::from_iter(series.points[first..last].iter().map(|&(x, score)| (x.max(start), score)));
            points
                .extend(points.last().filter(|_| last < series.points.len()).map(|&(_, score)| (to, score)));
            Series { name: series.name.clone(), colour: series.colour, points }
        };
        let clip_band = |band: &Band| {
            let spans = band.spans.iter().map(|&(left, right)| (left.max(start), right.min(to)));
            Band { spans: spans.filter(|(left, right)| left < right).collect(), ..band.clone() }
        };
        Self {
            start,
            series: self.series.iter().map(clip).collect(),
            bands: self.bands.iter().map(clip_band).collect(),
            kicks: self.kicks.iter().copied().filter(|x| (start..=to).contains(x)).collect(),
            notes: self.notes.iter().copied().filter(|(x, _)| (start..=to).contains(x)).collect(),
            target: self.target.clone(),
            ..*self
        }
    }
}

#[cfg(test)]
mod tests {
    use kicktable_model::Score;

    use super::*;

    #[test]
    fn a_window_begins_and_ends_with_the_scores_that_hold_there() {
        let at = |x, cost| (x, Score { violations: 0, cost });
        let series = vec![Series {
            name: String::new(),
            colour: None,
            points: vec![at(0.0, 900), at(4.0, 7), at(6.0, 5), at(9.0, 1)],
        }];
        let window = Curves { series, kicks: vec![4.0, 6.0], ..Curves::default() }.within((5.0, 8.0));
        assert_eq!(
            (&window.series[0].points[..], &window.kicks[..]),
            (&[at(5.0, 7), at(6.0, 5), at(8.0, 5)][..], &[6.0][..])
        );
    }
}
