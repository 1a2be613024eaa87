//! The modes of a runner or kicker.

use kicktable_engine::Kind;
use kicktable_search::{Basic, Method, Mode, Modes};
use yew::prelude::*;

use crate::forms::Member;
use crate::ui::{Checkbox, NumberField};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) member: Member,
    pub(super) onchange: Callback<Modes>,
}

/// Only those that do something for the method are offered.
fn applies(mode: Mode, method: &Method) -> bool {
    match mode {
        Mode::Zones => matches!(method, Method::Annealing(_)),
        Mode::Reweigh | Mode::Defer => !method.is_kicker(),
    }
}

#[component]
pub(super) fn ModeFields(Props { member, onchange }: &Props) -> Html {
    let modes = member.modes;
    let offered = Kind::MODES.iter().filter(|(mode, _)| modes.has(*mode) || applies(*mode, &member.method));
    html! {
        <div class="stack">
            for &(mode, help) in offered {
                <Checkbox label={mode.name()} {help} checked={modes.has(mode)}
                    onchange={onchange.reform(move |is_on| modes.with(mode, u32::from(is_on)))} />
                if mode == Mode::Reweigh && modes.has(mode) {
                    <NumberField class="inline" label="Weight of Reweigh" value={f64::from(modes.weight(mode))}
                        min={1.0} max={f64::from(u32::MAX)} help="How often it is drawn, beside the weights of the moves."
                        onchange={onchange.reform(move |weight| modes.with(mode, weight as u32))} />
                }
            }
        </div>
    }
}
