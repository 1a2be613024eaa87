//! The summary of an experiment as text: a table for each instance, and one for them all.

use std::collections::BTreeMap;

use kicktable_solver::Plan;
use kicktable_solver::experiment::{Conditions, Outcome, Summary, Trial, baseline_of};

use crate::options;

const NOTHING: &str = "-";
const NOTE: &str =
    "Costs are those of feasible runs. The rank test takes every run, and judges at the 5% level.";

#[derive(clap::Args)]
pub(super) struct BaselineFlag {
    /// Measure every strategy against this one [default: the same without its kickers, or the first]
    #[arg(long, value_name = "EXPR")]
    baseline: Option<String>,
}

impl BaselineFlag {
    pub(super) fn among(&self, plans: &[Plan]) -> Result<Option<usize>, String> {
        let place = |text: &String| {
            let wanted = options::plan(text)?;
            let place = plans.iter().position(|plan| *plan == wanted);
            place.ok_or_else(|| format!("the baseline {wanted} is none of the experiment's strategies"))
        };
        self.baseline.as_ref().map(place).transpose()
    }
}

pub(super) struct Tables<'a> {
    pub(super) instances: &'a [&'a str],
    pub(super) plans: &'a [Plan],
    pub(super) baseline: Option<usize>,
}

impl Tables<'_> {
    pub(super) fn text(&self, conditions: &Conditions, outcomes: &BTreeMap<Trial, Outcome>) -> String {
        let summary = |subject, plan| {
            let cell = Trial { subject, plan, seed: 0 }..=Trial { subject, plan, seed: u64::MAX };
            Summary::of(&Vec::from_iter(outcomes.range(cell).map(|(_, outcome)| *outcome)))
        };
        let summaries: Vec<Vec<_>> = (0..self.instances.len())
            .map(|subject| (0..self.plans.len()).map(|plan| summary(subject, plan)).collect())
            .collect();
        let Conditions { budget, rules } = conditions;
        let mut parts = vec![format!("Runs: {}, of {budget} each, under {rules}\n", outcomes.len())];
        let begun =
            self.instances.iter().zip(&summaries).filter(|(_, row)| row.iter().any(|cell| cell.runs() > 0));
        parts.extend(begun.map(|(name, summaries)| format!("{name}\n{}", self.of_instance(summaries))));
        parts.extend((summaries.len() > 1).then(|| format!("All instances\n{}", self.of_all(&summaries))));
        parts.push(format!("{NOTE}\n"));
        parts.join("\n")
    }

    fn of_instance(&self, summaries: &[Summary]) -> String {
        let header = "#|strategy|feasible|best|mean|sd|evaluations/s|feasible by|vs|best|mean|rank test";
        let line = |(place, summary): (usize, &Summary)| {
            let baseline = self.baseline.unwrap_or_else(|| baseline_of(self.plans, place));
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
            if let Some(comparison) =
                (baseline != place).then(|| summary.against(&summaries[baseline])).flatten()
            {
                let change =
                    |change: Option<f64>| change.map_or(NOTHING.into(), |change| format!("{change:+.1}%"));
                let (best, mean) = (change(comparison.best_change), change(comparison.mean_change));
                cells.extend([format!("#{}", baseline + 1), best, mean, comparison.verdict()]);
            }
            cells
        };
        aligned(
            header,
            summaries.iter().enumerate().filter(|(_, summary)| summary.runs() > 0).map(line).collect(),
        )
    }

    /// Means over the instances, which a strategy has only if it has the figure on each of them.
    fn of_all(&self, summaries: &[Vec<Summary>]) -> String {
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
            cells
        };
        aligned("#|strategy|feasible|best|mean|evaluations/s", (0..self.plans.len()).map(line).collect())
    }

    fn opening(&self, place: usize, feasible: usize, runs: usize) -> Vec<String> {
        vec![(place + 1).to_string(), self.plans[place].to_string(), format!("{feasible}/{runs}")]
    }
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
