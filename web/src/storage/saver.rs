//! Keeps this tab's document saved as it changes.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use js_sys::Date;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::platform::spawn_local;

use super::database::{Failure, Writing, news};
use super::record::Entry;
use super::shelf::Shelf;
use super::{persistence, tab};
use crate::browser::now;
use crate::state::{Dispatch, Document, Notice};
use crate::ui::Tone;

const SHORTEST_REST_MS: f64 = 500.0;
/// After a save it waits this many times as long, so a large instance leaves the page responsive.
const REST_PER_WORK: f64 = 30.0;
const LONGEST_REST_MS: f64 = 5_000.0;
const FORKED: &str =
    "Another tab has changed this work too. Nothing was overwritten: each tab's version is under Saved work.";

pub(super) struct Saver {
    pub(super) shelf: Result<Rc<Shelf>, Failure>,
    dispatch: Dispatch,
    /// Begins the id of every record that this visit makes.
    visit: u64,
    document: RefCell<Rc<Document>>,
    changed: Cell<u64>,
    is_pending: Cell<bool>,
    /// The document as this tab's record holds it, if there is a record.
    stored: RefCell<Option<Rc<Document>>>,
    /// For each opening of saved work, the record that it came from, until ours replaces that.
    origins: RefCell<BTreeMap<u32, Entry>>,
    next_origin: RefCell<Option<Entry>>,
    writes_under_way: Cell<u32>,
    failure: Cell<Option<Failure>>,
    rest: RefCell<Option<Timeout>>,
}

/// There is one for each visit.
impl PartialEq for Saver {
    fn eq(&self, other: &Self) -> bool {
        self.visit == other.visit
    }
}

impl Saver {
    pub(super) fn new(shelf: Result<Rc<Shelf>, Failure>, dispatch: Dispatch, document: Rc<Document>) -> Self {
        let (changed, is_pending, stored, origins, next_origin, writes_under_way, failure, rest) =
            Default::default();
        let (visit, document) = (crate::browser::random_id(), RefCell::new(document));
        Self {
            shelf,
            dispatch,
            visit,
            document,
            changed,
            is_pending,
            stored,
            origins,
            next_origin,
            writes_under_way,
            failure,
            rest,
        }
    }

    /// Notes that the document on show comes from `entry`.
    pub(super) fn continue_from(&self, entry: Entry) {
        self.origins.borrow_mut().insert(self.document.borrow().opening, entry);
    }

    /// Notes that the document that is about to be opened comes from `entry`.
    pub(super) fn continue_next_from(&self, entry: Entry) {
        self.next_origin.replace(Some(entry));
    }

    fn own_id(&self) -> String {
        format!("{:x}-{}", self.visit, self.document.borrow().opening)
    }

    fn latest(&self) -> (Entry, Rc<Document>) {
        let document = self.document.borrow().clone();
        (Entry::new(self.own_id(), self.changed.get(), &document), document)
    }

    fn origin(&self) -> Option<Entry> {
        self.origins.borrow().get(&self.document.borrow().opening).cloned()
    }

    /// Whether the record of this id is of the document on show.
    pub(super) fn is_showing(&self, id: &str) -> bool {
        id == self.own_id() || self.origin().is_some_and(|origin| origin.id == id)
    }

    pub(super) fn follow(self: &Rc<Self>, document: Rc<Document>) {
        if Rc::ptr_eq(&document, &self.document.borrow()) {
            return;
        }
        if document.opening != self.document.borrow().opening {
            self.flush();
            self.stored.take();
            self.rest.take();
            self.origins.borrow_mut().extend(self.next_origin.take().map(|entry| (document.opening, entry)));
        }
        self.document.replace(document);
        self.changed.set(self.changed.get().max(Date::now() as u64 - 1) + 1);
        self.is_pending.set(true);
        if self.rest.borrow().is_none() {
            // In a task of its own, so that the change is drawn first.
            self.flush_after(0.0);
        }
    }

    fn flush_after(self: &Rc<Self>, milliseconds: f64) {
        let this = self.clone();
        self.rest.replace(Some(Timeout::new(milliseconds as u32, move || {
            this.rest.take();
            this.flush();
        })));
    }

    pub(super) fn flush(self: &Rc<Self>) {
        if !self.is_pending.replace(false) {
            return;
        }
        let began = now();
        let (entry, document) = self.latest();
        let before = self.stored.replace(Some(document.clone()));
        // An earlier write may yet fail, and the work must not be left without its data.
        let is_unsure = self.writes_under_way.replace(self.writes_under_way.get() + 1) > 0;
        let with_data = is_unsure || before.as_ref().is_none_or(|before| before.term() != document.term());
        tab::remember(tab::DOCUMENT, &entry.id);
        if !entry.is_trial() {
            persistence::ask();
        }
        let writing = self.shelf.clone().and_then(|shelf| shelf.put(&entry, &document, with_data));
        self.flush_after(((now() - began) * 1000.0 * REST_PER_WORK).clamp(SHORTEST_REST_MS, LONGEST_REST_MS));

        let this = self.clone();
        spawn_local(async move {
            let outcome = this.complete(writing, entry, document, before.is_none()).await;
            this.writes_under_way.update(|count| count - 1);
            this.report(outcome.err());
        });
    }

    async fn complete(
        &self,
        writing: Result<Writing, Failure>,
        entry: Entry,
        document: Rc<Document>,
        is_first: bool,
    ) -> Result<(), Failure> {
        let (shelf, opening) = (self.shelf.clone()?, document.opening);
        match async { writing?.done().await }.await {
            Err(Failure::Lost) => {
                shelf.database.reopen().await?;
                // A later change may have been written meanwhile, and must not be undone.
                let (entry, document) =
                    if entry.id == self.own_id() { self.latest() } else { (entry, document) };
                shelf.put(&entry, &document, true)?.done().await?;
            }
            outcome => outcome?,
        }
        if !is_first {
            return Ok(());
        }
        let origin = self.origins.borrow_mut().remove(&opening);
        if let Some(origin) = origin
            && !shelf.remove(&origin).await?
        {
            self.dispatch.notify(Notice::new(Tone::Warning, FORKED));
        }
        shelf.remove_old_trials().await
    }

    fn report(&self, failure: Option<Failure>) {
        if failure.is_some() {
            self.stored.take();
        }
        if self.failure.replace(failure) != failure {
            self.dispatch.notify(news_of_work(failure));
        }
    }

    /// Tries again after a failure, when there may be space.
    pub(super) fn retry(self: &Rc<Self>) {
        self.is_pending.set(self.is_pending.get() || self.failure.get().is_some());
        self.flush();
    }

    fn save_again(self: &Rc<Self>) {
        // It keeps its age, so that a new tab opens the other tab's newer version.
        if let Some(origin) = self.origins.borrow_mut().remove(&self.document.borrow().opening) {
            self.changed.set(self.changed.get().max(origin.changed));
        }
        self.stored.take();
        self.is_pending.set(true);
        self.flush();
        self.dispatch.notify(Notice::new(Tone::Warning, FORKED));
    }

    /// Saves before the page goes away, and after another tab has removed its record.
    pub(super) fn listen(self: &Rc<Self>) -> Vec<EventListener> {
        let (hidden, gone, leaving, removed) = (self.clone(), self.clone(), self.clone(), self.clone());
        let cancellable = EventListenerOptions::enable_prevent_default();
        let mut listeners = vec![
            // These come first, so that the page has taken the text before the others save it.
            EventListener::new(&gloo::utils::window(), "beforeunload", |_| finish_typing()),
            EventListener::new(&gloo::utils::window(), "pagehide", |_| finish_typing()),
            // iOS has no `beforeunload`.
            EventListener::new(&gloo::utils::window(), "pagehide", move |_| gone.flush()),
            EventListener::new(&gloo::utils::document(), "visibilitychange", move |_| hidden.flush()),
            EventListener::new_with_options(
                &gloo::utils::window(),
                "beforeunload",
                cancellable,
                move |event| {
                    leaving.flush();
                    if leaving.failure.get().is_some() {
                        // The browser then asks before it leaves.
                        event.prevent_default();
                    }
                },
            ),
        ];
        listeners.extend(self.shelf.as_ref().map(|shelf| {
            shelf.on_removal(move |id| {
                if removed.is_showing(&id) {
                    removed.save_again();
                }
            })
        }));
        listeners
    }
}

pub(super) fn news_of_work(failure: Option<Failure>) -> Notice {
    news("Your work", "export the project", failure)
}

/// A field's text counts when the focus leaves it.
fn finish_typing() {
    if let Some(field) =
        gloo::utils::document().active_element().and_then(|one| one.dyn_into::<HtmlInputElement>().ok())
    {
        field.blur().ok();
    }
}
