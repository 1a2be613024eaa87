//! What a study's results come to: one answer over all instances, tables and figures.

mod by_instance;
mod conclusion;
mod overview;
mod ranking;
mod table;
mod target;

use std::rc::Rc;

pub use conclusion::Conclusion;
pub(crate) use overview::mean_cost;
pub use ranking::Ranking;
pub use table::{Column, Entry, Table, latex};
pub use target::{InvalidTarget, Target};

use crate::settings::{Family, families};
use crate::{Results, paper};

pub struct Report {
    pub results: Rc<Results>,
    /// There is none until every strategy has a run on one instance.
    pub ranking: Option<Ranking>,
    pub(crate) sweeps: Vec<Family>,
}

/// A report never changes, so what is drawn from it is redrawn only when it is replaced.
impl PartialEq for Report {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.results, &other.results)
    }
}

impl Report {
    pub fn new(results: Rc<Results>) -> Self {
        let names = Vec::from_iter(results.strategies.iter().map(|strategy| strategy.name.as_str()));
        let is_papers =
            names.iter().all(|name| paper::position(name).is_some()) && names.len() > paper::RUNNERS.len();
        let sweeps = if is_papers {
            Vec::new()
        } else {
            families(&names).into_iter().filter(Family::is_sweep).collect()
        };
        Self { ranking: Ranking::of(&results), sweeps, results }
    }

    /// Every table, in the order of a paper: the answer first.
    pub fn tables(&self, baseline: Option<usize>, target: Target) -> Vec<Table> {
        let mut tables = Vec::from_iter(self.ranks_table().into_iter().chain([self.costs_table()]));
        tables.extend(self.pairs_table(baseline));
        for instance in 0..self.results.instances.len() {
            tables.extend(self.instance_table(instance, baseline));
            tables.extend(self.target_table(instance, target));
        }
        let heading = self.results.heading();
        // Each may be printed without the others.
        tables.iter_mut().for_each(|table| table.note = format!("{heading}. {}", table.note));
        tables
    }

    /// Up to so many of these strategies, in their own order. If there are more, the best are taken.
    pub(crate) fn best_of(&self, instance: usize, mut strategies: Vec<usize>, most: usize) -> Vec<usize> {
        if strategies.len() > most {
            let cells = self.results.cells(instance);
            strategies.retain(|&one| !cells[one].runs.is_empty());
            let order = ranking::ranks(&self.results, &[instance], &strategies).order;
            strategies = order.into_iter().take(most).map(|place| strategies[place]).collect();
            strategies.sort();
        }
        strategies
    }
}

/// "1 instance", "2 instances".
pub(crate) fn count(amount: usize, noun: &str) -> String {
    format!("{amount} {noun}{}", if amount == 1 { "" } else { "s" })
}
