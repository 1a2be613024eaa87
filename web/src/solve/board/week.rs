//! The week of one curriculum, room or teacher, as a table.

use std::collections::BTreeMap;

use kicktable_model::{Lecture, Slot};
use yew::prelude::*;

use super::brush::hue;
use super::contents::target_at;
use super::grid::Cell;
use crate::solve::heat::Effect;
use crate::solve::scene::{Fault, Scene};
use crate::state::Focus;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) scene: Scene,
}

#[component]
pub(super) fn WeekTable(Props { scene }: &Props) -> Html {
    let week = &scene.instance.week;
    let mut by_slot = BTreeMap::<_, Vec<_>>::new();
    for (lecture, fault) in scene.lectures() {
        by_slot.entry(lecture.slot).or_default().push((lecture, fault));
    }
    let cell = |slot: Slot| {
        let target = target_at(scene, Cell { slot, room: None });
        let effect = target.map(|target| match target.effect() {
            Effect::Better => "heat-better",
            Effect::Same => "heat-same",
            Effect::Worse => "heat-worse",
            Effect::Breaks => "heat-breaks",
        });
        html! {
            <td class={classes!(effect)}>
                {for by_slot.get(&slot).into_iter().flatten().map(|&(lecture, fault)| chip(scene, lecture, fault))}
                if let Some(target) = target {
                    <span class="heat-figure">{target.figure()}</span>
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
                    <tr>
                        <th scope="row">{week.period_label(period)}</th>
                        {for (0..week.days.len() as u8).map(|day| cell(Slot { day, period }))}
                    </tr>
                }
            </tbody>
        </table>
    }
}

fn chip(scene: &Scene, lecture: Lecture, fault: Fault) -> Html {
    let (instance, course) = (&scene.instance, &scene.instance[lecture.course]);
    let detail = match scene.sight.focus {
        Focus::Room(_) => course.teacher.map_or("", |teacher| &instance[teacher].name),
        _ => &instance[lecture.room].name,
    };
    let fault = match fault {
        Fault::None => None,
        Fault::Soft => Some(("fault-soft", "has a cost")),
        Fault::Hard => Some(("fault-hard", "breaks a hard rule")),
    };
    let marks = [fault, scene.pins.contains(lecture).then_some(("pinned", "pinned"))];
    html! {
        <div class={classes!("chip", marks.iter().flatten().map(|(class, _)| *class).collect::<Classes>())}
            style={format!("--hue: {}", hue(lecture.course))}>
            <span class="truncate chip-name">{&course.name}</span>
            <span class="truncate chip-detail">{detail}</span>
            for (_, words) in marks.into_iter().flatten() {
                <span class="visually-hidden">{words}</span>
            }
        </div>
    }
}
