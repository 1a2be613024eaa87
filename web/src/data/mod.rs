//! The Data view, which edits the term.

mod availability;
mod checklist;
mod courses;
mod editor;
mod entries;
mod groups;
mod input;
mod lectures;
mod list;
mod pages;
mod painter;
mod repair_offer;
mod rooms;
mod rules;
mod teaching;
mod week;

use editor::use_editor;
use kicktable_project::Export;
use yew::prelude::*;

use crate::advice::use_review;
use crate::export::use_export;
use crate::files::{OpenButton, use_new_instance};
use crate::state::{Action, Table, use_dispatch, use_screen};
use crate::ui::{Icon, Segmented, format};

#[component]
pub(crate) fn DataView() -> Html {
    let (editor, reviewed, table, dispatch) =
        (use_editor(), use_review(), use_screen().table, use_dispatch());
    let term = &*editor.term;
    let counted =
        |name: &str, count: usize| AttrValue::from(format!("{name} {}", format::number(count as f64)));
    let (tables, tabs): (Vec<_>, Vec<_>) = [
        (Table::Courses, counted("Courses", term.courses.len())),
        (Table::Lectures, counted("Lectures", term.lectures.len())),
        (Table::Teachers, counted("Teachers", term.teachers.len())),
        (Table::Rooms, counted("Rooms", term.rooms.len())),
        (Table::Curricula, counted("Curricula", term.curricula.len())),
        (Table::Kinds, counted("Kinds", term.tags.len())),
        (Table::Rules, counted("Rules", term.rules.len())),
        (Table::Week, AttrValue::from("Week")),
    ]
    .into_iter()
    .unzip();
    let selected = tables.iter().position(|&other| other == table);
    let body = match table {
        Table::Courses => html! { <courses::Courses {editor} /> },
        Table::Lectures => html! { <lectures::Lectures {editor} /> },
        Table::Teachers => html! { <groups::Teachers {editor} /> },
        Table::Rooms => html! { <rooms::Rooms {editor} /> },
        Table::Curricula => html! { <groups::Curricula {editor} /> },
        Table::Kinds => html! { <lectures::Kinds {editor} /> },
        Table::Rules => html! { <rules::RuleBook {editor} reviewed={reviewed.clone()} /> },
        Table::Week => html! { <week::WeekForm {editor} /> },
    };
    html! {
        <div class="page stack data">
            <div class="row">
                <Segmented class="data-tabs" label="Tables" options={tabs} {selected}
                    onchange={dispatch.callback(move |place: usize| Action::ShowTable(tables[place]))} />
                <Sources />
            </div>
            {body}
            <repair_offer::RepairOffer {reviewed} />
        </div>
    }
}

#[component]
fn Sources() -> Html {
    let (new_instance, export) = (use_new_instance(), use_export());
    html! {
        <div class="row push data-sources">
            <button type="button" class="button" onclick={new_instance}>{Icon::Add.html()}{"New term"}</button>
            <button type="button" class="button" onclick={export.reform(|_| Export::Template)}>{Icon::Download.html()}{"Template"}</button>
            <OpenButton />
        </div>
    }
}
