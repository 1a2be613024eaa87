//! Each strategy's figures on one instance, and its runs.

use std::rc::Rc;

use kicktable_experiment::{Cell, Comparison, Finding, Outcome, Report, Trial, advice};
use yew::prelude::*;

use super::{NOTHING, Opener, header, percent};
use crate::ui::{Icon, format};

/// Files can hold more strategies and runs than a page can list.
const MOST_LISTED: usize = 200;
const COLUMNS: [&str; 7] = ["Feasible", "Best", "Mean", "Std. dev.", "Δ best", "Δ mean", "Rank test"];
const NOTE: &str = "Mean and deviation are over feasible runs, and Δ is the change from the baseline. The rank test \
                    pairs all runs by seed, and its p is corrected for the number of comparisons in this table. \
                    About one table in twenty would show a finding by chance.";

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) report: Rc<Report>,
    pub(super) instance: usize,
    pub(super) baseline: Option<usize>,
    pub(super) onopen: Opener,
}

#[component]
pub(super) fn Table(Props { report, instance, baseline, onopen }: &Props) -> Html {
    let (results, comparisons) = (&report.results, report.comparisons(*instance, *baseline));
    let baselines = results.baselines(*baseline);
    let name = |place: usize| AttrValue::from(results.strategies[place].name.clone());
    let row = |(place, &baseline): (usize, &usize)| {
        html! {
            <Row name={name(place)} cell={&results.cells(*instance)[place]} comparison={comparisons[place]}
                baseline={(baseline != place).then(|| name(baseline))} onopen={onopen.clone()} />
        }
    };
    html! {
        <>
            <div class="scrolls">
                <table class="table compact">
                    {header(&COLUMNS)}
                    <tbody>{for baselines.iter().enumerate().take(MOST_LISTED).map(row)}</tbody>
                </table>
            </div>
            <p class="help">{NOTE}{advice(&comparisons).map(|advice| format!(" {advice}"))}</p>
            {rest(baselines.len())}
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
    onopen: Opener,
}

#[component]
fn Row(RowProps { name, cell, baseline, comparison, onopen }: &RowProps) -> Html {
    let is_open = use_state_eq(|| false);
    let (summary, comparison) = (cell.summary(), *comparison);
    let run = |&(trial, outcome): &(Trial, Outcome)| {
        let words = format!("Seed {}: {}", trial.seed, format::Costs::WHOLE.score(outcome.score));
        match onopen {
            Some(onopen) => {
                html! { <button type="button" class="button small" onclick={onopen.reform(move |_| trial)}>{words}</button> }
            }
            None => html! { <span class="seed">{words}</span> },
        }
    };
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
                            {for cell.runs.iter().take(MOST_LISTED).map(run)}
                            {rest(cell.runs.len())}
                            if cell.runs.is_empty() {
                                <span class="help">{"No run has finished."}</span>
                            } else if onopen.is_some() {
                                <span class="help">{"Each opens in Solve."}</span>
                            }
                        </div>
                    </td>
                </tr>
            }
        </>
    }
}

fn rest(all: usize) -> Option<Html> {
    (all > MOST_LISTED)
        .then(|| html! { <span class="help">{format!("These are the first {MOST_LISTED} of {all}.")}</span> })
}

/// A figure that opens the cell's best run.
pub(super) fn best_run(cell: &Cell, figure: Option<String>, onopen: &Opener) -> Html {
    let Some((trial, figure)) = cell.best_run().zip(figure) else { return html! { {NOTHING} } };
    let Some(onopen) = onopen else { return html! { {figure} } };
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
