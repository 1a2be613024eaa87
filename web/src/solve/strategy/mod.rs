//! The strategy, as a preset, as text and as forms. All three edit the document's plan.

mod keys;
mod member;
mod method;
mod modes;
mod neighbourhood;

use std::rc::Rc;

use kicktable_search::Method;
use kicktable_solver::{Plan, Strategy};
use member::MemberCard;
use yew::prelude::*;

use crate::forms::{Member, Notation, presets};
use crate::state::{Action, Notice, use_dispatch, use_document};
use crate::ui::{Checkbox, Icon, NumberField, Select, Tone};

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
    let set_plan = use_callback(dispatch, |plan, dispatch| dispatch.send(Action::SetPlan(plan)));
    html! {
        <>
            <Select label="Preset" bare=true placeholder="Your own strategy" {selected} onchange={choose}
                options={choices.iter().map(|choice| choice.name.clone()).collect::<Vec<_>>()}
                help={selected.map(|place| choices[place].help.clone())} />
            <Notation label="Notation" plan={document.plan.clone()} onchange={set_plan} />
            if let Plan::Custom(strategy) = &document.plan {
                <Ring strategy={strategy.clone()} />
            } else {
                <Resolved />
            }
        </>
    }
}

/// What `auto` stands for on this instance.
#[component]
fn Resolved() -> Html {
    let (dispatch, document) = (use_dispatch(), use_document());
    let strategy = use_memo((document.term().clone(), document.weights(), document.plan.clone()), |_| {
        document.job().strategy()
    });
    let text = strategy.to_string();
    let onclick = dispatch.callback(move |_| Action::SetPlan(Plan::Custom(Strategy::clone(&strategy))));
    html! {
        <details>
            <summary>{"What it runs here"}</summary>
            <div class="stack">
                <code class="expression" data-testid="auto-expression">{text}</code>
                <button type="button" class="button" {onclick}>{"Edit this expression"}</button>
            </div>
        </details>
    }
}

#[derive(PartialEq, Properties)]
struct RingProps {
    strategy: Strategy,
}

#[component]
fn Ring(RingProps { strategy }: &RingProps) -> Html {
    let dispatch = use_dispatch();
    let onchange = dispatch.callback(|strategy: Strategy| match strategy.validate() {
        Ok(()) => Action::SetPlan(Plan::Custom(strategy)),
        Err(reason) => Action::Notify(Notice::new(Tone::Warning, format!("Not changed: {reason}."))),
    });
    let (count, keys) = (strategy.members.len(), use_mut_ref(keys::Keys::default));
    let keys = keys.borrow_mut().follow(&strategy.members);
    let card = |(place, member): (usize, &Member)| {
        let swap_with =
            |other: usize| editor(strategy, &onchange, move |ring, ()| ring.members.swap(place, other));
        let remove = editor(strategy, &onchange, move |ring, ()| drop(ring.members.remove(place)));
        html! {
            <MemberCard key={keys[place]} {place} member={member.clone()}
                onchange={editor(strategy, &onchange, move |ring, member| ring.members[place] = member)}
                onearlier={place.checked_sub(1).map(swap_with)}
                onlater={(place + 1 < count).then(|| swap_with(place + 1))}
                onremove={(count > 1).then_some(remove)} />
        }
    };
    let add = |label: &'static str, kicker: bool| {
        let method = Method::defaults().into_iter().find(|method| method.is_kicker() == kicker);
        let onclick =
            editor(strategy, &onchange, move |ring, _| ring.members.extend(method.clone().map(Member::new)));
        html! { <button type="button" class="button" {onclick}>{Icon::Add.html()}{label}</button> }
    };
    html! {
        <>
            <ol class="plain-list ring" aria-label="Runners and kickers">
                {for strategy.members.iter().enumerate().map(card)}
            </ol>
            <div class="columns">{add("Add runner", false)}{add("Add kicker", true)}</div>
            <NumberField class="inline" label="Idle rounds" value={f64::from(strategy.rounds)} min={1.0}
                max={f64::from(u32::MAX)} help="The ring ends after this many rounds without a new best."
                onchange={editor(strategy, &onchange, |ring, rounds| ring.rounds = rounds as u32)} />
            <Checkbox label="Begin again while budget is left" checked={strategy.restarts}
                help="Each new attempt has its own random timetable."
                onchange={editor(strategy, &onchange, |ring, restarts| ring.restarts = restarts)} />
        </>
    }
}
