//! This tab's savers, and what they share.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use js_sys::Date;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::database::Failure;
use super::record::{Head, news};
use super::shelf::Shelf;
use super::{Label, Saver, tab};
use crate::state::{Dispatch, Notice};
use crate::ui::Tone;

const FORKED: &str =
    "Another tab has changed this work too. Nothing was overwritten: each tab's version is under Saved work.";

/// What the user has done to a study in the list of saved work.
pub(crate) enum Choice {
    Open(Label),
    Deleted(Label),
}

pub(crate) struct Store {
    shelf: Result<Rc<Shelf>, Failure>,
    dispatch: Dispatch,
    savers: RefCell<Vec<Rc<Saver>>>,
    last_moment: Cell<u64>,
    /// By kind of record, how the last write went.
    failures: RefCell<BTreeMap<String, Option<Failure>>>,
    listener: RefCell<Callback<Choice>>,
}

/// There is one for each visit.
impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[hook]
pub(crate) fn use_store() -> Rc<Store> {
    use_context().expect("every component is inside the SavedState")
}

impl Store {
    pub(super) fn new(shelf: Result<Rc<Shelf>, Failure>, dispatch: Dispatch) -> Self {
        let (savers, last_moment, failures, listener) = Default::default();
        Self { shelf, dispatch, savers, last_moment, failures, listener }
    }

    pub(super) fn shelf(&self) -> Result<&Shelf, Failure> {
        self.shelf.as_deref().map_err(|&failure| failure)
    }

    pub(super) fn enrol(&self, saver: Rc<Saver>) {
        self.savers.replace([self.savers(), vec![saver]].concat());
    }

    /// One that nobody holds any more is kept only while it has something that could not be saved.
    fn savers(&self) -> Vec<Rc<Saver>> {
        let mut savers = self.savers.borrow_mut();
        savers.retain(|saver| Rc::strong_count(saver) > 1 || saver.is_failing());
        savers.clone()
    }

    fn keeper_of(&self, id: &str) -> Option<Rc<Saver>> {
        self.savers().into_iter().find(|saver| saver.keeps(id))
    }

    pub(super) fn is_showing(&self, id: &str) -> bool {
        self.keeper_of(id).is_some()
    }

    /// In milliseconds since 1970. Each is later than the last, so that a record's text changes with every save.
    pub(super) fn next_moment(&self) -> u64 {
        self.last_moment.update(|last| (last + 1).max(Date::now() as u64));
        self.last_moment.get()
    }

    pub(super) fn report(&self, kind: &str, failure: Option<Failure>) {
        if self.failures.borrow_mut().insert(kind.to_owned(), failure).flatten() != failure {
            self.dispatch.notify(news(kind, failure));
        }
    }

    pub(super) fn tell_of_fork(&self) {
        self.dispatch.notify(Notice::new(Tone::Warning, FORKED));
    }

    /// Waits until everything is written. What has failed is tried again, since there may now be space.
    pub(super) async fn settle(&self) {
        for saver in self.savers() {
            if saver.is_failing() {
                saver.save_again();
            }
            saver.settle().await;
        }
    }

    /// A record that has changed since it was listed stays.
    pub(super) async fn delete(&self, head: Head) -> Result<(), Failure> {
        if self.shelf()?.remove(&head).await? {
            let keeper = self.keeper_of(head.id());
            if let Head::Study(label) = head {
                self.choose(Choice::Deleted(label));
            }
            keeper.iter().for_each(|saver| saver.set_aside());
        }
        Ok(())
    }

    /// Removes the record of the document on show, which a study holds too and another is about to replace.
    pub(crate) fn drop_open_document(self: &Rc<Self>) {
        let Some(id) = tab::remembered(tab::DOCUMENT) else { return };
        let (this, Some(saver)) = (self.clone(), self.keeper_of(&id)) else { return };
        saver.flush();
        spawn_local(async move {
            saver.settle().await;
            // Where this fails, the list has a copy too many.
            let Ok(shelf) = this.shelf() else { return };
            if let Some(entry) = shelf.entries().await.into_iter().flatten().find(|entry| entry.id == id) {
                shelf.remove(&Head::Work(entry)).await.ok();
            }
        });
    }

    pub(crate) fn on_choice(&self, listener: Callback<Choice>) {
        self.listener.replace(listener);
    }

    pub(super) fn choose(&self, choice: Choice) {
        self.listener.borrow().emit(choice);
    }

    /// This tab's study of the kind, or else the latest.
    pub(crate) async fn own_label(&self, kind: &str) -> Option<Label> {
        let (mut labels, own) = (self.shelf().ok()?.labels().await.ok()?, tab::remembered(kind));
        labels.retain(|label| label.summary.kind == kind);
        labels.iter().find(|label| Some(&label.id) == own.as_ref()).or(labels.first()).cloned()
    }

    /// The texts of its parts, by name.
    pub(crate) async fn load(&self, label: &Label) -> Option<BTreeMap<String, String>> {
        self.shelf().ok()?.database.all_under(&label.part_prefix()).await.ok()
    }

    /// Begins every write that waits, for a page that may be about to go.
    pub(crate) fn flush(&self) {
        self.savers().iter().for_each(Saver::flush);
    }

    /// Saves before the page goes away, and after another tab has removed a record that is on show here.
    pub(super) fn listen(self: &Rc<Self>) -> Vec<EventListener> {
        let (hidden, gone, leaving, removed) = (self.clone(), self.clone(), self.clone(), self.clone());
        let (window, cancellable) = (gloo::utils::window(), EventListenerOptions::enable_prevent_default());
        let mut listeners = vec![
            // These come first, so that the page has taken the text before the others save it.
            EventListener::new(&window, "beforeunload", |_| finish_typing()),
            EventListener::new(&window, "pagehide", |_| finish_typing()),
            // iOS has no `beforeunload`.
            EventListener::new(&window, "pagehide", move |_| gone.flush()),
            EventListener::new(&gloo::utils::document(), "visibilitychange", move |_| hidden.flush()),
            EventListener::new_with_options(&window, "beforeunload", cancellable, move |event| {
                leaving.flush();
                if leaving.savers().iter().any(|saver| saver.is_failing()) {
                    // The browser then asks before it leaves.
                    event.prevent_default();
                }
            }),
        ];
        listeners.extend(self.shelf().map(|shelf| {
            shelf.on_removal(move |id| {
                if let Some(saver) = removed.keeper_of(&id) {
                    saver.replace_removed();
                    removed.tell_of_fork();
                }
            })
        }));
        listeners
    }
}

/// A field's text counts when the focus leaves it.
fn finish_typing() {
    let focused = gloo::utils::document().active_element();
    if let Some(field) = focused.and_then(|one| one.dyn_into::<HtmlInputElement>().ok()) {
        field.blur().ok();
    }
}
