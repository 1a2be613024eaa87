//! Saves the user's work in the browser, and brings it back.

mod damage;
mod database;
mod documents;
mod entry;
mod label;
mod list;
mod persistence;
mod record;
mod saver;
mod shelf;
mod store;
mod tab;

use std::rc::Rc;

pub(crate) use damage::Damage;
use database::Failure;
use documents::Documents;
use entry::Entry;
use gloo::timers::callback::Interval;
pub(crate) use label::{Label, Summary};
pub(crate) use list::SavedWorkItem;
pub(crate) use record::{Part, Snapshot};
pub(crate) use saver::Saver;
use shelf::Shelf;
pub(crate) use store::{Choice, Store, use_store};
use yew::html::ChildrenProps;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::state::{Document, Notice, StateProvider, use_dispatch, use_document};
use crate::ui::nothing;

/// A browser whose storage is broken may never answer, and the page must open all the same. They are
/// counted one by one, so that a tab that is frozen while it loads does not give up as it wakes.
const PATIENCE_SECONDS: u32 = 10;

/// What a visit begins with.
struct Start {
    shelf: Result<Rc<Shelf>, Failure>,
    restored: Option<(Entry, Document)>,
    notice: Option<Notice>,
}

/// There is one for each visit.
impl PartialEq for Start {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Start {
    fn failed(failure: Failure) -> Self {
        Self { shelf: Err(failure), restored: None, notice: None }
    }

    async fn restore() -> Result<Self, Failure> {
        let shelf = Rc::new(Shelf::open().await?);
        let (entries, own) = (shelf.entries().await?, tab::remembered(tab::DOCUMENT));
        let (mut restored, mut notice) = (None, None);
        if let Some(entry) = entries.iter().find(|entry| Some(&entry.id) == own.as_ref()).or(entries.first())
        {
            tab::remember(tab::DOCUMENT, &entry.id);
            match shelf.load(entry).await {
                Ok((document, warning)) => (restored, notice) = (Some((entry.clone(), document)), warning),
                Err(error) => notice = Some(error),
            }
        }
        Ok(Self { shelf: Ok(shelf), restored, notice })
    }
}

/// Provides the page's state, beginning with the saved work, and keeps it saved.
#[component]
pub(crate) fn SavedState(props: &ChildrenProps) -> Html {
    let start = use_state(|| None);
    use_effect_with(start.setter(), |start| {
        let (late, start) = (start.clone(), start.clone());
        let mut seconds = 0;
        let limit = Interval::new(1000, move || {
            seconds += 1;
            if seconds == PATIENCE_SECONDS {
                late.set(Some(Rc::new(Start::failed(Failure::Blocked))));
            }
        });
        spawn_local(async move {
            start.set(Some(Rc::new(Start::restore().await.unwrap_or_else(Start::failed))));
            drop(limit);
        });
    });
    let Some(start) = (*start).clone() else { return nothing() };
    let first = Callback::from({
        let start = start.clone();
        move |()| start.restored.as_ref().map_or_else(Document::default, |(_, document)| document.clone())
    });
    html! {
        <StateProvider {first}>
            <Autosave {start}>{props.children.clone()}</Autosave>
        </StateProvider>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    start: Rc<Start>,
    children: Html,
}

#[component]
fn Autosave(Props { start, children }: &Props) -> Html {
    let (dispatch, document) = (use_dispatch(), use_document());
    let store = use_memo((), |()| Store::new(start.shelf.clone(), dispatch.clone()));
    let origin = start.restored.as_ref().map(|(entry, _)| entry);
    let documents = use_memo((), |()| Documents::new(store.clone(), document.clone(), origin.cloned()));
    use_effect_with((), {
        let (store, start) = (store.clone(), start.clone());
        move |()| {
            start.notice.iter().for_each(|notice| dispatch.notify(notice.clone()));
            let listeners = store.listen();
            move || drop(listeners)
        }
    });
    // Not in an effect, which never runs if drawing the change crashes the page.
    documents.follow(document);
    html! {
        <ContextProvider<Rc<Store>> context={store}>
            <list::SavedWork {documents}>{children.clone()}</list::SavedWork>
        </ContextProvider<Rc<Store>>>
    }
}
