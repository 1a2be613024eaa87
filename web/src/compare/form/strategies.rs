//! The list of strategies to compare.

use kicktable_experiment::Sweep;
use kicktable_model::Formulation;
use yew::prelude::*;

use crate::compare::lab::use_lab;
use crate::compare::setup::{LINE_UPS, LineUp, paper_prefix, size};
use crate::forms::{Notation, presets};
use crate::state::use_document;
use crate::ui::{Icon, IconButton, Menu, MenuItem};

#[component]
pub(super) fn Strategies() -> Html {
    let (lab, document) = (use_lab(), use_document());
    let bench = lab.bench();
    let (sweeps, (fewest, most)) = (&bench.setup().strategies, bench.mode.room());
    let grid = paper_prefix(sweeps);
    let line_up = |line_up: &LineUp| {
        let chosen = (line_up.strategies)();
        (size(&chosen) <= most).then(|| {
            let onclick = lab.edit(move |setup, _| {
                setup.strategies.clone_from(&chosen);
                if paper_prefix(&chosen) > 0 {
                    setup.rules = Some(Formulation::Patat02.weights());
                }
            });
            html! { <MenuItem label={line_up.name} help={line_up.help} {onclick} /> }
        })
    };
    let addition = |label: &'static str, sweep: Sweep| {
        let (help, disabled) = (sweep.to_string(), sweeps.contains(&sweep));
        html! { <MenuItem {label} {help} {disabled} onclick={lab.edit(move |setup, _| setup.strategies.push(sweep.clone()))} /> }
    };
    // A half-typed strategy must not pass to a neighbour when the list changes.
    let entry = |(place, sweep): (usize, &Sweep)| {
        html! {
            <li key={format!("{} {place} {}", bench.mode.name(), sweeps.len())}>
                <span class="muted" aria-hidden="true">{place + 1}</span>
                <Notation<Sweep> label={format!("Strategy {}", place + 1)} plan={sweep.clone()}
                    onchange={lab.edit(move |setup, sweep| setup.strategies[place] = sweep)} />
                <IconButton icon={Icon::Close} label={format!("Remove strategy {}", place + 1)} disabled={size(sweeps) - sweep.plans().len() < fewest}
                    onclick={lab.edit(move |setup, _| drop(setup.strategies.remove(place)))} />
                if sweep.plans().len() > 1 {
                    <p class="help">{format!("A sweep of {} strategies.", sweep.plans().len())}</p>
                }
            </li>
        }
    };
    html! {
        <section class="stack contenders">
            <div class="row">
                <h2 class="eyebrow">{"Strategies"}</h2>
                <Menu class="push" label="Presets">{for LINE_UPS.iter().filter_map(line_up)}</Menu>
                <Menu label="Add" disabled={size(sweeps) >= most}>
                    {addition("The strategy in Solve", document.plan.clone().into())}
                    <hr />
                    {for presets().into_iter().filter_map(|preset| Some(addition(preset.name, preset.notation.parse().ok()?)))}
                </Menu>
            </div>
            if grid > 0 {
                <p class="expression">
                    {"The paper's 42: hill climbing and tabu search on a union, a composition and a ring, \
                      each alone and with six kickers."}
                </p>
            }
            <ol class="plain-list stack tight">{for sweeps.iter().enumerate().skip(grid).map(entry)}</ol>
            if size(sweeps) == sweeps.len() && grid == 0 {
                <p class="help">{"Braces sweep a setting, as in "}<code>{"TS(T+R, tenure={5,10,20})"}</code>{"."}</p>
            }
        </section>
    }
}
