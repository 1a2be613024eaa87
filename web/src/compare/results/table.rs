//! Each strategy's figures on one instance, and its runs.

use std::rc::Rc;

use kicktable_experiment::{Comparison, Finding, Trial, advice};
use yew::prelude::*;

use super::{NOTHING, comparisons, header, percent};
use crate::compare::study::Cell;
use crate::ui::{Icon, format};

const COLUMNS: [&str; 7] = ["Feasible", "Best", "Mean", "Std. dev.", "Δ best", "Δ mean", "Rank test"];
const NOTE: &str = "Mean and deviation are over feasible runs, and Δ is the change from the baseline. The rank test \
                    pairs all runs by seed, and its p is corrected for the number of comparisons in this table. \
                    About one table in twenty would show a finding by chance.";

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) names: Vec<AttrValue>,
    pub(super) cells: Vec<Rc<Cell>>,
    /// For each strategy, the place of its baseline.
    pub(super) baselines: Vec<usize>,
    pub(super) onopen: Callback<Trial>,
}

#[component]
pub(super) fn Table(Props { names, cells, baselines, onopen }: &Props) -> Html {
    let comparisons = comparisons(cells, baselines);
    let row = |(place, &baseline): (usize, &usize)| {
        html! {
            <Row name={&names[place]} cell={&cells[place]} comparison={comparisons[place]} {onopen}
                baseline={(baseline != place).then(|| names[baseline].clone())} />
        }
    };
    html! {
        <>
            <div class="scrolls">
                <table class="table compact">
                    {header(&COLUMNS)}
                    <tbody>{for baselines.iter().enumerate().map(row)}</tbody>
                </table>
            </div>
            <p class="help">{NOTE}{advice(&comparisons).map(|advice| format!(" {advice}"))}</p>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    name: AttrValue,
    cell: Rc<Cell>,
    /// Its name. The baseline itself has none.
    baseline: Option<AttrValue>,
    comparison: Option<Comparison>,
    onopen: Callback<Trial>,
}

#[component]
fn Row(RowProps { name, cell, baseline, comparison, onopen }: &RowProps) -> Html {
    let is_open = use_state_eq(|| false);
    let (summary, comparison) = (&cell.summary, *comparison);
    let decimal = |value: Option<f64>| value.map_or(NOTHING.into(), |value| format!("{value:.1}"));
    let toggle = Callback::from({
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    });
    html! {
        <>
            <tr>
                <th scope="row">
                    <button type="button" class="unfold" title="Show its runs" aria-expanded={is_open.to_string()} onclick={toggle}>
                        {Icon::Down.html()}<code>{name}</code>
                    </button>
                </th>
                <td class="number">{format!("{} of {}", summary.feasible_runs(), summary.runs())}</td>
                <td class="number">{best_run(cell, summary.best().map(|best| format::Costs::WHOLE.score(best)), onopen)}</td>
                <td class="number">{decimal(summary.cost.map(|cost| cost.mean))}</td>
                <td class="number">{decimal(summary.cost.and_then(|cost| cost.deviation))}</td>
                <td class="number">{percent(comparison.and_then(|comparison| comparison.best_change))}</td>
                <td class="number">{percent(comparison.and_then(|comparison| comparison.mean_change))}</td>
                <td class={classes!("number", "verdict", tone(comparison))}
                    title={baseline.as_ref().map(|name| format!("Against {name}"))}>
                    {comparison.map_or_else(|| if baseline.is_some() { NOTHING } else { "baseline" }.into(), |one| one.verdict())}
                </td>
            </tr>
            if *is_open {
                <tr>
                    <td colspan={(COLUMNS.len() + 1).to_string()}>
                        <div class="row">
                            for &(trial, outcome) in &cell.runs {
                                <button type="button" class="button small" onclick={onopen.reform(move |_| trial)}>
                                    {format!("Seed {}: {}", trial.seed, format::Costs::WHOLE.score(outcome.score))}
                                </button>
                            }
                            <span class="help">
                                {if cell.runs.is_empty() { "No run has finished." } else { "Each opens in Solve." }}
                            </span>
                        </div>
                    </td>
                </tr>
            }
        </>
    }
}

/// A figure that opens the cell's best run.
pub(super) fn best_run(cell: &Cell, figure: Option<String>, onopen: &Callback<Trial>) -> Html {
    let Some((trial, figure)) = cell.best_run().zip(figure) else { return html! { {NOTHING} } };
    html! {
        <button type="button" class="run-link" title={format!("Open the best run, seed {}, in Solve", trial.seed)}
            onclick={onopen.reform(move |_| trial)}>
            {figure}
        </button>
    }
}

/// The class that colours what the rank test found.
pub(super) fn tone(comparison: Option<Comparison>) -> &'static str {
    match comparison.map(|comparison| comparison.finding) {
        Some(Finding::Better) => "good",
        Some(Finding::Worse) => "bad",
        _ => "muted",
    }
}
