//! How long the runs take to reach a cost.

use std::str::FromStr;

use super::Report;
use super::table::{Column, Entry, Table, figure};
use crate::statistics::quartiles;
use crate::{Cell, Effort};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Target {
    /// The cost that half of an instance's feasible runs reach.
    #[default]
    Median,
    Cost(i64),
    /// So many per cent above the best known, or where there is none above the study's best.
    Gap(f64),
}

#[derive(Debug, thiserror::Error)]
#[error("expected a cost, or a gap such as 10%")]
pub struct InvalidTarget;

impl FromStr for Target {
    type Err = InvalidTarget;

    fn from_str(text: &str) -> Result<Self, InvalidTarget> {
        let target = match text.trim().strip_suffix('%') {
            Some(gap) => gap.trim().parse().ok().filter(|gap| (0.0..1e9).contains(gap)).map(Self::Gap),
            None => text.trim().parse().ok().filter(|&cost| cost >= 0).map(Self::Cost),
        };
        target.ok_or(InvalidTarget)
    }
}

impl Cell {
    /// What each traced run had spent when it reached the cost, in order. It is infinite if it never did.
    pub(crate) fn waits(&self, effort: Effort, cost: i64) -> Vec<f64> {
        let arrivals = self.traces.values().map(|trace| trace.reaching(cost));
        let mut waits =
            Vec::from_iter(arrivals.map(|point| point.map_or(f64::INFINITY, |point| effort.of(point))));
        waits.sort_by(f64::total_cmp);
        waits
    }

    /// There is none unless over half of the traced runs reached the cost.
    pub fn median_wait(&self, effort: Effort, cost: i64) -> Option<f64> {
        (!self.traces.is_empty())
            .then(|| quartiles(&self.waits(effort, cost))[2])
            .filter(|median| median.is_finite())
    }
}

impl Report {
    /// Nothing if it depends on feasible runs and there are none.
    pub fn target_cost(&self, instance: usize, target: Target) -> Option<i64> {
        let scores =
            self.results.cells(instance).iter().flat_map(|cell| &cell.runs).map(|(_, outcome)| outcome.score);
        let mut costs = Vec::from_iter(scores.filter(|score| score.violations == 0).map(|score| score.cost));
        costs.sort();
        match target {
            Target::Cost(cost) => Some(cost),
            Target::Median => costs.get(costs.len().checked_sub(1)? / 2).copied(),
            Target::Gap(gap) => {
                let known = self.results.instances[instance].best_known().map(|best| best.cost);
                Some((known.or(costs.first().copied())? as f64 * (100.0 + gap) / 100.0) as i64)
            }
        }
    }

    /// There is none without traces.
    pub fn target_table(&self, instance: usize, target: Target) -> Option<Table> {
        let results = Some(&self.results).filter(|results| results.has_traces(instance))?;
        let cost = self.target_cost(instance, target)?;
        let traced = results
            .strategies
            .iter()
            .zip(results.cells(instance))
            .filter(|(_, cell)| !cell.traces.is_empty());
        let rows = traced.map(|(strategy, cell)| {
            let [evaluations, seconds] = Effort::ALL.map(|effort| cell.median_wait(effort, cost));
            let reached = cell.traces.values().filter_map(|trace| trace.reaching(cost)).count();
            let reached = format!("{reached}/{}", cell.traces.len());
            let row = [strategy.label.clone(), reached, figure(evaluations, 0), figure(seconds, 3)];
            row.map(Entry::from).to_vec()
        });
        let figures = ["Reached", "Median evaluations", "Median seconds"].map(Column::figures);
        Some(Table {
            title: format!("Time to a cost of {cost} on {}", results.instances[instance].name),
            columns: [Column::words("Strategy")].into_iter().chain(figures).collect(),
            rows: rows.collect(),
            note: "There is a median only if over half of the runs got there.".into(),
        })
    }
}
