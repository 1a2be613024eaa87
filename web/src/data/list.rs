//! A table of named items with a search, pages, and the details of one item beside it. Only a page
//! of rows is ever drawn, so it is as quick with thousands as with ten.

use kicktable_model::{Edit, LectureId, List, Term};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::editor::Editor;
use super::entries::{label, names, new_name};
use super::input::Input;
use super::pages::{PAGE_ROWS, Page};
use crate::ui::{Icon, IconButton, matching, search_box};

/// What one kind of item needs to be listed. Each function gets the item's position.
pub(super) struct Kind {
    pub(super) singular: &'static str,
    pub(super) plural: &'static str,
    /// What to say while there is none.
    pub(super) hint: &'static str,
    /// The headers after the name, each with whether its column is narrow.
    pub(super) headers: &'static [(&'static str, bool)],
    /// Lectures have none, since they have no names of their own.
    pub(super) list: Option<List>,
    pub(super) cells: fn(&Editor, usize) -> Vec<Html>,
    pub(super) details: fn(&Editor, usize) -> Html,
}

impl Kind {
    pub(super) fn names(&self, term: &Term) -> Vec<String> {
        match self.list {
            Some(list) => names(term, list),
            None => term.lecture_ids().map(|id| term.lecture_name(id)).collect(),
        }
    }

    /// A new lecture is a copy of the chosen one.
    fn addition(&self, term: &Term, chosen: Option<usize>) -> Option<Edit> {
        match self.list {
            Some(list) => Some(Edit::Add(list, new_name(term, list, &format!("New {}", self.singular)))),
            None => chosen.map(|position| Edit::CopyLecture(LectureId(position as u32))),
        }
    }

    fn removal(&self, position: usize) -> Edit {
        self.list.map_or(Edit::RemoveLecture(LectureId(position as u32)), |list| Edit::Remove(list, position))
    }
}

pub(super) fn plain_cell(text: String) -> Html {
    html! { <div class="cell truncate muted" title={text.clone()}>{text}</div> }
}

#[derive(Clone, Default, PartialEq)]
struct Position {
    search: String,
    page: usize,
    selected: usize,
}

/// The new position of an item, if the list has only been put in another order.
fn moved_to(before: &[String], position: usize, after: &[String]) -> Option<usize> {
    let has_moved = before.len() == after.len() && before[position] != after[position];
    has_moved.then(|| after.iter().position(|name| *name == before[position]))?
}

#[hook]
pub(super) fn use_list(editor: &Editor, kind: &'static Kind) -> Html {
    let (at, body) = (use_state_eq(Position::default), use_node_ref());
    let names = use_memo(editor.clone(), |editor| kind.names(&editor.term));
    let just_added = use_mut_ref(|| false);
    use_effect_with(names.len(), {
        let (body, just_added) = (body.clone(), just_added.clone());
        move |_| {
            let last =
                body.cast::<Element>().and_then(|body| body.query_selector("tr:last-child input").ok()?);
            if let Some(input) =
                last.filter(|_| just_added.take()).map(Element::unchecked_into::<HtmlInputElement>)
            {
                input.focus().ok();
                input.select();
            }
        }
    });
    let found = matching(names.iter().map(String::as_str), &at.search);
    let page = Page::of(found.len(), at.page);
    let shown = &found[page.rows()];
    let selected = shown.iter().copied().find(|&position| position == at.selected).or(shown.first().copied());
    // A change may sort the list anew, and the next click must still reach the item that was chosen.
    let earlier = use_mut_ref(|| (names.clone(), selected)).replace((names.clone(), selected));
    if let Some(selected) = earlier.1.and_then(|position| moved_to(&earlier.0, position, &names)) {
        let page = found.iter().position(|&position| position == selected).unwrap_or(0) / PAGE_ROWS;
        at.set(Position { selected, page, ..(*at).clone() });
    }
    let go = |to: Position| {
        let at = at.setter();
        move || at.set(to.clone())
    };
    let onturn = Callback::from({
        let at = at.clone();
        move |page| at.set(Position { page, ..(*at).clone() })
    });
    let (addition, send) = (kind.addition(&editor.term, selected), editor.change(|edit| edit));
    let can_add = addition.is_some();
    let show_new =
        go(Position { search: String::new(), page: names.len() / PAGE_ROWS, selected: names.len() });
    let onadd = move |_| {
        just_added.replace(true);
        addition.iter().cloned().for_each(|edit| send.emit(edit));
        show_new();
    };
    let onsearch = {
        let at = at.setter();
        move |search| at.set(Position { search, ..Position::default() })
    };
    let row = |position: usize| {
        let (name, select) = (&names[position], go(Position { selected: position, ..(*at).clone() }));
        let on_click = select.clone();
        html! {
            <tr key={position} aria-current={(selected == Some(position)).then_some("true")} onfocusin={move |_| select()} onclick={move |_| on_click()}>
                <td>
                    if let Some(list) = kind.list {
                        <Input label={format!("Name of {name}")} value={name.clone()}
                            oncommit={editor.typed(move |text| Ok(Edit::Rename(list, position, label(text)?)))} />
                    } else {
                        <button type="button" class="cell truncate" title={name.clone()}>{name}</button>
                    }
                </td>
                for (cell, (_, narrow)) in (kind.cells)(editor, position).into_iter().zip(kind.headers) {
                    <td class={classes!(narrow.then_some("number"))}>{cell}</td>
                }
                <td>
                    <IconButton icon={Icon::Close} label={format!("Remove {name}")} onclick={editor.removal(kind.removal(position))} />
                </td>
            </tr>
        }
    };
    html! {
        <div class="data-panes">
            <section class="card stack" aria-label={format!("All {}", kind.plural)}>
                <div class="row">
                    <button type="button" class="button primary" disabled={!can_add} onclick={onadd}>{Icon::Add.html()}{"Add "}{kind.singular}</button>
                    {search_box(format!("Find {}", kind.plural), &at.search, onsearch)}
                    {page.turner(&onturn)}
                </div>
                if shown.is_empty() {
                    <p class="muted data-empty">{if names.is_empty() { kind.hint } else { "No name holds that text." }}</p>
                } else {
                    <div class="scrolls">
                        <table class="table data-table" style={format!("--columns: {}", kind.headers.len())}>
                            <thead>
                                <tr>
                                    <th scope="col">{"Name"}</th>
                                    for (header, narrow) in kind.headers {
                                        <th scope="col" class={classes!(narrow.then_some("number"))}>{*header}</th>
                                    }
                                    <th scope="col"><span class="visually-hidden">{"Remove"}</span></th>
                                </tr>
                            </thead>
                            <tbody ref={body}>{for shown.iter().copied().map(row)}</tbody>
                        </table>
                    </div>
                }
            </section>
            if let Some(position) = selected {
                <section class="card stack data-details" aria-label="Details">
                    <h2 class="truncate">{&names[position]}</h2>
                    <div key={position} class="stack">{(kind.details)(editor, position)}</div>
                </section>
            }
        </div>
    }
}
