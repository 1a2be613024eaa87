//! Each strategy against its baseline: on one instance, and on all together.

use super::Report;
use super::table::{Column, Entry, NOTHING, Table, figure, percent};
use crate::{Comparison, Summary, advice, compare, compare_across_instances};

fn columns(titles: &str) -> Vec<Column> {
    let column = |title| {
        if matches!(title, "strategy" | "rank test") { Column::words(title) } else { Column::figures(title) }
    };
    titles.split('|').map(column).collect()
}

impl Report {
    /// One for each strategy. Each p depends on all of them.
    pub fn comparisons(&self, instance: usize, baseline: Option<usize>) -> Vec<Option<Comparison>> {
        let runs = Vec::from_iter(self.results.cells(instance).iter().map(|cell| &cell.runs[..]));
        compare(&runs, &self.results.baselines(baseline))
    }

    fn summaries(&self, instance: usize) -> Vec<Summary> {
        self.results.cells(instance).iter().map(|cell| cell.summary()).collect()
    }

    fn opening(&self, place: usize, feasible: usize, runs: usize) -> Vec<String> {
        vec![
            (place + 1).to_string(),
            self.results.strategies[place].name.clone(),
            format!("{feasible}/{runs}"),
        ]
    }

    /// There is none until the instance has a run.
    pub fn instance_table(&self, instance: usize, baseline: Option<usize>) -> Option<Table> {
        let (baselines, comparisons) =
            (self.results.baselines(baseline), self.comparisons(instance, baseline));
        let row = |(place, summary): (usize, Summary)| {
            let mut row = self.opening(place, summary.feasible_runs(), summary.runs());
            row.extend([
                figure(summary.cost.map(|cost| cost.quartiles[0]), 0),
                figure(summary.cost.map(|cost| cost.mean), 1),
                figure(summary.cost.and_then(|cost| cost.deviation), 1),
                figure(summary.evaluations_a_second, 0),
                summary
                    .seconds_to_feasible
                    .map_or(NOTHING.into(), |wait| format!("{:.3} s", wait.quartiles[4])),
            ]);
            if let Some(comparison) = comparisons[place] {
                let (best, mean) = (percent(comparison.best_change), percent(comparison.mean_change));
                row.extend([format!("#{}", baselines[place] + 1), best, mean, comparison.verdict()]);
            }
            row.into_iter().map(Entry::from).collect()
        };
        let begun =
            self.summaries(instance).into_iter().enumerate().filter(|(_, summary)| summary.runs() > 0);
        let rows = Vec::from_iter(begun.map(row));
        (!rows.is_empty()).then(|| Table {
            title: self.results.instances[instance].name.clone(),
            columns: columns(
                "#|strategy|feasible|best|mean|sd|evaluations/s|feasible by|vs|best|mean|rank test",
            ),
            rows,
            note: advice(&comparisons).unwrap_or_default(),
        })
    }

    /// Means over the instances, which a strategy has only if it has the figure on each of them.
    pub fn pairs_table(&self, baseline: Option<usize>) -> Option<Table> {
        let instances = Some(Vec::from_iter(0..self.results.instances.len())).filter(|all| all.len() > 1)?;
        let summaries = Vec::from_iter(instances.iter().map(|&instance| self.summaries(instance)));
        let (pooled, baselines) = (self.pooled(&instances), self.results.baselines(baseline));
        let comparisons =
            compare_across_instances(&Vec::from_iter(pooled.iter().map(Vec::as_slice)), &baselines);
        let row = |place: usize| {
            let column = || summaries.iter().map(|row| &row[place]);
            let mean = |figure: fn(&Summary) -> Option<f64>| {
                column().map(figure).sum::<Option<f64>>().map(|sum| sum / summaries.len() as f64)
            };
            let feasible = column().map(Summary::feasible_runs).sum();
            let mut row = self.opening(place, feasible, column().map(Summary::runs).sum());
            row.extend([
                figure(mean(|summary| Some(summary.cost?.quartiles[0])), 1),
                figure(mean(|summary| Some(summary.cost?.mean)), 1),
                figure(mean(|summary| summary.evaluations_a_second), 0),
            ]);
            if let Some(comparison) = comparisons[place] {
                let (won, lost) = (comparison.won.to_string(), comparison.lost.to_string());
                row.extend([format!("#{}", baselines[place] + 1), won, lost, comparison.verdict()]);
            }
            row.into_iter().map(Entry::from).collect()
        };
        Some(Table {
            title: "All instances".into(),
            columns: columns("#|strategy|feasible|best|mean|evaluations/s|vs|won|lost|rank test"),
            rows: (0..pooled.len()).map(row).collect(),
            note: String::new(),
        })
    }
}
