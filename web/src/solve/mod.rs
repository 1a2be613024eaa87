//! The Solve view.

mod alerts;
mod board;
mod budget;
mod controls;
mod curve;
mod heat;
mod inspector;
mod keys;
mod scene;
mod scoreboard;
mod sidebar;
mod strategy;
mod transport;
mod verdict;
mod words;

use kicktable_model::lower_bound;
use yew::prelude::*;

use crate::state::{use_diagnosis, use_document};

#[component]
pub(crate) fn SolveView() -> Html {
    html! {
        <div class="solve">
            <Stage />
            <sidebar::Sidebar />
        </div>
    }
}

#[component]
fn Stage() -> Html {
    let document = use_document();
    let scene = scene::use_scene();
    let problem = (document.instance.clone(), document.rules);
    let bound = *use_memo(problem, |(instance, rules)| lower_bound(instance, rules));
    let diagnosis = use_diagnosis();
    html! {
        <div class="stage">
            <section class="card cockpit" aria-label="Run">
                <controls::Controls />
                <scoreboard::Scoreboard {bound} is_impossible={!diagnosis.is_empty()} current={scene.current_score()} />
            </section>
            <section class="card board" aria-label="Timetable">
                <alerts::Alerts diagnosis={diagnosis.clone()} />
                <board::Board scene={scene.clone()} />
            </section>
            <curve::CostCurve />
            <inspector::Inspector {scene} {diagnosis} {bound} />
            <keys::PresentationKeys />
        </div>
    }
}
