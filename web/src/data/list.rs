//! A table of named items with a search, pages, and the details of one item beside it. Only a page
//! of rows is ever drawn, so it is as quick with thousands as with ten.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::editor::{Editor, Outcome};
use super::input::Input;
use crate::state::Work;
use crate::ui::{Icon, IconButton, format};

const PAGE_ROWS: usize = 25;

/// What one kind of item needs to be listed. Each function gets the item's position.
pub(super) struct Kind {
    pub(super) singular: &'static str,
    pub(super) plural: &'static str,
    /// What to say while there is none.
    pub(super) hint: &'static str,
    /// The headers after the name, each with whether its column is narrow.
    pub(super) headers: &'static [(&'static str, bool)],
    pub(super) names: fn(&Editor) -> Vec<&str>,
    pub(super) cells: fn(&Editor, usize) -> Vec<Html>,
    pub(super) details: fn(&Editor, usize) -> Html,
    pub(super) add: fn(&mut Work),
    pub(super) rename: fn(&mut Work, usize, &str) -> Outcome,
    pub(super) remove: fn(&mut Work, usize),
}

/// The positions of the names that hold `search`, whatever its case.
pub(super) fn matching<'a>(names: impl IntoIterator<Item = &'a str>, search: &str) -> Vec<usize> {
    let search = search.trim().to_lowercase();
    let found = names
        .into_iter()
        .enumerate()
        .filter(|(_, name)| search.is_empty() || name.to_lowercase().contains(&search));
    found.map(|(position, _)| position).collect()
}

pub(super) fn search_box(label: String, search: &str, onsearch: impl Fn(String) + 'static) -> Html {
    let oninput =
        move |event: InputEvent| onsearch(event.target_unchecked_into::<HtmlInputElement>().value());
    html! { <input type="search" aria-label={label.clone()} placeholder={label} value={search.to_owned()} {oninput} /> }
}

#[derive(Clone, Default, PartialEq)]
struct Position {
    search: String,
    page: usize,
    selected: usize,
}

#[hook]
pub(super) fn use_list(editor: &Editor, kind: &'static Kind) -> Html {
    let (at, body) = (use_state_eq(Position::default), use_node_ref());
    let names = (kind.names)(editor);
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
    let found = matching(names.iter().copied(), &at.search);
    let last_page = found.len().saturating_sub(1) / PAGE_ROWS;
    let page = at.page.min(last_page);
    let shown = &found[page * PAGE_ROWS..found.len().min((page + 1) * PAGE_ROWS)];
    let selected = shown.iter().copied().find(|&position| position == at.selected).or(shown.first().copied());
    let go = |to: Position| {
        let at = at.setter();
        move || at.set(to.clone())
    };
    let turn = |page| {
        let go = go(Position { page, ..(*at).clone() });
        move |_| go()
    };
    let add = editor.change(|work, ()| (kind.add)(work));
    let show_new =
        go(Position { search: String::new(), page: names.len() / PAGE_ROWS, selected: names.len() });
    let onadd = move |_| {
        just_added.replace(true);
        add.emit(());
        show_new();
    };
    let onsearch = {
        let at = at.setter();
        move |search| at.set(Position { search, ..Position::default() })
    };
    let row = |position: usize| {
        let (name, select) = (names[position], go(Position { selected: position, ..(*at).clone() }));
        let on_click = select.clone();
        html! {
            <tr key={position} aria-current={(selected == Some(position)).then_some("true")} onfocusin={move |_| select()} onclick={move |_| on_click()}>
                <td>
                    <Input label={format!("Name of {name}")} value={name.to_owned()}
                        oncommit={editor.attempt(move |work, text: String| (kind.rename)(work, position, &text))} />
                </td>
                for (cell, (_, narrow)) in (kind.cells)(editor, position).into_iter().zip(kind.headers) {
                    <td class={classes!(narrow.then_some("number"))}>{cell}</td>
                }
                <td>
                    <IconButton icon={Icon::Close} label={format!("Remove {name}")} onclick={editor.change(move |work, _| (kind.remove)(work, position))} />
                </td>
            </tr>
        }
    };
    html! {
        <div class="data-panes">
            <section class="card stack" aria-label={format!("All {}", kind.plural)}>
                <div class="row">
                    <button type="button" class="button primary" onclick={onadd}>{Icon::Add.html()}{"Add "}{kind.singular}</button>
                    {search_box(format!("Find {}", kind.plural), &at.search, onsearch)}
                    if last_page > 0 {
                        <div class="row push">
                            <span class="help">
                                {format!("{}–{} of {}", page * PAGE_ROWS + 1, page * PAGE_ROWS + shown.len(), format::number(found.len() as f64))}
                            </span>
                            <button type="button" class="button small" disabled={page == 0} onclick={turn(page.saturating_sub(1))}>{"Previous"}</button>
                            <button type="button" class="button small" disabled={page == last_page} onclick={turn(page + 1)}>{"Next"}</button>
                        </div>
                    }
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
                    <h2 class="truncate">{names[position]}</h2>
                    <div key={position} class="stack">{(kind.details)(editor, position)}</div>
                </section>
            }
        </div>
    }
}
