//! The moves of a runner or kicker: a union, a composition or a total composition.

use kicktable_engine::Kind;
use kicktable_search::{Basic, Synergy};
use yew::prelude::*;

use super::editor;
use crate::forms::Neighbourhood;
use crate::ui::{Checkbox, NumberField, Select};

const SYNERGIES: [(Synergy, &str, &str); 4] = [
    (Synergy::Paired, "Paired", "The next move changes the same lecture in another way."),
    (Synergy::Strict, "Strict", "The next move concerns the same lecture, or a cell just left or entered."),
    (
        Synergy::Relaxed,
        "Relaxed",
        "The next move concerns the same lecture, or a period just left or entered.",
    ),
    (Synergy::None, "None", "Any move may follow any other."),
];
/// The strategy's own limit is lower. This one keeps a mistyped length from being allocated.
const LONGEST_CHAIN: f64 = 10_000.0;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) neighbourhood: Neighbourhood,
    pub(super) onchange: Callback<Neighbourhood>,
}

fn is_total(neighbourhood: &Neighbourhood) -> bool {
    neighbourhood.steps.windows(2).all(|two| two[0] == two[1])
}

/// The steps that an edit at `step` changes: that one, or without it all.
fn edited(neighbourhood: &mut Neighbourhood, step: Option<usize>) -> &mut [Vec<(Kind, u32)>] {
    match step {
        Some(step) => &mut neighbourhood.steps[step..=step],
        None => &mut neighbourhood.steps,
    }
}

fn shown_steps(neighbourhood: &Neighbourhood, total: bool) -> Vec<Option<usize>> {
    if total { vec![None] } else { (0..neighbourhood.steps.len()).map(Some).collect() }
}

#[component]
pub(super) fn NeighbourhoodFields(props: &Props) -> Html {
    let Props { neighbourhood, onchange } = props;
    // A composition stays one while its steps happen to be equal on the way to something else.
    let wants_steps = use_state_eq(|| !is_total(neighbourhood));
    let length = neighbourhood.steps.len();
    let total = length == 1 || (is_total(neighbourhood) && !*wants_steps);
    let set_length = editor(neighbourhood, onchange, |neighbourhood, length: f64| {
        let last = neighbourhood.steps.last().cloned().unwrap_or_default();
        neighbourhood.steps.resize(length as usize, last);
    });
    let set_total = editor(neighbourhood, onchange, move |neighbourhood, total: bool| {
        wants_steps.set(!total);
        if total {
            let first = neighbourhood.steps[0].clone();
            neighbourhood.steps.fill(first);
        }
    });
    let synergy = SYNERGIES.iter().position(|(synergy, ..)| *synergy == neighbourhood.synergy);
    html! {
        <>
            {for shown_steps(neighbourhood, total).into_iter().map(|step| union(props, step))}
            <NumberField class="inline" label="Chain length" value={length as f64} min={1.0} max={LONGEST_CHAIN}
                help="How many moves are made as one (⊗)." onchange={set_length} />
            if length > 1 {
                <Checkbox label="The same moves at every link" checked={total} onchange={set_total}
                    help="The paper's total composition." />
                <Select class="inline" label="Synergy" selected={synergy}
                    options={SYNERGIES.map(|(_, name, _)| AttrValue::from(name)).to_vec()}
                    help={synergy.map(|place| SYNERGIES[place].2)}
                    onchange={editor(neighbourhood, onchange, |moves, place: usize| moves.synergy = SYNERGIES[place].0)} />
            }
        </>
    }
}

fn union(Props { neighbourhood, onchange }: &Props, step: Option<usize>) -> Html {
    let chosen = &neighbourhood.steps[step.unwrap_or(0)];
    let toggle = |&kind: &Kind| {
        let pressed = chosen.iter().any(|(other, _)| *other == kind);
        let onclick = editor(neighbourhood, onchange, move |neighbourhood, _| {
            for union in edited(neighbourhood, step) {
                if !pressed {
                    union.push((kind, 1));
                } else if union.len() > 1 {
                    union.retain(|(other, _)| *other != kind);
                }
            }
        });
        html! {
            <button type="button" class="button small" aria-pressed={pressed.to_string()} title={kind.help()} {onclick}>
                {kind.name()}
            </button>
        }
    };
    let name = step.map_or("Moves".into(), |step| format!("Link {}", step + 1));
    let symbols: Vec<_> = chosen.iter().map(|(kind, _)| kind.symbol()).collect();
    html! {
        <fieldset class="field">
            <legend>{name}<span class="muted">{format!(" · {}", symbols.join(" ⊕ "))}</span></legend>
            <div class="kinds">{for Kind::ALL.iter().map(toggle)}</div>
            for (kind, _) in chosen {
                <p class="help">{format!("{}: {}", kind.symbol(), kind.help())}</p>
            }
        </fieldset>
    }
}

/// How often each kind of move is drawn, where there is a choice.
#[component]
pub(super) fn UnionWeights(Props { neighbourhood, onchange }: &Props) -> Html {
    let field = |step: Option<usize>, place: usize, (kind, weight): (Kind, u32)| {
        let link = step.map(|step| format!(", link {}", step + 1)).unwrap_or_default();
        let onchange = editor(neighbourhood, onchange, move |neighbourhood, weight: f64| {
            edited(neighbourhood, step).iter_mut().for_each(|union| union[place].1 = weight as u32);
        });
        html! {
            <NumberField class="inline" label={format!("Weight of {}{link}", kind.name())} value={f64::from(weight)}
                min={1.0} max={f64::from(u32::MAX)} {onchange} />
        }
    };
    let mut fields = Vec::new();
    for step in shown_steps(neighbourhood, is_total(neighbourhood)) {
        let union = &neighbourhood.steps[step.unwrap_or(0)];
        if union.len() > 1 {
            fields.extend(union.iter().enumerate().map(|(place, entry)| field(step, place, *entry)));
        }
    }
    html! {
        if !fields.is_empty() {
            <div class="field">
                {for fields}
                <p class="help">{"A random move picks its kind in these proportions."}</p>
            </div>
        }
    }
}
