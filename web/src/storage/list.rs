//! The dialog that lists the saved work.

use std::rc::Rc;

use js_sys::Date;
use wasm_bindgen::JsValue;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::persistence::Outlook;
use super::record::Entry;
use super::saver::Saver;
use crate::state::{Action, use_dispatch};
use crate::ui::format::count;
use crate::ui::{Callout, Dialog, MenuItem, Tone};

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
    pub(super) saver: Rc<Saver>,
    pub(super) children: Html,
}

#[component]
pub(super) fn SavedWork(Props { saver, children }: &Props) -> Html {
    let is_open = use_state_eq(|| false);
    let switch = is_open.setter();
    let close = use_callback(switch.clone(), |(), switch| switch.set(false));
    html! {
        <ContextProvider<Switch> context={switch}>
            {children.clone()}
            if *is_open {
                <Dialog title="Saved work" onclose={&close}>
                    <List saver={saver.clone()} close={&close} />
                </Dialog>
            }
        </ContextProvider<Switch>>
    }
}

#[derive(PartialEq, Properties)]
struct ListProps {
    saver: Rc<Saver>,
    close: Callback<()>,
}

#[component]
fn List(ListProps { saver, close }: &ListProps) -> Html {
    let dispatch = use_dispatch();
    let entries = use_state(|| None);
    // Deletes a record, if it is given one, and then reads the list.
    let refresh =
        use_callback((saver.clone(), entries.setter()), |unwanted: Option<Entry>, (saver, entries)| {
            let (saver, entries) = (saver.clone(), entries.clone());
            spawn_local(async move {
                let listed = async {
                    let shelf = saver.shelf.clone()?;
                    if let Some(entry) = unwanted {
                        shelf.remove(&entry).await?;
                    }
                    saver.retry();
                    shelf.entries().await
                };
                entries.set(Some(listed.await));
            });
        });
    use_effect_with(refresh.clone(), |refresh| refresh.emit(None));
    let open = use_callback((saver.clone(), close.clone()), move |entry: Entry, (saver, close)| {
        let (saver, dispatch) = (saver.clone(), dispatch.clone());
        close.emit(());
        spawn_local(async move {
            let Ok(shelf) = &saver.shelf else { return };
            match shelf.load(&entry).await {
                Ok((document, warning)) => {
                    saver.continue_next_from(entry);
                    dispatch.send(Action::Open(Box::new(document)));
                    warning.into_iter().for_each(|warning| dispatch.notify(warning));
                }
                Err(error) => dispatch.notify(error),
            }
        });
    });
    match &*entries {
        None => Html::default(),
        Some(Err(failure)) => html! {
            <Callout tone={Tone::Error}>{"Your work is not being saved: "}{failure.advice("export the project")}</Callout>
        },
        Some(Ok(entries)) => html! {
            <>
                <p class="help">{"Your work is saved in this browser as it changes, and never leaves it."}</p>
                <Outlook />
                if entries.is_empty() {
                    <p>{"Nothing is saved yet."}</p>
                }
                <ul class="saved-work">
                    for entry in entries {
                        <Row key={entry.id.clone()} entry={entry.clone()} is_showing={saver.is_showing(&entry.id)}
                            open={&open} delete={refresh.reform(Some)} />
                    }
                </ul>
            </>
        },
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    entry: Entry,
    is_showing: bool,
    open: Callback<Entry>,
    delete: Callback<Entry>,
}

#[component]
fn Row(RowProps { entry, is_showing, open, delete }: &RowProps) -> Html {
    let is_doomed = use_state_eq(|| false);
    let with_entry = |callback: &Callback<Entry>| {
        let entry = entry.clone();
        callback.reform(move |_: MouseEvent| entry.clone())
    };
    let doom = |doomed: bool| {
        let is_doomed = is_doomed.setter();
        Callback::from(move |_| is_doomed.set(doomed))
    };
    // The same two buttons change their words, so that the keyboard's focus stays where it is.
    let buttons = match *is_doomed {
        false => [("Open", "", with_entry(open)), ("Delete", "quiet", doom(true))],
        true => [("Delete for good", "", with_entry(delete)), ("Keep", "quiet", doom(false))],
    };
    let facts = [
        Some(when(entry.changed)),
        Some(count(entry.courses, "course")),
        entry.solved.then(|| "a timetable".to_owned()),
        (entry.pins > 0).then(|| count(entry.pins, "pin")),
    ];
    html! {
        <li class="row">
            <div>
                <p class="truncate">{&entry.title}</p>
                <p class="help">{facts.into_iter().flatten().collect::<Vec<_>>().join(" · ")}</p>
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
