//! The Data view, which edits the instance.

mod availability;
mod checklist;
mod courses;
mod editor;
mod groups;
mod input;
mod list;
mod rooms;
mod week;

use kicktable_formats::Export;
use kicktable_solver::internal::Pace;
use kicktable_timetable::Breakdown;
use yew::prelude::*;

use crate::export::use_export;
use crate::files::{OpenButton, use_new_instance};
use crate::state::{Action, Launch, Order, RunAction, use_dispatch, use_document, use_run};
use crate::ui::Tone;
use crate::ui::{Callout, Icon, Segmented, format};
use editor::use_editor;

#[component]
pub(crate) fn DataView() -> Html {
    let (editor, tab) = (use_editor(), use_state(|| 0));
    let instance = &editor.instance;
    let counted =
        |name: &str, count: usize| AttrValue::from(format!("{name} {}", format::number(count as f64)));
    let tabs = vec![
        counted("Courses", instance.courses.len()),
        counted("Teachers", instance.teachers.len()),
        counted("Rooms", instance.rooms.len()),
        counted("Curricula", instance.curricula.len()),
        AttrValue::from("Week"),
    ];
    let body = match *tab {
        0 => html! { <courses::Courses {editor} /> },
        1 => html! { <groups::Teachers {editor} /> },
        2 => html! { <rooms::Rooms {editor} /> },
        3 => html! { <groups::Curricula {editor} /> },
        _ => html! { <week::WeekForm {editor} /> },
    };
    html! {
        <div class="page stack data">
            <div class="row">
                <Segmented class="data-tabs" label="Tables" options={tabs} selected={*tab} onchange={move |place| tab.set(place)} />
                <Sources />
            </div>
            {body}
            <RepairOffer />
        </div>
    }
}

#[component]
fn Sources() -> Html {
    let (new_instance, export) = (use_new_instance(), use_export());
    html! {
        <div class="row push data-sources">
            <button type="button" class="button" onclick={new_instance}>{Icon::Add.html()}{"New instance"}</button>
            <button type="button" class="button" onclick={export.reform(|_| Export::Template)}>{Icon::Download.html()}{"Template"}</button>
            <OpenButton />
        </div>
    }
}

#[component]
fn RepairOffer() -> Html {
    let (dispatch, document, run) = (use_dispatch(), use_document(), use_run());
    // A run's timetable changes all the time, and is not to be repaired.
    let timetable = document.timetable.clone().filter(|_| !run.is_active());
    let violations = use_memo(
        (document.instance.clone(), document.rules.hard_only(), timetable),
        |(instance, rules, timetable)| {
            timetable
                .as_ref()
                .map_or(0, |timetable| Breakdown::of(instance, rules, timetable).score.violations)
        },
    );
    let repair =
        dispatch.callback(|_| Action::Run(RunAction::Launch(Launch::Repair, Order::Pace(Pace::Full))));
    html! {
        if *violations > 0 {
            <div class="repair-offer">
                <Callout tone={Tone::Warning} action={html! { <button type="button" class="button small" onclick={repair}>{"Repair"}</button> }}>
                    {format!("With this data the timetable has {}. Repair moves as few lectures as it can.", format::count(*violations as usize, "hard violation"))}
                </Callout>
            </div>
        }
    }
}
