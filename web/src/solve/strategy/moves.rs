//! The buttons that make a union. The paper's two moves come first, and the others on request.

use kicktable_engine::Kind;
use kicktable_search::Basic;
use yew::prelude::*;

use super::drawings::drawing;
use crate::ui::Icon;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) name: AttrValue,
    pub(super) chosen: Vec<Kind>,
    pub(super) ontoggle: Callback<Kind>,
}

#[component]
pub(super) fn Moves(Props { name, chosen, ontoggle }: &Props) -> Html {
    let (is_unfolded, pointed_at) = (use_state_eq(|| false), use_state_eq(|| None));
    let button = |&kind: &Kind| {
        let (enter, focus) = (pointed_at.setter(), pointed_at.setter());
        html! {
            <button type="button" key={kind.symbol()} class="button small" aria-pressed={chosen.contains(&kind).to_string()}
                title={kind.help()} onclick={ontoggle.reform(move |_| kind)}
                onpointerenter={move |_| enter.set(Some(kind))} onfocus={move |_| focus.set(Some(kind))}>
                {drawing(kind)}{kind.name()}
            </button>
        }
    };
    let others = Kind::ALL.iter().filter(|kind| !Kind::KICKS.contains(kind));
    let others = others.filter(|kind| *is_unfolded || chosen.contains(kind));
    let (unfolder, unfolds) = (is_unfolded.setter(), !*is_unfolded);
    let symbols = Vec::from_iter(chosen.iter().map(|kind| kind.symbol()));
    html! {
        <fieldset class="field">
            <legend>{name}<span class="muted">{format!(" · {}", symbols.join(" ⊕ "))}</span></legend>
            <div class="kinds">
                {for Kind::KICKS.iter().map(button)}
                <button type="button" class="button small quiet more" aria-expanded={is_unfolded.to_string()}
                    onclick={move |_| unfolder.set(unfolds)}>
                    {"More"}{if *is_unfolded { Icon::Up } else { Icon::Down }.html()}
                </button>
                {for others.map(button)}
            </div>
            if let Some(kind) = pointed_at.or(chosen.first().copied()) {
                <p class="help kind-help">{format!("{}: {}", kind.name(), kind.help())}</p>
            }
        </fieldset>
    }
}
