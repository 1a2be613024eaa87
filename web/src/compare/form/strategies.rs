//! The list of strategies to compare.

use kicktable_model::Formulation;
use kicktable_solver::Plan;
use yew::prelude::*;

use crate::compare::lab::use_lab;
use crate::compare::setup::{LINE_UPS, LineUp, paper_prefix};
use crate::forms::{Notation, presets};
use crate::state::use_document;
use crate::ui::{Icon, IconButton, Menu, MenuItem};

#[component]
pub(super) fn Strategies() -> Html {
    let (lab, document) = (use_lab(), use_document());
    let bench = lab.bench();
    let (plans, (fewest, most)) = (&bench.setup().plans, bench.mode.room());
    let grid = paper_prefix(plans);
    let line_up = |line_up: &LineUp| {
        let chosen = (line_up.plans)();
        (chosen.len() <= most).then(|| {
            let onclick = lab.edit(move |setup, _| {
                setup.plans.clone_from(&chosen);
                if paper_prefix(&chosen) > 0 {
                    setup.rules = Some(Formulation::Patat02.weights());
                }
            });
            html! { <MenuItem label={line_up.name} help={line_up.help} {onclick} /> }
        })
    };
    let addition = |label: &'static str, plan: Plan| {
        let (help, disabled) = (plan.to_string(), plans.contains(&plan));
        html! { <MenuItem {label} {help} {disabled} onclick={lab.edit(move |setup, _| setup.plans.push(plan.clone()))} /> }
    };
    // A half-typed strategy must not pass to a neighbour when the list changes.
    let entry = |(place, plan): (usize, &Plan)| {
        html! {
            <li key={format!("{} {place} {}", bench.mode.name(), plans.len())}>
                <span class="muted" aria-hidden="true">{place + 1}</span>
                <Notation label={format!("Strategy {}", place + 1)} plan={plan.clone()}
                    onchange={lab.edit(move |setup, plan| setup.plans[place] = plan)} />
                <IconButton icon={Icon::Close} label={format!("Remove strategy {}", place + 1)} disabled={plans.len() <= fewest}
                    onclick={lab.edit(move |setup, _| drop(setup.plans.remove(place)))} />
            </li>
        }
    };
    html! {
        <section class="stack contenders">
            <div class="row">
                <h2 class="eyebrow">{"Strategies"}</h2>
                <Menu class="push" label="Presets">{for LINE_UPS.iter().filter_map(line_up)}</Menu>
                <Menu label="Add" disabled={plans.len() >= most}>
                    {addition("The strategy in Solve", document.plan.clone())}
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
            <ol class="plain-list stack tight">{for plans.iter().enumerate().skip(grid).map(entry)}</ol>
        </section>
    }
}
