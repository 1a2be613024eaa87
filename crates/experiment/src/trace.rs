//! A run's best score as it went, thinned.

use kicktable_model::Score;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub evaluations: u64,
    pub seconds: f64,
    pub best: Score,
}

/// What a run spends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    Evaluations,
    Seconds,
}

impl Effort {
    pub const ALL: [Self; 2] = [Self::Evaluations, Self::Seconds];

    pub fn name(self) -> &'static str {
        ["Evaluations", "Seconds"][self as usize]
    }

    pub(crate) fn of(self, point: &Point) -> f64 {
        match self {
            Self::Evaluations => point.evaluations as f64,
            Self::Seconds => point.seconds,
        }
    }
}

/// The start, the end, and between them the gains, at most 29 for each tenfold in evaluations.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    pub(crate) points: Vec<Point>,
}

impl Trace {
    /// When a run is next worth a look, after one at so many evaluations.
    pub fn next_look(evaluations: u64) -> u64 {
        evaluations.saturating_add((evaluations / 12).max(16))
    }

    pub fn points(&self) -> &[Point] {
        &self.points
    }

    pub fn note(&mut self, point: Point) {
        let is_news =
            |last: &Point| point.best < last.best && point.evaluations >= Self::next_look(last.evaluations);
        if self.points.last().is_none_or(is_news) {
            self.points.push(point);
        }
    }

    pub fn end(&mut self, point: Point) {
        self.points.pop_if(|last| last.evaluations >= point.evaluations);
        self.points.push(point);
    }

    /// The best cost by then, if that timetable was feasible.
    pub(crate) fn cost_at(&self, effort: Effort, spent: f64) -> Option<i64> {
        let reached = self.points.partition_point(|point| effort.of(point) <= spent);
        self.points[..reached].last().filter(|point| point.best.violations == 0).map(|point| point.best.cost)
    }

    /// The first point at which a feasible timetable cost no more than this.
    pub(crate) fn reaching(&self, cost: i64) -> Option<&Point> {
        self.points.iter().find(|point| point.best <= Score { violations: 0, cost })
    }
}

/// A whole trace, thinned. Thinning it again changes nothing.
impl FromIterator<Point> for Trace {
    fn from_iter<I: IntoIterator<Item = Point>>(points: I) -> Self {
        let (mut trace, mut last) = (Self::default(), None);
        for point in points {
            trace.note(point);
            last = Some(point);
        }
        last.into_iter().for_each(|point| trace.end(point));
        trace
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_trace_stays_short_and_at_most_a_twelfth_late() {
        let point = |evaluations: u64| {
            let best =
                Score { violations: i64::from(evaluations < 100), cost: 2_000_000 - evaluations as i64 };
            Point { evaluations, seconds: evaluations as f64, best }
        };
        let trace = Trace::from_iter((0..=1_000_000).map(point));
        assert!(trace.points.len() < 130);
        assert_eq!((trace.points[0], trace.points.last()), (point(0), Some(&point(1_000_000))));
        assert!((500_000..541_667).contains(&trace.reaching(1_500_000).unwrap().evaluations));
        assert_eq!([50.0, 2e6].map(|spent| trace.cost_at(Effort::Seconds, spent)), [None, Some(1_000_000)]);
        assert_eq!(Trace::from_iter(trace.points.clone()), trace);
    }
}
