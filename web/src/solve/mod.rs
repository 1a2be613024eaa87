//! The Solve view.

mod about;
mod alerts;
mod best_known;
mod board;
mod budget;
mod controls;
mod curve;
mod heat;
mod in_view;
mod inspector;
mod keys;
mod question;
mod scene;
mod scoreboard;
mod sidebar;
mod strategy;
mod transport;
mod verdict;
mod welcome;
mod words;

use yew::prelude::*;

use crate::advice::use_diagnosis;
use crate::state::use_screen;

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
    let scene = scene::use_scene();
    let (diagnosis, screen) = (use_diagnosis(), use_screen());
    html! {
        <div class="stage">
            <section class="card cockpit" aria-label="Run">
                <controls::Controls />
            </section>
            <section class="card score" aria-label="Score">
                <scoreboard::Scoreboard diagnosis={diagnosis.clone()} current={scene.current_score()} />
            </section>
            if screen.is_welcoming && !screen.presenting {
                <welcome::Welcome />
            } else {
                <section class="card board" aria-label="Timetable">
                    <alerts::Alerts diagnosis={diagnosis.clone()} />
                    <board::Board scene={scene.clone()} />
                </section>
                <curve::CostCurve />
                <inspector::Inspector scene={scene.clone()} {diagnosis} />
                <question::Question {scene} />
            }
            <keys::PresentationKeys />
        </div>
    }
}
