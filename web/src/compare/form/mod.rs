//! The settings at the side of the Compare view.

mod instances;
mod strategies;

use kicktable_model::Formulation;
use kicktable_solver::Budget;
use yew::prelude::*;

use super::lab::{Lab, use_lab};
use super::setup::{Mode, Setup, paper_prefix};
use crate::forms::RulesForm;
use crate::state::{Action, use_dispatch, use_document};
use crate::ui::{NumberField, Segmented};

const MOST_SECONDS: f64 = 86_400.0;
const FIRST_BUDGETS: [Budget; 2] = [Budget::Seconds(1.0), Budget::Evaluations(10_000_000)];

#[component]
pub(super) fn Form() -> Html {
    let (lab, dispatch, document) = (use_lab(), use_dispatch(), use_document());
    let (mode, papers_rules) = (lab.bench().mode, Formulation::Patat02.rules());
    let suggests_rules = paper_prefix(&lab.bench().setup().plans) > 0 && document.rules != papers_rules;
    html! {
        <aside class="sidebar" aria-label="Settings">
            <section class="stack">
                <Segmented label="Kind of comparison" options={Mode::ALL.map(|mode| mode.name().into()).to_vec()}
                    selected={mode as usize} onchange={lab.callback(|bench, place: usize| bench.show(Mode::ALL[place]))} />
                if mode == Mode::Race {
                    <p class="help">{"One run each on "}<strong>{document.title()}</strong>{"."}</p>
                } else {
                    <instances::Instances />
                }
            </section>
            <strategies::Strategies />
            {budget(&lab)}
            <section class="stack">
                <h2 class="eyebrow">{"Rules"}</h2>
                if suggests_rules {
                    <button type="button" class="button" onclick={dispatch.callback(move |_| Action::SetRules(papers_rules))}>
                        {"Use the paper's rules"}
                    </button>
                }
                <RulesForm />
            </section>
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
                help="Moves tried in each run. Results repeat exactly."
                onchange={lab.edit(|setup, count| setup.budget = Budget::Evaluations(count as u64))} />
        },
    };
    html! {
        <section class="stack">
            <div class="row">
                <h2 class="eyebrow">{"Budget"}</h2>
                <Segmented class="push" label="Kind of budget" options={vec!["Time".into(), "Moves".into()]}
                    selected={kind} onchange={set_kind} />
            </div>
            {amount}
            if !is_race {
                <NumberField class="inline" label="Runs" value={setup.runs as f64} min={1.0} max={Setup::MOST_RUNS as f64}
                    help="Seeds for each strategy. The rank test needs six or more."
                    onchange={lab.edit(|setup, runs| setup.runs = runs as usize)} />
            }
            <NumberField class="inline" label={if is_race { "Seed" } else { "First seed" }} value={setup.first_seed as f64}
                help="A seed gives every strategy the same start."
                onchange={lab.edit(|setup, seed| setup.first_seed = seed as u64)} />
        </section>
    }
}
