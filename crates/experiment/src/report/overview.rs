//! The tables of the answer: the ranking, and the instances by the strategies.

use std::collections::BTreeSet;

use super::table::{Column, Entry, NOTHING, Table, figure, percent};
use super::{Report, count};
use crate::{BestKnown, Cell, Instance};

/// More strategies than this, and than instances, take the rows.
const MOST_COLUMNS: usize = 3;

/// A mean that leaves out the runs that failed would flatter, so there is none unless all were feasible.
pub(crate) fn mean_cost(cell: &Cell) -> Option<f64> {
    let costs = cell
        .runs
        .iter()
        .map(|(_, outcome)| (outcome.score.violations == 0).then_some(outcome.score.cost as f64));
    costs.sum::<Option<f64>>().filter(|_| !cell.runs.is_empty()).map(|sum| sum / cell.runs.len() as f64)
}

/// In per cent. There is none from a cost of 0.
fn gap(mean: f64, best: BestKnown) -> Option<f64> {
    (best.cost > 0).then(|| 100.0 * (mean - best.cost as f64) / best.cost as f64)
}

impl Report {
    fn bests_known(&self) -> Vec<Option<BestKnown>> {
        self.results.instances.iter().map(Instance::best_known).collect()
    }

    /// The mean cost's distance from the best known, in per cent.
    pub fn gap(&self, instance: usize, strategy: usize) -> Option<f64> {
        gap(
            mean_cost(&self.results.cells(instance)[strategy])?,
            self.results.instances[instance].best_known()?,
        )
    }

    /// The strategies, the best first. It is also the key to their labels.
    pub fn ranks_table(&self) -> Option<Table> {
        let (results, ranking, bests) = (&self.results, self.ranking.as_ref()?, self.bests_known());
        let known = |&instance: &usize| Some((instance, bests[instance].filter(|best| best.cost > 0)?));
        let known = Vec::from_iter(ranking.instances.iter().filter_map(known));
        let mean_gap = |one: usize| {
            let gaps =
                known.iter().map(|&(instance, best)| gap(mean_cost(&results.cells(instance)[one])?, best));
            percent(gaps.sum::<Option<f64>>().map(|sum| sum / known.len() as f64))
        };
        let feasible = |one: usize| {
            let runs = || ranking.instances.iter().flat_map(|&instance| &results.cells(instance)[one].runs);
            format!(
                "{}/{}",
                runs().filter(|(_, outcome)| outcome.score.violations == 0).count(),
                runs().count()
            )
        };
        let mut table = Table {
            title: "Ranking".into(),
            columns: Vec::new(),
            rows: vec![Vec::new(); ranking.order.len()],
            note: "On each instance the strategies are ranked by mean violations, and then by mean cost."
                .into(),
        };
        let mut add = |column: Column, text: &dyn Fn(usize) -> String| {
            table.columns.push(column);
            table.rows.iter_mut().zip(&ranking.order).for_each(|(row, &one)| row.push(text(one).into()));
        };
        add(Column::words("Strategy"), &|one| results.strategies[one].name.clone());
        if results.strategies.iter().any(|strategy| strategy.label != strategy.name) {
            add(Column::words("Label"), &|one| results.strategies[one].label.clone());
        }
        add(Column::figures("Mean rank"), &|one| format!("{:.2}", ranking.mean_ranks[one]));
        if !known.is_empty() {
            add(Column::figures("Mean gap"), &mean_gap);
        }
        add(Column::figures("Feasible"), &feasible);
        if let Some(race) = results.race() {
            add(Column::words("Race"), &|one| match race.dropped_after(one) {
                Some(seed) => format!("dropped after seed {seed}"),
                None if race.chosen() == Some(one) => "chosen".into(),
                None => "not dropped".into(),
            });
            table.note += " In a race they have run on different seeds, so only the confirmation is a test.";
        }
        if !known.is_empty() && known.len() < ranking.instances.len() {
            table.note += &format!(
                " The gap is over {} with a best known cost above 0.",
                count(known.len(), "instance")
            );
        }
        if let left_out @ 1.. = results.instances.len() - ranking.instances.len() {
            table.note +=
                &format!(" This leaves out {} on which some have no run.", count(left_out, "instance"));
        }
        Some(table)
    }

    /// The mean cost of each strategy on each instance, with its gap to the best known.
    pub fn costs_table(&self) -> Table {
        let (results, bests) = (&self.results, self.bests_known());
        let sources = BTreeSet::from_iter(bests.iter().flatten().map(|best| best.source));
        let mut heads = vec!["Instance"];
        heads.extend((!sources.is_empty()).then_some("Best known"));
        heads.extend(results.strategies.iter().map(|strategy| strategy.label.as_str()));
        let mut lines = vec![Vec::from_iter(heads.into_iter().map(|head| Entry::from(head.to_owned())))];
        for (place, (instance, best)) in results.instances.iter().zip(bests).enumerate() {
            let mut line = vec![instance.name.clone().into()];
            line.extend((!sources.is_empty()).then(|| figure(best.map(|best| best.cost as f64), 0).into()));
            let lowest = results.cells(place).iter().filter_map(|cell| mean_cost(cell)).reduce(f64::min);
            line.extend(results.cells(place).iter().map(|cell| entry(cell, best, lowest)));
            lines.push(line);
        }
        if results.strategies.len() > results.instances.len().max(MOST_COLUMNS) {
            lines = (0..lines[0].len())
                .map(|column| lines.iter().map(|line| line[column].clone()).collect())
                .collect();
            lines[0][0] = "Strategy".to_owned().into();
        }
        let mut columns = Vec::from_iter(lines.remove(0).iter().map(|head| Column::figures(&head.text)));
        columns[0].is_words = true;
        let gaps = |source: &&str| format!("In brackets is the gap to the best known, from {source}.");
        Table { title: "Mean cost".into(), columns, rows: lines, note: sources.iter().map(gaps).collect() }
    }
}

fn entry(cell: &Cell, best: Option<BestKnown>, lowest: Option<f64>) -> Entry {
    let Some(mean) = mean_cost(cell) else {
        let summary = cell.summary();
        let tally = format!("{}/{} feasible", summary.feasible_runs(), summary.runs());
        return if cell.runs.is_empty() { NOTHING.into() } else { tally }.into();
    };
    let distance =
        |best| gap(mean, best).map_or_else(|| format!(" (+{mean:.1})"), |gap| format!(" ({gap:+.1}%)"));
    Entry {
        text: format!("{mean:.1}{}", best.map(distance).unwrap_or_default()),
        is_best: Some(mean) == lowest,
    }
}
