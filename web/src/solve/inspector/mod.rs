//! The panel beside the timetable: what the search is doing, what is wrong, and the selected lecture.

mod gains;
mod lecture;
mod problems;
mod search;
mod step;

use std::rc::Rc;

use kicktable_model::{Diagnosis, Score};
use yew::prelude::*;

use super::scene::Scene;
use crate::state::Panel;
use crate::ui::Segmented;
use crate::ui::format::Costs;

const PANELS: [(Panel, &str); 3] =
    [(Panel::Search, "Search"), (Panel::Problems, "Problems"), (Panel::Lecture, "Lecture")];

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) scene: Scene,
    pub(super) diagnosis: Rc<Option<Diagnosis>>,
}

#[component]
pub(super) fn Inspector(Props { scene, diagnosis }: &Props) -> Html {
    let panel = match scene.selection.panel {
        Panel::Search => html! { <search::SearchPanel scene={scene.clone()} /> },
        Panel::Problems => {
            html! { <problems::Problems scene={scene.clone()} diagnosis={diagnosis.clone()} /> }
        }
        Panel::Lecture => lecture::panel(scene),
    };
    html! {
        <section class="card inspector" aria-label="Inspector">
            <Segmented label="Panel" options={PANELS.map(|(_, name)| AttrValue::from(name)).to_vec()}
                selected={PANELS.iter().position(|(panel, _)| *panel == scene.selection.panel)}
                onchange={scene.look(|selection, place: usize| selection.panel = PANELS[place].0)} />
            <div class="inspector-body" tabindex="0" role="group" aria-label="Details">{panel}</div>
        </section>
    }
}

/// A titled part of a panel.
fn part(title: &str, test_id: &'static str, body: Html) -> Html {
    html! {
        <div class="part" data-testid={test_id}>
            <h2 class="eyebrow">{title}</h2>
            {body}
        </div>
    }
}

/// A line of a list: words, and a figure at the right.
fn entry(words: String, figure: Html) -> Html {
    html! { <><span>{words}</span><span class="entry-figure">{figure}</span></> }
}

fn entry_button(words: String, figure: Html, onclick: Callback<MouseEvent>) -> Html {
    html! { <li><button type="button" class="entry" {onclick}>{entry(words, figure)}</button></li> }
}

fn change_of(costs: Costs, delta: Score) -> Html {
    html! { <span class={super::words::delta_class(delta)}>{costs.delta(delta)}</span> }
}
