//! The question before a change by hand that would cost the run's best timetable.

use yew::prelude::*;

use super::scene::{Doubt, Scene};
use crate::state::{Action, Selection, use_dispatch};
use crate::ui::{Dialog, nothing};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) scene: Scene,
}

#[component]
pub(super) fn Question(Props { scene }: &Props) -> Html {
    let dispatch = use_dispatch();
    let Some(Doubt { adjustment, shown, best }) = (*scene.doubt).clone() else { return nothing() };
    let onclose = Callback::from({
        let doubt = scene.doubt.setter();
        move |()| doubt.set(None)
    });
    let show_best = scene.look(|selection, ()| *selection = Selection { best: true, ..selection.cleared() });
    let [shown, best] = [shown, best].map(|score| scene.costs().score(score));
    html! {
        <Dialog title="This is not the best timetable" onclose={&onclose}>
            <p>
                {format!("The one on show costs {shown}, and the run's best costs {best}. ")}
                {"A change by hand ends the run, and keeps only the timetable that was changed."}
            </p>
            <div class="row">
                <button type="button" class="button primary" onclick={onclose.reform(move |_| show_best.emit(()))}>
                    {"Show the best"}
                </button>
                <button type="button" class="button" onclick={onclose.reform(move |_| dispatch.send(Action::Adjust(adjustment.clone())))}>
                    {"Change this one and drop the best"}
                </button>
            </div>
        </Dialog>
    }
}
