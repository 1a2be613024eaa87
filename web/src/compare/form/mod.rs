//! The settings at the side of the Compare view.

mod files;
mod instances;
mod picker;
mod rules;
mod strategies;

use kicktable_experiment::runs_needed;
use kicktable_solver::Budget;
use yew::prelude::*;

use super::lab::{Lab, use_lab};
use super::setup::{Mode, Setup};
use crate::state::use_document;
use crate::ui::{Checkbox, NumberField, Segmented};

const MOST_SECONDS: f64 = 86_400.0;
const FIRST_BUDGETS: [Budget; 2] = [Budget::Seconds(1.0), Budget::Evaluations(10_000_000)];

#[component]
pub(super) fn Form() -> Html {
    let (lab, document) = (use_lab(), use_document());
    let (mode, shows_files) = (lab.bench().mode, lab.bench().shows_files);
    let options =
        Vec::from_iter(Mode::ALL.map(Mode::name).into_iter().chain(["Results"]).map(AttrValue::from));
    let onchange = lab.callback(|bench, place: usize| match Mode::ALL.get(place) {
        Some(&mode) => bench.show(mode),
        None => bench.show_files(),
    });
    html! {
        <aside class="sidebar" aria-label="Settings">
            <section class="stack">
                <Segmented label="Kind of comparison" {options} {onchange}
                    selected={if shows_files { Mode::ALL.len() } else { mode as usize }} />
                if shows_files {
                    <files::Files />
                } else if mode == Mode::Race {
                    <p class="help">{"One run each on "}<strong>{document.title()}</strong>{"."}</p>
                } else {
                    <instances::Instances />
                }
            </section>
            if !shows_files {
                <strategies::Strategies />
                {budget(&lab)}
                <rules::StudyRules />
            }
        </aside>
    }
}

fn budget(lab: &Lab) -> Html {
    let bench = lab.bench();
    let (setup, is_race) = (bench.setup(), bench.mode == Mode::Race);
    let kind = usize::from(matches!(setup.budget, Budget::Evaluations(_)));
    let set_kind = lab.edit(move |setup, chosen: usize| {
        if chosen != kind {
            setup.budget = FIRST_BUDGETS[chosen];
        }
    });
    let amount = match setup.budget {
        Budget::Seconds(seconds) => html! {
            <NumberField class="inline" label="Time limit (s)" value={seconds} min={0.01} max={MOST_SECONDS} fractions=true
                help="The time that each run gets."
                onchange={lab.edit(|setup, seconds| setup.budget = Budget::Seconds(seconds))} />
        },
        Budget::Evaluations(count) => html! {
            <NumberField class="inline" label="Evaluations" value={count as f64} min={1.0}
                help="For each run. Results repeat exactly."
                onchange={lab.edit(|setup, count| setup.budget = Budget::Evaluations(count as u64))} />
        },
    };
    let needed = runs_needed(&setup.plans())
        .filter(|_| !setup.is_racing)
        .map(|runs| format!(" For these, the rank test needs at least {runs}."));
    html! {
        <section class="stack">
            <div class="row">
                <h2 class="eyebrow">{"Budget"}</h2>
                <Segmented class="push" label="Kind of budget" options={vec!["Time".into(), "Evaluations".into()]}
                    selected={kind} onchange={set_kind} />
            </div>
            {amount}
            if !is_race {
                <NumberField class="inline" label="Runs" value={setup.runs as f64} min={1.0} max={Setup::MOST_RUNS as f64}
                    help={format!("Seeds for each strategy.{}", needed.unwrap_or_default())}
                    onchange={lab.edit(|setup, runs| setup.runs = runs as usize)} />
                <Checkbox label="Racing" checked={setup.is_racing}
                    help="Half the seeds drop what is beaten and choose the best. The other half confirm it."
                    onchange={lab.edit(|setup, is_racing| setup.is_racing = is_racing)} />
            }
            <NumberField class="inline" label={if is_race { "Seed" } else { "First seed" }} value={setup.first_seed as f64}
                help="A seed gives every strategy the same start."
                onchange={lab.edit(|setup, seed| setup.first_seed = seed as u64)} />
        </section>
    }
}
