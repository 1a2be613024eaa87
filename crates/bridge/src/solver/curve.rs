//! A cost curve of bounded size.

use crate::CurvePoint;

/// Thins itself as it grows. Of each stretch it keeps the highest and lowest points, the last
/// point and a kick.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    points: Vec<CurvePoint>,
    capacity: usize,
}

impl Default for Curve {
    fn default() -> Self {
        Self::with_capacity(2000)
    }
}

impl Curve {
    pub(crate) fn with_capacity(capacity: usize) -> Self {
        Self { points: Vec::new(), capacity }
    }

    pub fn points(&self) -> &[CurvePoint] {
        &self.points
    }

    pub(crate) fn take(&mut self) -> Vec<CurvePoint> {
        std::mem::take(&mut self.points)
    }

    pub fn push(&mut self, point: CurvePoint) {
        self.points.push(point);
        if self.points.len() > self.capacity {
            self.thin();
        }
    }

    fn thin(&mut self) {
        // A chart that follows the recent moves needs every one.
        let recent = self.points.split_off(self.points.len() - self.capacity / 20);
        let (first, last) = (self.points[0], self.points[self.points.len() - 1]);
        // Stretches are even partly on a linear scale and partly on a logarithmic one, which keeps
        // the steep fall of the first moments.
        let since = |point: &CurvePoint| point.evaluations.saturating_sub(first.evaluations) as f64;
        let whole = since(&last).max(1.0);
        let stretch = |point: &CurvePoint| {
            let position =
                0.75 * since(point) / whole + 0.25 * libm::log1p(since(point)) / libm::log1p(whole);
            (position * (self.capacity / 6) as f64) as usize
        };
        let mut kept = vec![first];
        for points in self.points[1..].chunk_by(|a, b| stretch(a) == stretch(b)) {
            let indices = || 0..points.len();
            let marks = [
                indices().min_by_key(|&index| points[index].working),
                indices().max_by_key(|&index| points[index].working),
                indices().rfind(|&index| points[index].kick),
                indices().last(),
            ];
            kept.extend(indices().filter(|&index| marks.contains(&Some(index))).map(|index| points[index]));
        }
        self.points = [kept, recent].concat();
    }
}

#[cfg(test)]
mod tests {
    use kicktable_model::Score;

    use super::*;

    #[test]
    fn stays_bounded_and_keeps_its_ends_and_extremes() {
        let mut curve = Curve::with_capacity(120);
        for evaluations in 0..100_000 {
            let cost = match evaluations {
                31_337 => 9000,
                77_777 => -5,
                _ => evaluations as i64 % 100,
            };
            let current = Score { violations: 0, cost };
            curve.push(CurvePoint {
                evaluations,
                seconds: 0.0,
                current,
                working: current,
                rooms_wait: false,
                best: current,
                member: 0,
                kick: false,
            });
            assert!(curve.points().len() <= 120);
        }
        let kept: Vec<_> = curve.points().iter().map(|point| point.evaluations).collect();
        assert!(kept.is_sorted());
        assert!([0, 31_337, 77_777, 99_999].iter().all(|wanted| kept.contains(wanted)), "{kept:?}");
    }
}
