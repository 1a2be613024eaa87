//! Which moves may follow one another in a chain.

use std::mem::discriminant;

use kicktable_engine::Kind;
use kicktable_search::{Basic, Features, Synergy};
use yew::prelude::*;

use crate::ui::Select;

fn synergies() -> [(Synergy, &'static str, &'static str); 5] {
    [
        (Synergy::Paired, "Paired", "The next move changes the same lecture in another way."),
        (
            Synergy::Strict,
            "Strict",
            "The next move concerns the same lecture, or a cell just left or entered.",
        ),
        (
            Synergy::Relaxed,
            "Relaxed",
            "The next move concerns the same lecture, or a period just left or entered.",
        ),
        (Synergy::None, "None", "Any move may follow any other."),
        (
            Synergy::Equal(Features::default().with(0, true)),
            "Your own",
            "The next move has all of these in common with the last:",
        ),
    ]
}

pub(super) fn synergy_fields(synergy: Synergy, onchange: &Callback<Synergy>) -> Html {
    let synergies = synergies();
    let selected = synergies.iter().position(|(other, ..)| discriminant(other) == discriminant(&synergy));
    html! {
        <>
            <Select class="inline" label="Synergy" {selected} help={selected.map(|place| synergies[place].2)}
                options={synergies.map(|(_, name, _)| AttrValue::from(name)).to_vec()}
                onchange={onchange.reform(move |place: usize| synergies[place].0)} />
            if let Synergy::Equal(features) = synergy {
                {feature_buttons(features, onchange)}
            }
        </>
    }
}

fn feature_buttons(features: Features, onchange: &Callback<Synergy>) -> Html {
    let button = |(place, &(name, help)): (usize, &(&'static str, &'static str))| {
        let toggled = features.with(place, !features.has(place));
        // The last one stays, as the last move of a union does.
        let onclick =
            onchange.reform(move |_| Synergy::Equal(if toggled.is_empty() { features } else { toggled }));
        html! {
            <button type="button" class="button small" aria-pressed={features.has(place).to_string()} title={help} {onclick}>
                {name}
            </button>
        }
    };
    html! {
        <div class="features" role="group" aria-label="Equal features">
            {for Kind::FEATURES.iter().enumerate().map(button)}
        </div>
    }
}
