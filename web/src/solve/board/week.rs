//! The week of one curriculum, room or teacher, as a table.

use std::collections::BTreeMap;

use kicktable_advice::Effect;
use kicktable_model::Slot;
use kicktable_project::hue;
use yew::prelude::*;

use super::contents::{Tile, target_at, tiles};
use super::grid::{Cell, Grid};
use super::spotlight::Spotlight;
use crate::solve::scene::{Fault, Scene};
use crate::state::Focus;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) scene: Scene,
    pub(super) grid: Grid,
}

#[component]
pub(super) fn WeekTable(Props { scene, grid }: &Props) -> Html {
    let week = &scene.term.week;
    let mut by_slot = BTreeMap::<_, Vec<_>>::new();
    for tile in tiles(&scene.term, grid, scene.lectures()) {
        by_slot.entry(tile.lecture.start()).or_default().push(tile);
    }
    let spotlight = Spotlight::of(scene);
    let cell = |slot: Slot| {
        let target = target_at(scene, grid, Cell { slot, lane: None });
        let is_closed = scene.selection.focus.is_closed(&scene.term, slot);
        let effect = target.map(|target| match target.effect() {
            Effect::Better => "heat-better",
            Effect::Same => "heat-same",
            Effect::Worse => "heat-worse",
            Effect::Breaks | Effect::Closed => "heat-breaks",
        });
        html! {
            <td class={classes!(effect, is_closed.then_some("closed"))}>
                {for by_slot.get(&slot).into_iter().flatten().map(|&tile| chip(scene, tile, spotlight.dims(tile.lecture)))}
                if let Some(target) = target {
                    <span class="heat-figure">{target.figure(scene.costs())}</span>
                }
            </td>
        }
    };
    html! {
        <table class="week">
            <thead>
                <tr>
                    <th scope="col"><span class="visually-hidden">{"Period"}</span></th>
                    for day in &week.days {
                        <th scope="col"><span class="truncate">{day}</span></th>
                    }
                </tr>
            </thead>
            <tbody>
                for period in 0..week.periods.len() as u8 {
                    <tr class={classes!(week.periods[usize::from(period)].follows_break.then_some("after-break"))}>
                        <th scope="row"><span class="truncate" title={week.period_span(period)}>{period_heading(scene, period)}</span></th>
                        {for (0..week.days.len() as u8).map(|day| cell(Slot { day, period }))}
                    </tr>
                }
            </tbody>
        </table>
    }
}

/// The margin is narrow, so a start is preferred to a name.
fn period_heading(scene: &Scene, period: u8) -> String {
    let week = &scene.term.week;
    week.periods[usize::from(period)]
        .start
        .map_or_else(|| week.period_name(period), |start| start.to_string())
}

fn chip(scene: &Scene, Tile { lecture, fault, column }: Tile, is_dimmed: bool) -> Html {
    let (term, id) = (&scene.term, lecture.lecture);
    let room = lecture
        .room()
        .filter(|_| !matches!(scene.selection.focus, Focus::Room(_)))
        .map(|room| term[room].name.clone());
    let teachers = Some(term.teachers_of(id).join(", "));
    let groups = term.has_groups().then(|| term.curricula_of(id).join(", "));
    let details = Vec::from_iter(
        [room, term.weeks_of(id), teachers, groups].into_iter().flatten().filter(|part| !part.is_empty()),
    );
    let details = details.join(" · ");
    let (title, periods) = (term.title_of(id), lecture.periods(term).len());
    let style = format!(
        "--hue: {}; --periods: {periods}; --column: {}; --columns: {}",
        hue(term[id].course),
        column.position,
        column.of
    );
    let fault = match fault {
        Fault::None => None,
        Fault::Soft => Some(("fault-soft", "has a cost")),
        Fault::Hard => Some(("fault-hard", "breaks a hard rule")),
    };
    let marks = [fault, scene.pins.holds(lecture).then_some(("pinned", "pinned"))];
    html! {
        <div class={classes!("chip", is_dimmed.then_some("dimmed"), marks.iter().flatten().map(|(class, _)| *class).collect::<Classes>())}
            {style} title={format!("{title}\n{details}")}>
            <span class={classes!("chip-name", (periods == 1).then_some("truncate"))}>{title}</span>
            <span class={classes!("chip-detail", (periods == 1).then_some("truncate"))}>{details}</span>
            for (_, words) in marks.into_iter().flatten() {
                <span class="visually-hidden">{words}</span>
            }
        </div>
    }
}
