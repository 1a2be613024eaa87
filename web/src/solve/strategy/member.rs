//! The form of one runner or kicker: its method and moves, and the rest folded away.

use std::mem::discriminant;

use kicktable_search::methods::Accept;
use kicktable_search::{Method, Objective};
use yew::prelude::*;

use super::editor;
use super::method::MethodFields;
use super::modes::ModeFields;
use super::neighbourhood::{UnionWeights, chain_fields, is_total, move_fields, use_links};
use crate::chart::series_class;
use crate::forms::Member;
use crate::help::manual_link;
use crate::ui::{Checkbox, Icon, IconButton, NumberField, Select};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) place: usize,
    pub(super) member: Member,
    pub(super) onchange: Callback<Member>,
    pub(super) onearlier: Option<Callback<()>>,
    pub(super) onlater: Option<Callback<()>>,
    pub(super) onremove: Option<Callback<()>>,
    pub(super) onclose: Callback<()>,
}

/// A runner that becomes another runner keeps its moves, and so does a kicker.
fn with_method(member: &Member, method: Method) -> Member {
    if method.is_kicker() == member.method.is_kicker() {
        // One's own rule begins as the one in hand.
        let method = match (method, member.method.formula()) {
            (Method::Accept(accept), Some(limit)) => Method::Accept(Accept { limit, ..accept }),
            (method, _) => method,
        };
        Member { method, ..member.clone() }
    } else {
        Member::new(method)
    }
}

/// A synergy that the user never chose stays the default of whatever the member becomes, and a setting
/// that no longer applies goes.
fn revise(member: &mut Member, mut edited: Member) {
    let synergy = member.neighbourhood.synergy;
    if synergy == member.default_synergy() && synergy == edited.neighbourhood.synergy {
        edited.neighbourhood.synergy = edited.default_synergy();
    }
    let steps = &edited.neighbourhood.steps;
    let can_grow = |shortest: &usize| *shortest < steps.len() && is_total(&edited.neighbourhood);
    edited.neighbourhood.shortest = edited.neighbourhood.shortest.filter(can_grow);
    edited.adapts &= edited.can_adapt();
    *member = edited;
}

#[component]
pub(super) fn MemberForm(props: &Props) -> Html {
    let Props { place, member, onchange, .. } = props;
    let onchange = &editor(member, onchange, revise);
    let methods = Method::defaults();
    let selected = methods.iter().position(|method| discriminant(method) == discriminant(&member.method));
    let options: Vec<AttrValue> = methods.iter().map(|method| method.name().into()).collect();
    let choose = editor(member, onchange, move |member, place: usize| {
        *member = with_method(member, methods[place].clone());
    });
    let button = |icon, label: &'static str, action: &Option<Callback<()>>| {
        let onclick = action.clone().unwrap_or_default().reform(|_| ());
        html! { <IconButton {icon} {label} disabled={action.is_none()} {onclick} /> }
    };
    let set_neighbourhood = editor(member, onchange, |member, moves| member.neighbourhood = moves);
    let hard_weight = match member.objective {
        Objective::Weighted(weight) => Some(weight as f64),
        Objective::Feasibility => None,
    };
    let set_feasibility = editor(member, onchange, |member, only| {
        member.objective = if only { Objective::Feasibility } else { Objective::PAPER };
    });
    let (is_kicker, links) =
        (member.method.is_kicker(), use_links(&member.neighbourhood, &set_neighbourhood));
    // A kick is its chain. Most runners have none.
    let chain = chain_fields(&links, is_kicker);
    let (own_chain, folded_chain) = if is_kicker { (Some(chain), None) } else { (None, Some(chain)) };
    html! {
        <div class={classes!("member", "stack", series_class(place + 1))} role="group" aria-label={format!("Member {}", place + 1)}>
            <div class="member-head">
                <Select label="Method" bare=true {options} {selected} onchange={choose} />
                {button(Icon::Up, "Move earlier", &props.onearlier)}
                {button(Icon::Down, "Move later", &props.onlater)}
                {button(Icon::Bin, "Remove", &props.onremove)}
                <IconButton icon={Icon::Close} label="Close the form" onclick={props.onclose.reform(|_| ())} />
            </div>
            <p class="help">{member.method.help()}</p>
            {move_fields(&links)}
            {own_chain}
            <MethodFields method={member.method.clone()}
                onchange={editor(member, onchange, |member, method| member.method = method)} />
            <details>
                <summary>{"Settings"}</summary>
                <div class="stack">
                    {folded_chain}
                    <UnionWeights neighbourhood={member.neighbourhood.clone()} onchange={set_neighbourhood} />
                    if member.can_adapt() {
                        <Checkbox label="Let the weights adapt" checked={member.adapts}
                            help="A move that has lately gained is drawn more often."
                            onchange={editor(member, onchange, |member, adapts| member.adapts = adapts)} />
                    }
                    <ModeFields member={member.clone()} onchange={editor(member, onchange, |member, modes| member.modes = modes)} />
                    <NumberField class="inline" label="Violation weight" value={hard_weight} min={1.0}
                        disabled={hard_weight.is_none()} help="It counts each hard violation as this much cost."
                        onchange={editor(member, onchange, |member, weight| {
                            member.objective = Objective::Weighted(weight as i64);
                        })} />
                    <Checkbox label="Count only hard violations" checked={hard_weight.is_none()}
                        help="It hands on the token when none is left." onchange={set_feasibility} />
                    <NumberField class="inline" label="Budget share (%)" value={f64::from(member.share)} min={1.0}
                        max={100.0} help="The most that one turn may take of the budget then left."
                        onchange={editor(member, onchange, |member, share| member.share = share as u32)} />
                    <p class="help">{"The manual explains "}{manual_link("strategies.html#runners-and-kickers", "each method")}{" and "}{manual_link("strategies.html#modes", "Reweigh, Defer and Zones")}{"."}</p>
                </div>
            </details>
        </div>
    }
}
