//! The line under the timetable: what is under the cursor, or else the key to the marks.

use yew::prelude::*;

use super::contents::{lectures_at, target_at};
use super::grid::Cell;
use crate::solve::scene::Scene;
use crate::solve::words;

const MARKS: [(&str, &str); 3] =
    [("fault-hard", "breaks a hard rule"), ("fault-soft", "has a cost"), ("pinned", "pinned")];
const HEAT: [(&str, &str); 4] = [
    ("heat-better", "− better"),
    ("heat-same", "0 same"),
    ("heat-worse", "+ worse"),
    ("heat-breaks", "× clash"),
];

pub(super) fn caption(scene: &Scene, cursor: Option<Cell>) -> Html {
    let (keys, hint) = match scene.heat().filter(|heat| !heat.targets.is_empty()) {
        Some(_) => (&HEAT[..], "Drag the lecture to move it"),
        None => (&MARKS[..], "Select a lecture to see its moves"),
    };
    html! {
        <div class="caption help">
            <div class="caption-reading" aria-live="polite" data-testid="caption">
                {cursor.map(|cell| reading(scene, cell))}
            </div>
            if cursor.is_none() {
                for &(class, meaning) in keys {
                    <span class="caption-key"><span class={classes!("sample", class)} />{meaning}</span>
                }
                if scene.has_timetable {
                    <span class="push truncate caption-hint">{hint}</span>
                }
            }
        </div>
    }
}

fn reading(scene: &Scene, cell: Cell) -> Html {
    let instance = &scene.instance;
    if let Some(target) = target_at(scene, cell) {
        let swap = target
            .relocations
            .get(1)
            .map(|other| format!(", swapping with {}", instance[other.from.course].name));
        let onclick = Callback::from({
            let (scene, relocations) = (scene.clone(), target.relocations.clone());
            move |_| scene.make(&relocations)
        });
        return html! {
            <>
                <strong class={words::delta_class(target.delta)}>{words::delta(target.delta)}</strong>
                <span class="truncate">{words::place(instance, target.relocations[0].to)}{swap}</span>
                <button type="button" class="button small push for-touch" {onclick}>{"Move here"}</button>
            </>
        };
    }
    let names: Vec<_> =
        lectures_at(scene, cell).iter().map(|lecture| &*instance[lecture.course].name).collect();
    let room = cell.room.map(|room| format!(", {} ({} seats)", instance[room].name, instance[room].seats));
    let is_closed = scene.heat().is_some_and(|heat| !instance.is_open(heat.lecture.course, cell.slot));
    html! {
        <>
            <strong class="truncate">{if names.is_empty() { "Free".into() } else { names.join(" and ") }}</strong>
            <span class="truncate">
                {instance.week.slot_label(cell.slot)}{room}{is_closed.then_some(" · closed to this course")}
            </span>
        </>
    }
}
