//! The Data view, which edits the instance.

mod availability;
mod checklist;
mod courses;
mod editor;
mod groups;
mod input;
mod list;
mod real_term;
mod repair_offer;
mod rooms;
mod week;

use editor::use_editor;
use kicktable_project::Export;
use yew::prelude::*;

use crate::export::use_export;
use crate::files::{OpenButton, use_new_instance};
use crate::ui::{Icon, Segmented, format};

#[component]
pub(crate) fn DataView() -> Html {
    let (editor, tab) = (use_editor(), use_state(|| 0));
    let Some(editor) = editor else {
        return html! { <div class="page stack data"><real_term::RealTerm><Sources /></real_term::RealTerm></div> };
    };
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
            <repair_offer::RepairOffer />
        </div>
    }
}

#[component]
fn Sources() -> Html {
    let (new_instance, export) = (use_new_instance(), use_export());
    html! {
        <div class="row push data-sources">
            <button type="button" class="button" onclick={new_instance}>{Icon::Add.html()}{"New instance"}</button>
            <button type="button" class="button" onclick={export.reform(|_| Export::TermTemplate)}>{Icon::Download.html()}{"Template"}</button>
            <OpenButton />
        </div>
    }
}
