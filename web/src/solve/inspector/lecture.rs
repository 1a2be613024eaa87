//! The selected lecture: its cheapest moves, and pins.

use kicktable_model::{Placement, Score};
use yew::prelude::*;

use super::{change_of, entry_button, part};
use crate::solve::heat::{Heat, Target};
use crate::solve::scene::Scene;
use crate::solve::words;
use crate::state::Focus;
use crate::ui::{Checkbox, Icon, IconButton, format};

const MOST_LISTED: usize = 5;

pub(super) fn panel(scene: &Scene) -> Html {
    html! {
        <>
            if let Some(heat) = scene.heat() {
                {heading(scene, heat.lecture)}
                {pins(scene, Some(heat.lecture))}
                {moves(scene, heat)}
            } else {
                <p class="help">{"Select a lecture in the timetable to see the cost of every move open to it."}</p>
                {pins(scene, None)}
            }
        </>
    }
}

fn heading(scene: &Scene, lecture: Placement) -> Html {
    let (term, id) = (&scene.term, lecture.lecture);
    let facts = [
        Some(term.teachers_of(id).join(", ")),
        term.has_groups().then(|| term.curricula_of(id).join(", ")),
        Some(format::count(term[id].students as usize, "student")),
        (term[id].length > 1).then(|| format::count(term[id].length.into(), "period")),
        term.weeks_of(id),
        Some(format!("no. {}", term[id].key)),
    ];
    let facts: Vec<_> = facts.into_iter().flatten().filter(|fact| !fact.is_empty()).collect();
    let deselect = Callback::from({
        let scene = scene.clone();
        move |_| scene.select(None)
    });
    html! {
        <div data-testid="lecture">
            <div class="lecture-name">
                <h2>{term.title_of(id)}</h2>
                <IconButton icon={Icon::Close} label="Deselect" onclick={deselect} />
            </div>
            <p class="help">{words::place(term, lecture)}</p>
            <p class="help">{facts.join(" · ")}</p>
        </div>
    }
}

fn pins(scene: &Scene, selected: Option<Placement>) -> Html {
    let button = |what: &str, lectures: Vec<Placement>| {
        let label = format!("{} {what}", if scene.are_pinned(&lectures) { "Unpin" } else { "Pin" });
        let (scene, disabled) = (scene.clone(), lectures.is_empty());
        html! {
            <button type="button" class="button small" {disabled} onclick={move |_| scene.toggle_pins(&lectures)}>
                {label}
            </button>
        }
    };
    let whole_view = match scene.selection.focus {
        Focus::Overview => None,
        Focus::Curriculum(_) => Some("curriculum"),
        Focus::Room(_) => Some("room"),
        Focus::Teacher(_) => Some("teacher"),
    };
    let pinned = scene.pins.placements();
    let of_course = |one: Placement| {
        let all = scene.timetable.placements().iter().copied();
        all.filter(|other| scene.term[other.lecture].course == scene.term[one.lecture].course).collect()
    };
    let body = html! {
        <>
            <div class="row">
                if let Some(lecture) = selected {
                    {button("lecture", vec![lecture])}
                    {button("course", of_course(lecture))}
                }
                {whole_view.map(|what| button(what, scene.lectures().map(|(lecture, _)| lecture).collect()))}
                if !pinned.is_empty() {
                    {button("all", pinned.to_vec())}
                }
            </div>
            <p class="help">
                {"No search moves a pin."}
                {whole_view.is_none().then_some(" To pin a whole curriculum, show its week.")}
            </p>
        </>
    };
    part(&format!("Pins ({})", pinned.len()), "pins", body)
}

fn moves(scene: &Scene, heat: &Heat) -> Html {
    if heat.targets.is_empty() {
        let reason =
            if scene.pins.holds(heat.lecture) { "It is pinned." } else { "No other place is open to it." };
        return part("Moves", "moves", html! { <p class="help">{reason}</p> });
    }
    let mut targets: Vec<_> = heat.targets.values().collect();
    targets.sort_by_key(|target| (target.delta, target.transfers.len()));
    let gains = |deltas: Vec<Score>| {
        let better = deltas.iter().filter(|&&delta| delta < Score::default()).count();
        format!("{} of {}", format::number(better as f64), format::number(deltas.len() as f64))
    };
    let summary = format!(
        "Places that lower the cost: {}. By a Time or Room move alone: {}.",
        gains(targets.iter().map(|target| target.delta).collect()),
        gains(heat.basic.clone())
    );
    let row = |target: &&Target| {
        let swap = if target.transfers.len() > 1 { " (swap)" } else { "" };
        let words = format!("{}{swap}", words::place(&scene.term, target.transfers[0].to));
        let (figure, scene, transfers) =
            (change_of(scene.costs(), target.delta), scene.clone(), target.transfers.clone());
        entry_button(words, figure, Callback::from(move |_| scene.make(&transfers)))
    };
    let body = html! {
        <>
            <p class="help">{summary}</p>
            <ol class="plain-list">{for targets.iter().take(MOST_LISTED).map(row)}</ol>
            <Checkbox label="Swap with the lecture there" checked={!scene.selection.alone}
                onchange={scene.look(|selection, swaps: bool| selection.alone = !swaps)} />
        </>
    };
    part("Cheapest moves", "moves", body)
}
