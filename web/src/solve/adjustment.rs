//! A change by hand, and the question before one that would cost the run's best timetable.

use std::rc::Rc;

use kicktable_term::{Schedule, Score};
use yew::prelude::*;

use super::scene::Scene;
use crate::state::{Action, Dispatch, Sight, use_dispatch};
use crate::ui::{Dialog, nothing};

#[derive(Clone, PartialEq)]
pub(super) struct Adjustment {
    pub(super) timetable: Option<Rc<Schedule>>,
    pub(super) pins: Rc<Schedule>,
    /// What is on show afterwards.
    pub(super) sight: Sight,
}

impl Adjustment {
    pub(super) fn send(self, dispatch: &Dispatch) {
        dispatch.send(Action::Adjust { timetable: self.timetable, pins: self.pins });
        dispatch.send(Action::Look(self.sight));
    }
}

/// An adjustment of a timetable that is worse than the best.
#[derive(Clone, PartialEq)]
pub(super) struct Doubt {
    pub(super) adjustment: Adjustment,
    pub(super) shown: Score,
    pub(super) best: Score,
}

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
    let show_best = scene.look(|sight, ()| *sight = Sight { best: true, ..sight.cleared() });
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
                <button type="button" class="button" onclick={onclose.reform(move |_| adjustment.clone().send(&dispatch))}>
                    {"Change this one and drop the best"}
                </button>
            </div>
        </Dialog>
    }
}
