//! The summary of an experiment as text: a table for each instance, and one for them all.

use std::collections::BTreeMap;

use kicktable_experiment::{
    Conditions, OWN_RULES, Outcome, Summary, Trial, advice, baselines, compare, compare_across_instances,
};
use kicktable_solver::Plan;

use crate::misuse::Misuse;
use crate::options;

const NOTHING: &str = "-";
const NOTE: &str = "Costs are those of feasible runs. The rank test takes every run, paired by seed, and judges at the\n\
                    5% level. Its p is corrected for the number of comparisons in the table (Holm).";

#[derive(clap::Args)]
pub(super) struct BaselineFlag {
    /// Measure every strategy against this one [default: the same without its kickers, or the first]
    #[arg(long, value_name = "EXPR")]
    baseline: Option<String>,
}

impl BaselineFlag {
    pub(super) fn among(&self, plans: &[Plan]) -> Result<Option<usize>, Misuse> {
        let place = |text: &String| {
            let wanted: Plan = options::notation(text)?;
            let place = plans.iter().position(|plan| *plan == wanted);
            place.ok_or_else(|| Misuse::UnknownBaseline(wanted.to_string()))
        };
        self.baseline.as_ref().map(place).transpose()
    }
}

/// The runs of one strategy on one instance.
type Cell = Vec<(Trial, Outcome)>;

pub(super) struct Tables<'a> {
    pub(super) instances: &'a [&'a str],
    pub(super) plans: &'a [Plan],
    pub(super) baseline: Option<usize>,
    pub(super) has_real_terms: bool,
}

impl Tables<'_> {
    pub(super) fn text(&self, conditions: &Conditions, outcomes: &BTreeMap<Trial, Outcome>) -> String {
        let cell = |subject, plan| -> Cell {
            let trials = Trial { subject, plan, seed: 0 }..=Trial { subject, plan, seed: u64::MAX };
            outcomes.range(trials).map(|(&trial, &outcome)| (trial, outcome)).collect()
        };
        let cells: Vec<Vec<_>> = (0..self.instances.len())
            .map(|subject| (0..self.plans.len()).map(|plan| cell(subject, plan)).collect())
            .collect();
        let Conditions { budget, rules } = conditions;
        let is_mixed = self.has_real_terms && rules != OWN_RULES;
        let others = if is_mixed { format!(", and real terms under {OWN_RULES}") } else { String::new() };
        let mut parts = vec![format!("Runs: {}, of {budget} each, under {rules}{others}\n", outcomes.len())];
        let begun =
            self.instances.iter().zip(&cells).filter(|(_, row)| row.iter().any(|cell| !cell.is_empty()));
        parts.extend(begun.map(|(name, row)| format!("{name}\n{}", self.of_instance(row))));
        parts.extend((cells.len() > 1).then(|| format!("All instances\n{}", self.of_all(&cells))));
        parts.push(format!("{NOTE}\n"));
        parts.join("\n")
    }

    fn of_instance(&self, row: &[Cell]) -> String {
        let summaries = summaries_of(row);
        let baselines = baselines(self.plans, self.baseline);
        let comparisons = compare(&Vec::from_iter(row.iter().map(Vec::as_slice)), &baselines);
        let header = "#|strategy|feasible|best|mean|sd|evaluations/s|feasible by|vs|best|mean|rank test";
        let line = |(place, summary): (usize, &Summary)| {
            let mut cells = self.opening(place, summary.feasible_runs(), summary.runs());
            cells.extend([
                figure(summary.cost.map(|cost| cost.quartiles[0]), 0),
                figure(summary.cost.map(|cost| cost.mean), 1),
                figure(summary.cost.and_then(|cost| cost.deviation), 1),
                figure(summary.evaluations_a_second, 0),
                summary
                    .seconds_to_feasible
                    .map_or(NOTHING.into(), |wait| format!("{:.3} s", wait.quartiles[4])),
            ]);
            if let Some(comparison) = comparisons[place] {
                let change =
                    |change: Option<f64>| change.map_or(NOTHING.into(), |change| format!("{change:+.1}%"));
                let (best, mean) = (change(comparison.best_change), change(comparison.mean_change));
                cells.extend([format!("#{}", baselines[place] + 1), best, mean, comparison.verdict()]);
            }
            cells
        };
        let lines = summaries.iter().enumerate().filter(|(_, summary)| summary.runs() > 0).map(line);
        aligned(header, lines.collect())
            + &advice(&comparisons).map_or_else(String::new, |advice| format!("  {advice}\n"))
    }

    /// Means over the instances, which a strategy has only if it has the figure on each of them.
    fn of_all(&self, rows: &[Vec<Cell>]) -> String {
        let summaries: Vec<_> = rows.iter().map(|row| summaries_of(row)).collect();
        let pooled = |place: usize| Cell::from_iter(rows.iter().flat_map(|row| &row[place]).copied());
        let pooled = Vec::from_iter((0..self.plans.len()).map(pooled));
        let baselines = baselines(self.plans, self.baseline);
        let comparisons =
            compare_across_instances(&Vec::from_iter(pooled.iter().map(Vec::as_slice)), &baselines);
        let line = |place: usize| {
            let column = || summaries.iter().map(|row| &row[place]);
            let mean = |figure: fn(&Summary) -> Option<f64>| {
                column().map(figure).sum::<Option<f64>>().map(|sum| sum / summaries.len() as f64)
            };
            let feasible = column().map(Summary::feasible_runs).sum();
            let mut cells = self.opening(place, feasible, column().map(Summary::runs).sum());
            cells.extend([
                figure(mean(|summary| Some(summary.cost?.quartiles[0])), 1),
                figure(mean(|summary| Some(summary.cost?.mean)), 1),
                figure(mean(|summary| summary.evaluations_a_second), 0),
            ]);
            if let Some(comparison) = comparisons[place] {
                let (won, lost) = (comparison.won.to_string(), comparison.lost.to_string());
                cells.extend([format!("#{}", baselines[place] + 1), won, lost, comparison.verdict()]);
            }
            cells
        };
        let header = "#|strategy|feasible|best|mean|evaluations/s|vs|won|lost|rank test";
        aligned(header, (0..self.plans.len()).map(line).collect())
    }

    fn opening(&self, place: usize, feasible: usize, runs: usize) -> Vec<String> {
        vec![(place + 1).to_string(), self.plans[place].to_string(), format!("{feasible}/{runs}")]
    }
}

fn summaries_of(row: &[Cell]) -> Vec<Summary> {
    row.iter().map(|cell| Summary::of(&Vec::from_iter(cell.iter().map(|&(_, outcome)| outcome)))).collect()
}

fn figure(value: Option<f64>, decimals: usize) -> String {
    value.map_or(NOTHING.into(), |value| format!("{value:.decimals$}"))
}

/// Words go to the left and figures to the right. A column that no line reaches is left out.
fn aligned(header: &str, mut lines: Vec<Vec<String>>) -> String {
    let header: Vec<_> = header.split('|').take(lines.iter().map(Vec::len).max().unwrap_or(0)).collect();
    lines.insert(0, header.iter().map(|&title| title.into()).collect());
    let width = |column| lines.iter().filter_map(|line| line.get(column)).map(String::len).max().unwrap_or(0);
    let widths: Vec<_> = (0..header.len()).map(width).collect();
    let cell = |(column, text): (usize, &String)| match (header[column], widths[column]) {
        ("strategy" | "rank test", width) => format!("  {text:<width$}"),
        (_, width) => format!("  {text:>width$}"),
    };
    let line =
        |cells: &Vec<String>| String::from_iter(cells.iter().enumerate().map(cell)).trim_end().to_owned();
    lines.iter().map(|cells| line(cells) + "\n").collect()
}
