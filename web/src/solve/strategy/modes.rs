//! The modes of a runner or kicker.

use kicktable_engine::Kind;
use kicktable_search::{Basic, Mode, Modes};
use yew::prelude::*;

use crate::ui::NumberField;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) modes: Modes,
    pub(super) onchange: Callback<Modes>,
}

#[component]
pub(super) fn ModeFields(Props { modes, onchange }: &Props) -> Html {
    let modes = *modes;
    let toggle = |&(mode, help): &(Mode, &'static str)| {
        let onclick = onchange.reform(move |_| modes.with(mode, u32::from(!modes.has(mode))));
        html! {
            <button type="button" class="button small" aria-pressed={modes.has(mode).to_string()} title={help} {onclick}>
                {mode.name()}
            </button>
        }
    };
    html! {
        <fieldset class="field">
            <legend>{"Modes"}</legend>
            <div class="kinds">{for Kind::MODES.iter().map(toggle)}</div>
            for (mode, help) in Kind::MODES.iter().filter(|(mode, _)| modes.has(*mode)) {
                <p class="help">{format!("{}: {help}", mode.symbol())}</p>
            }
            if modes.has(Mode::Reweigh) {
                <NumberField class="inline" label="Weight of Reweigh" value={f64::from(modes.weight(Mode::Reweigh))}
                    min={1.0} max={f64::from(u32::MAX)} help="How often it is drawn, beside the weights of the moves."
                    onchange={onchange.reform(move |weight| modes.with(Mode::Reweigh, weight as u32))} />
            }
        </fieldset>
    }
}
