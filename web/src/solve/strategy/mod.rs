//! The strategy, as a preset, as a picture with forms, and as text. All of them edit the document's plan.

mod drawings;
mod formula;
mod member;
mod method;
mod modes;
mod moves;
mod neighbourhood;
mod ring_editor;
mod rounds;
mod synergy;
mod token;

use std::rc::Rc;

use kicktable_solver::{Plan, Strategy};
use yew::prelude::*;

use crate::forms::{Notation, presets};
use crate::state::{Action, use_dispatch, use_document};
use crate::ui::Select;

/// A callback that changes a copy of `value` and hands it to `onchange`.
fn editor<V: Clone + 'static, T>(
    value: &V,
    onchange: &Callback<V>,
    change: impl Fn(&mut V, T) + 'static,
) -> Callback<T> {
    let value = value.clone();
    onchange.reform(move |input| {
        let mut value = value.clone();
        change(&mut value, input);
        value
    })
}

struct Choice {
    name: AttrValue,
    help: AttrValue,
    plan: Plan,
}

fn choices() -> Vec<Choice> {
    let choice = |preset: crate::forms::Preset| {
        Some(Choice {
            plan: preset.notation.parse().ok()?,
            name: preset.name.into(),
            help: preset.help.into(),
        })
    };
    presets().into_iter().filter_map(choice).collect()
}

#[component]
pub(super) fn StrategyForm() -> Html {
    let (dispatch, document) = (use_dispatch(), use_document());
    let choices = use_memo((), |()| choices());
    let selected = choices.iter().position(|choice| choice.plan == document.plan);
    let choose = dispatch.callback({
        let choices = Rc::clone(&choices);
        move |place: usize| Action::SetPlan(choices[place].plan.clone())
    });
    let strategy = use_memo((document.term().clone(), document.weights(), document.plan.clone()), |_| {
        document.job().strategy()
    });
    let set_plan = use_callback(dispatch, |plan, dispatch| dispatch.send(Action::SetPlan(plan)));
    let write_out = set_plan.reform({
        let strategy = strategy.clone();
        move |_| Plan::Custom(Strategy::clone(&strategy))
    });
    html! {
        <section class="stack strategy" aria-label="Strategy">
            <div class="titled">
                <h2 class="eyebrow">{"Strategy"}</h2>
                <Select label="Preset" bare=true placeholder="Your own strategy" {selected} onchange={choose}
                    options={choices.iter().map(|choice| choice.name.clone()).collect::<Vec<_>>()} />
            </div>
            if let Some(place) = selected {
                <p class="help">{&choices[place].help}</p>
            }
            <ring_editor::RingEditor {strategy} />
            <div class="notation">
                <Notation<Plan> label="Notation" plan={document.plan.clone()} onchange={set_plan} />
                if !matches!(document.plan, Plan::Custom(_)) {
                    <button type="button" class="link-button" onclick={write_out}
                        title="Puts the ring that it stands for here in its place">{"Write it out"}</button>
                }
            </div>
        </section>
    }
}
