//! The strategies' mean ranks over the instances.

use super::count;
use crate::statistics::{Ranks, is_significant, leaders, p_text};
use crate::{Friedman, Results};

/// With fewer, the chi-squared distribution is a poor guide to Friedman's statistic.
const ENOUGH_INSTANCES: usize = 5;

pub struct Ranking {
    /// Those on which every strategy has a run.
    pub instances: Vec<usize>,
    /// On each instance by mean violations, and then by mean cost.
    pub mean_ranks: Vec<f64>,
    /// The strategies, the best first.
    pub order: Vec<usize>,
    pub friedman: Option<Friedman>,
    is_raced: bool,
}

impl Ranking {
    pub(super) fn of(results: &Results) -> Option<Self> {
        let is_whole = |&instance: &usize| results.cells(instance).iter().all(|cell| !cell.runs.is_empty());
        let instances = Vec::from_iter((0..results.instances.len()).filter(is_whole));
        (!instances.is_empty()).then(|| {
            let ranks = ranks(results, &instances, &Vec::from_iter(0..results.strategies.len()));
            Self {
                instances,
                friedman: Friedman::of(&ranks),
                mean_ranks: ranks.means,
                order: ranks.order,
                is_raced: results.race().is_some(),
            }
        })
    }

    /// Friedman's test in words. One instance says nothing of others, and a race's ranks are no fair sample.
    pub fn sentence(&self) -> Option<String> {
        let instances = self.instances.len();
        let Friedman { statistic, p, critical_difference } =
            self.friedman.filter(|_| instances > 1 && !self.is_raced)?;
        let finding = if is_significant(p) { "finds" } else { "does not find" };
        let caution =
            if instances < ENOUGH_INSTANCES { " With so few instances that p is rough." } else { "" };
        Some(format!(
            "Over {}, Friedman's test {finding} that the ranks differ (statistic {statistic:.2}, {}).{caution} \
             Two mean ranks must be {critical_difference:.2} apart to say that one is better on instances like these.",
            count(instances, "instance"),
            p_text(p)
        ))
    }
}

/// Among these strategies, each of which must have a run on each of these instances.
pub(super) fn ranks(results: &Results, instances: &[usize], strategies: &[usize]) -> Ranks {
    let row =
        |&instance: &usize| strategies.iter().map(|&one| &results.cells(instance)[one].runs[..]).collect();
    let names = Vec::from_iter(strategies.iter().map(|&one| results.strategies[one].name.as_str()));
    leaders(&Vec::from_iter(instances.iter().map(row)), &names)
}
