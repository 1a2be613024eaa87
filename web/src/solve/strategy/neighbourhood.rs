//! The moves of a runner or kicker: a union, a composition or a total composition.

use kicktable_engine::Kind;
use kicktable_search::Basic;
use yew::prelude::*;

use super::editor;
use super::moves::Moves;
use super::synergy::synergy_fields;
use crate::forms::Neighbourhood;
use crate::ui::{Checkbox, NumberField};

/// The strategy's own limit is lower. This one keeps a mistyped length from being allocated.
const LONGEST_CHAIN: f64 = 10_000.0;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) neighbourhood: Neighbourhood,
    pub(super) onchange: Callback<Neighbourhood>,
}

pub(super) fn is_total(neighbourhood: &Neighbourhood) -> bool {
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

/// A neighbourhood in a form.
pub(super) struct Links {
    neighbourhood: Neighbourhood,
    onchange: Callback<Neighbourhood>,
    /// A composition stays one while its steps happen to be equal on the way to something else.
    wants_steps: UseStateHandle<bool>,
}

#[hook]
pub(super) fn use_links(neighbourhood: &Neighbourhood, onchange: &Callback<Neighbourhood>) -> Links {
    let wants_steps = use_state_eq(|| !is_total(neighbourhood));
    Links { neighbourhood: neighbourhood.clone(), onchange: onchange.clone(), wants_steps }
}

impl Links {
    fn are_alike(&self) -> bool {
        self.neighbourhood.steps.len() == 1 || (is_total(&self.neighbourhood) && !*self.wants_steps)
    }
}

pub(super) fn move_fields(links: &Links) -> Html {
    let Links { neighbourhood, onchange, .. } = links;
    let union = |step: Option<usize>| {
        let chosen = Vec::from_iter(neighbourhood.steps[step.unwrap_or(0)].iter().map(|&(kind, _)| kind));
        let ontoggle = editor(neighbourhood, onchange, move |neighbourhood, kind: Kind| {
            for union in edited(neighbourhood, step) {
                match union.iter().position(|(other, _)| *other == kind) {
                    None => union.push((kind, 1)),
                    Some(place) if union.len() > 1 => drop(union.remove(place)),
                    Some(_) => {}
                }
            }
        });
        let name = step.map_or("Moves".into(), |step| format!("Link {}", step + 1));
        html! { <Moves {name} {chosen} {ontoggle} /> }
    };
    html! { {for shown_steps(neighbourhood, links.are_alike()).into_iter().map(union)} }
}

pub(super) fn chain_fields(links: &Links, is_kick: bool) -> Html {
    let Links { neighbourhood, onchange, wants_steps } = links;
    let length = neighbourhood.steps.len();
    let set_length = editor(neighbourhood, onchange, |neighbourhood, length: f64| {
        let last = neighbourhood.steps.last().cloned().unwrap_or_default();
        neighbourhood.steps.resize(length as usize, last);
    });
    let wants_steps = wants_steps.setter();
    let set_total = editor(neighbourhood, onchange, move |neighbourhood, total: bool| {
        wants_steps.set(!total);
        if total {
            let first = neighbourhood.steps[0].clone();
            neighbourhood.steps.fill(first);
        }
    });
    let set_shortest =
        editor(neighbourhood, onchange, |neighbourhood, shortest| neighbourhood.shortest = shortest);
    html! {
        <>
            <NumberField class="inline" label="Chain length" value={length as f64} min={1.0} max={LONGEST_CHAIN}
                help="How many moves are made as one (⊗)." onchange={set_length} />
            if is_kick && length > 1 && links.are_alike() {
                <NumberField class="inline" label="Grows from" value={neighbourhood.shortest.map(|shortest| shortest as f64)}
                    min={1.0} max={(length - 1) as f64} placeholder="fixed"
                    help="Variable neighbourhood search: it grows after each round without a new best."
                    onchange={set_shortest.reform(|shortest| Some(shortest as usize))} onclear={set_shortest.reform(|()| None)} />
            }
            if length > 1 {
                {synergy_fields(neighbourhood.synergy, &editor(neighbourhood, onchange, |moves, synergy| moves.synergy = synergy))}
                <Checkbox label="The same moves at every link" checked={links.are_alike()} onchange={set_total} />
            }
        </>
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
