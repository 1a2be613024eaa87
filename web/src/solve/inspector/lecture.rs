//! The selected lecture: its cheapest moves, and pins.

use kicktable_model::{Lecture, Score};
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

fn heading(scene: &Scene, lecture: Lecture) -> Html {
    let (instance, course) = (&scene.instance, &scene.instance[lecture.course]);
    let teacher = course.teacher.map(|teacher| format!("{} · ", instance[teacher].name));
    let deselect = Callback::from({
        let scene = scene.clone();
        move |_| scene.select(None)
    });
    html! {
        <div data-testid="lecture">
            <div class="lecture-name">
                <h2>{&course.name}</h2>
                <IconButton icon={Icon::Close} label="Deselect" onclick={deselect} />
            </div>
            <p class="help">{words::place(instance, lecture)}</p>
            <p class="help">{teacher}{format::count(course.students as usize, "student")}</p>
        </div>
    }
}

fn pins(scene: &Scene, selected: Option<Lecture>) -> Html {
    let button = |what: &str, lectures: Vec<Lecture>| {
        let label = format!("{} {what}", if scene.are_pinned(&lectures) { "Unpin" } else { "Pin" });
        let (scene, disabled) = (scene.clone(), lectures.is_empty());
        html! {
            <button type="button" class="button small" {disabled} onclick={move |_| scene.toggle_pins(&lectures)}>
                {label}
            </button>
        }
    };
    let whole_view = match scene.sight.focus {
        Focus::Overview => None,
        Focus::Curriculum(_) => Some("curriculum"),
        Focus::Room(_) => Some("room"),
        Focus::Teacher(_) => Some("teacher"),
    };
    let pinned = scene.pins.lectures();
    let body = html! {
        <>
            <div class="row">
                if let Some(lecture) = selected {
                    {button("lecture", vec![lecture])}
                    {button("course", scene.timetable.of_course(lecture.course).to_vec())}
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
            if scene.pins.contains(heat.lecture) { "It is pinned." } else { "No other place is open to it." };
        return part("Moves", "moves", html! { <p class="help">{reason}</p> });
    }
    let mut targets: Vec<_> = heat.targets.values().collect();
    targets.sort_by_key(|target| (target.delta, target.relocations.len()));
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
        let swap = if target.relocations.len() > 1 { " (swap)" } else { "" };
        let words = format!("{}{swap}", words::place(&scene.instance, target.relocations[0].to));
        let (scene, relocations) = (scene.clone(), target.relocations.clone());
        entry_button(words, change_of(target.delta), Callback::from(move |_| scene.make(&relocations)))
    };
    let body = html! {
        <>
            <p class="help">{summary}</p>
            <ol class="plain-list">{for targets.iter().take(MOST_LISTED).map(row)}</ol>
            <Checkbox label="Swap with the lecture there" checked={!scene.sight.alone}
                onchange={scene.look(|sight, swaps: bool| sight.alone = !swaps)} />
        </>
    };
    part("Cheapest moves", "moves", body)
}
