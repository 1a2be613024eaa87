//! The line under the timetable: what is under the cursor, or else the key to the marks.

use yew::prelude::*;

use super::contents::{lectures_at, target_at};
use super::grid::{Cell, Grid};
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

pub(super) fn caption(scene: &Scene, grid: &Grid, cursor: Option<Cell>) -> Html {
    let (keys, hint) = match scene.heat().filter(|heat| !heat.targets.is_empty()) {
        Some(_) => (&HEAT[..], "Drag the lecture to move it"),
        None => (&MARKS[..], "Select a lecture to see its moves"),
    };
    html! {
        <div class="caption help">
            <div class="caption-reading" aria-live="polite" data-testid="caption">
                {cursor.map(|cell| reading(scene, grid, cell))}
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

fn reading(scene: &Scene, grid: &Grid, cell: Cell) -> Html {
    let term = &scene.term;
    if let Some(target) = target_at(scene, grid, cell) {
        let swap = target
            .transfers
            .get(1)
            .map(|other| format!(", swapping with {}", term.title_of(other.from.lecture)));
        let onclick = Callback::from({
            let (scene, transfers) = (scene.clone(), target.transfers.clone());
            move |_| scene.make(&transfers)
        });
        return html! {
            <>
                <strong class={words::delta_class(target.delta)}>{scene.costs().delta(target.delta)}</strong>
                <span class="truncate">{words::place(term, target.transfers[0].to)}{swap}</span>
                <button type="button" class="button small push for-touch" {onclick}>{"Move here"}</button>
            </>
        };
    }
    let names: Vec<_> =
        lectures_at(scene, grid, cell).iter().map(|lecture| term.title_of(lecture.lecture)).collect();
    let room = cell.lane.map(|lane| match grid.lanes.room(lane) {
        Some(room) => format!(", {} ({} seats)", term[room].name, term[room].seats),
        None => format!(", {}", grid.lanes.names[lane]),
    });
    let is_closed =
        scene.heat().is_some_and(|heat| !heat.targets.is_empty() && cell != grid.cell_of(heat.lecture));
    html! {
        <>
            <strong class="truncate">{if names.is_empty() { "Free".into() } else { names.join(" and ") }}</strong>
            <span class="truncate">
                {term.week.slot_name(cell.slot)}{room}{is_closed.then_some(" · it cannot start here")}
            </span>
        </>
    }
}
