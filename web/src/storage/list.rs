//! The dialog that lists the saved work.

use std::rc::Rc;

use js_sys::Date;
use wasm_bindgen::JsValue;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::database::Failure;
use super::record::{Head, news};
use super::{Choice, Documents, Entry, Label, persistence, tab, use_store};
use crate::state::{Action, use_dispatch};
use crate::ui::format::count;
use crate::ui::{Callout, Dialog, MenuItem, Tone, nothing};

/// Opens and closes the dialog.
type Switch = UseStateSetter<bool>;

#[component]
pub(crate) fn SavedWorkItem() -> Html {
    let switch = use_context::<Switch>().expect("the menu is inside the SavedState");
    html! {
        <MenuItem label="Saved work…" help="What you opened earlier, as you left it."
            onclick={move |_| switch.set(true)} />
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) documents: Rc<Documents>,
    pub(super) children: Html,
}

#[component]
pub(super) fn SavedWork(Props { documents, children }: &Props) -> Html {
    let is_open = use_state_eq(|| false);
    let switch = is_open.setter();
    let close = use_callback(switch.clone(), |(), switch| switch.set(false));
    html! {
        <ContextProvider<Switch> context={switch}>
            {children.clone()}
            if *is_open {
                <Dialog title="Saved work" onclose={&close}>
                    <List documents={documents.clone()} close={&close} />
                </Dialog>
            }
        </ContextProvider<Switch>>
    }
}

#[derive(PartialEq, Properties)]
struct ListProps {
    documents: Rc<Documents>,
    close: Callback<()>,
}

#[component]
fn List(ListProps { documents, close }: &ListProps) -> Html {
    let (dispatch, store) = (use_dispatch(), use_store());
    let listing = use_state(|| None);
    // Deletes a record, if it is given one, and then reads the list.
    let refresh = use_callback((store.clone(), listing.setter()), |unwanted: Option<Head>, held| {
        let (store, listing) = held.clone();
        spawn_local(async move {
            let listed = async {
                if let Some(head) = unwanted {
                    store.delete(head).await?;
                }
                store.settle().await;
                let shelf = store.shelf()?;
                Ok::<_, Failure>((
                    shelf.entries().await?,
                    shelf.labels().await?,
                    persistence::is_agreed().await,
                ))
            };
            listing.set(Some(listed.await));
        });
    });
    use_effect_with(refresh.clone(), |refresh| refresh.emit(None));
    let open = use_callback((store.clone(), documents.clone(), close.clone()), move |entry: Entry, held| {
        let ((store, documents, close), dispatch) = (held.clone(), dispatch.clone());
        close.emit(());
        spawn_local(async move {
            let Ok(shelf) = store.shelf() else { return };
            match shelf.load(&entry).await {
                Ok((document, warning)) => {
                    documents.continue_next_from(entry);
                    dispatch.send(Action::Open(Box::new(document)));
                    warning.into_iter().for_each(|warning| dispatch.notify(warning));
                }
                Err(error) => dispatch.notify(error),
            }
        });
    });
    let document_row = |entry: &Entry| {
        let facts = [
            Some(count(entry.courses, "course")),
            entry.solved.then(|| "a timetable".to_owned()),
            (entry.pins > 0).then(|| count(entry.pins, "pin")),
        ];
        let (opened, deleted) = (entry.clone(), entry.clone());
        html! {
            <Row key={entry.id.clone()} title={entry.title.clone()} changed={entry.changed}
                facts={Vec::from_iter(facts.into_iter().flatten())} is_showing={store.is_showing(&entry.id)}
                open={open.reform(move |_| opened.clone())}
                delete={refresh.reform(move |_| Some(Head::Work(deleted.clone())))} />
        }
    };
    let study_row = |label: &Label| {
        let progress = label.summary.runs.map_or("not started".into(), |runs| {
            format!("{} of {}", label.summary.finished_runs, count(runs, "run"))
        });
        let (store, opened, deleted) = (store.clone(), label.clone(), label.clone());
        html! {
            <Row key={label.id.clone()} title={label.summary.title.clone()} changed={label.changed}
                facts={vec![progress]} is_showing=false
                open={close.reform(move |_| store.choose(Choice::Open(opened.clone())))}
                delete={refresh.reform(move |_| Some(Head::Study(deleted.clone())))} />
        }
    };
    match &*listing {
        None => nothing(),
        Some(Err(failure)) => html! {
            <Callout tone={Tone::Error}>{news(tab::DOCUMENT, Some(*failure)).message}</Callout>
        },
        Some(Ok((entries, labels, is_agreed))) => html! {
            <>
                <p class="help">{"Your work is saved in this browser as it changes, and never leaves it."}</p>
                {persistence::outlook(*is_agreed)}
                if entries.is_empty() && labels.is_empty() {
                    <p>{"Nothing is saved yet."}</p>
                }
                if !entries.is_empty() {
                    <ul class="saved-work">{for entries.iter().map(document_row)}</ul>
                }
                if !labels.is_empty() {
                    <h3 class="eyebrow">{"Races and experiments"}</h3>
                    <ul class="saved-work">{for labels.iter().map(study_row)}</ul>
                }
            </>
        },
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    title: String,
    changed: u64,
    facts: Vec<String>,
    is_showing: bool,
    open: Callback<MouseEvent>,
    delete: Callback<MouseEvent>,
}

#[component]
fn Row(RowProps { title, changed, facts, is_showing, open, delete }: &RowProps) -> Html {
    let is_doomed = use_state_eq(|| false);
    let doom = |doomed: bool| {
        let is_doomed = is_doomed.setter();
        Callback::from(move |_| is_doomed.set(doomed))
    };
    // The same two buttons change their words, so that the keyboard's focus stays where it is.
    let buttons = match *is_doomed {
        false => [("Open", "", open.clone()), ("Delete", "quiet", doom(true))],
        true => [("Delete for good", "", delete.clone()), ("Keep", "quiet", doom(false))],
    };
    html! {
        <li class="row">
            <div>
                <p class="truncate">{title}</p>
                <p class="help">{format!("{} · {}", when(*changed), facts.join(" · "))}</p>
            </div>
            if *is_showing {
                <span class="badge">{"Open now"}</span>
            } else {
                for (label, class, onclick) in buttons {
                    <button type="button" class={classes!("button", "small", class)} {onclick}>{label}</button>
                }
            }
        </li>
    }
}

/// In the reader's own way of writing dates.
fn when(milliseconds: u64) -> String {
    let style = js_sys::JSON::parse(r#"{"dateStyle": "medium", "timeStyle": "short"}"#).unwrap_or_default();
    Date::new(&JsValue::from(milliseconds as f64)).to_locale_string("default", &style).into()
}
