//! The settings of the whole ring.

use std::rc::Rc;

use kicktable_search::Keep;
use kicktable_solver::Strategy;
use yew::prelude::*;

use super::editor;
use crate::ui::{Checkbox, NumberField};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) strategy: Rc<Strategy>,
    pub(super) onchange: Callback<Strategy>,
}

#[component]
pub(super) fn RoundsForm(Props { strategy, onchange }: &Props) -> Html {
    let strategy = &**strategy;
    let set_keep =
        editor(strategy, onchange, |ring, undoes| ring.keep = if undoes { Keep::Better } else { Keep::Last });
    html! {
        <div class="member stack series-5" role="group" aria-label="Settings of the ring">
            <Checkbox label="Undo a round that ends worse" checked={strategy.keep == Keep::Better} onchange={set_keep}
                help="With a random kick, this is iterated local search." />
            <NumberField class="inline" label="Idle rounds" value={f64::from(strategy.rounds)} min={1.0}
                max={f64::from(u32::MAX)} help="The ring ends after this many rounds without a new best."
                onchange={editor(strategy, onchange, |ring, rounds| ring.rounds = rounds as u32)} />
            <Checkbox label="Begin again while budget is left" checked={strategy.restarts}
                help="Each new attempt has its own random timetable."
                onchange={editor(strategy, onchange, |ring, restarts| ring.restarts = restarts)} />
        </div>
    }
}
