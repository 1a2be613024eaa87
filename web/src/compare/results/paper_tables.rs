//! The paper's grid, laid out like its Tables 2 to 4.

use std::ops::Range;
use std::rc::Rc;

use kicktable_experiment::paper::{KICKERS, RUNNERS, place};
use kicktable_experiment::{Cell, Comparison, Finding, Report};
use yew::prelude::*;

use super::table::{best_run, tone};
use super::{Opener, percent};
use crate::ui::Segmented;

/// The runners of each method, with the title of their table of kicks.
const METHODS: [(Range<usize>, &str); 2] =
    [(0..3, "Table 3. Hill climbing with kicks"), (3..6, "Table 4. Tabu search with kicks")];
/// Each takes 14 rows.
const MOST_INSTANCES: usize = 24;
const KEY: &str = "b2 and b3 are best kicks of that length, * marks relaxed synergy, and r10 and r20 are random kicks. \
                   A change is from the same runner in Table 2, and † marks one that passes the rank test, which for \
                   so many comparisons takes at least 11 runs. The lowest cost of an instance in a table is bold, \
                   and “clash” means that no run was feasible.";

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) report: Rc<Report>,
    pub(super) onopen: Opener,
}

#[component]
pub(super) fn PaperTables(props: &Props) -> Html {
    let by_mean = use_state_eq(|| false);
    let kickers: Vec<_> = (0..KICKERS.len()).map(Some).collect();
    let instances = props.report.results.instances.len();
    let compared: Vec<_> =
        (0..instances.min(MOST_INSTANCES)).map(|one| props.report.comparisons(one, None)).collect();
    let plain = METHODS.map(|(runners, _)| table(props, &compared, runners, &[None], *by_mean));
    let kicked =
        METHODS.map(|(runners, title)| (title, table(props, &compared, runners, &kickers, *by_mean)));
    html! {
        <section class="card stack paper" aria-label="The paper's tables">
            <div class="row">
                <h2>{"The paper's tables"}</h2>
                <Segmented class="push" label="Figure" options={vec!["Best cost".into(), "Mean cost".into()]}
                    selected={usize::from(*by_mean)} onchange={move |place| by_mean.set(place == 1)} />
            </div>
            <h3>{"Table 2. Without kicks"}</h3>
            <div class="paper-pair">{for plain}</div>
            <div class="paper-pair">
                for (title, table) in kicked {
                    <div class="stack"><h3>{title}</h3>{table}</div>
                }
            </div>
            <p class="help">
                {KEY}
                {props.onopen.is_some().then_some(" A click opens the best run.")}
                {(instances > MOST_INSTANCES).then(|| format!(" These are the first {MOST_INSTANCES} instances."))}
            </p>
        </section>
    }
}

fn cost(cell: &Cell, by_mean: bool) -> Option<f64> {
    cell.summary().cost.map(|cost| if by_mean { cost.mean } else { cost.quartiles[0] })
}

fn table(
    props: &Props,
    compared: &[Vec<Option<Comparison>>],
    runners: Range<usize>,
    kickers: &[Option<usize>],
    by_mean: bool,
) -> Html {
    let body = |subject: usize| {
        let (instance, cells) =
            (&props.report.results.instances[subject].name, props.report.results.cells(subject));
        let places =
            kickers.iter().flat_map(|&kicker| runners.clone().map(move |runner| place(runner, kicker)));
        let lowest = places.filter_map(|place| cost(&cells[place], by_mean)).reduce(f64::min);
        let entry = |runner, kicker: Option<usize>| {
            let (cell, comparison) =
                (cells[place(runner, kicker)].clone(), compared[subject][place(runner, kicker)]);
            let is_lowest = lowest.is_some() && cost(&cell, by_mean) == lowest;
            html! { <Entry {cell} has_kick={kicker.is_some()} {comparison} {by_mean} {is_lowest} onopen={props.onopen.clone()} /> }
        };
        let row = |(line, &kicker): (usize, &Option<usize>)| {
            html! {
                <tr>
                    if line == 0 {
                        <th scope="rowgroup" rowspan={kickers.len().to_string()}>{instance}</th>
                    }
                    if let Some(kicker) = kicker {
                        <th scope="row" title={KICKERS[kicker].1}>{KICKERS[kicker].0}</th>
                    }
                    {for runners.clone().map(|runner| entry(runner, kicker))}
                </tr>
            }
        };
        html! { <tbody>{for kickers.iter().enumerate().map(row)}</tbody> }
    };
    let has_kicks = kickers[0].is_some();
    html! {
        <div class="scrolls" tabindex="0">
            <table class="table compact">
                <thead>
                    <tr>
                        <th scope="col">{"Instance"}</th>
                        if has_kicks {
                            <th scope="col">{"Kick"}</th>
                        }
                        for runner in &RUNNERS[runners.clone()] {
                            <th scope="col" class="number" colspan={if has_kicks { "2" } else { "1" }}>
                                {runner.replace('+', "⊕").replace('*', "⊗").replace(" > ", "▷")}
                            </th>
                        }
                    </tr>
                </thead>
                {for (0..compared.len()).map(body)}
            </table>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct EntryProps {
    cell: Rc<Cell>,
    has_kick: bool,
    comparison: Option<Comparison>,
    by_mean: bool,
    is_lowest: bool,
    onopen: Opener,
}

#[component]
fn Entry(EntryProps { cell, has_kick, comparison, by_mean, is_lowest, onopen }: &EntryProps) -> Html {
    let decimals = usize::from(*by_mean);
    let figure = cost(cell, *by_mean).map_or("clash".into(), |cost| format!("{cost:.decimals$}"));
    let comparison = *comparison;
    let change = comparison.and_then(|one| if *by_mean { one.mean_change } else { one.best_change });
    let is_real = comparison.is_some_and(|one| matches!(one.finding, Finding::Better | Finding::Worse));
    html! {
        <>
            <td class={classes!("number", is_lowest.then_some("leader"))}>{best_run(cell, Some(figure), onopen)}</td>
            if *has_kick {
                <td class={classes!("number", "change", tone(comparison))} title={comparison.map(|one| one.verdict())}>
                    {is_real.then_some("† ")}{comparison.map(|_| percent(change))}
                </td>
            }
        </>
    }
}
