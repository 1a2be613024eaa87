//! The saved races and experiments, which the tabs share.

mod label;
mod saver;

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
pub(crate) use label::{Label, Summary};
pub(crate) use saver::{Part, Snapshot, StudySaver};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::database::{Change, Failure};
use super::saver::Saver;
use super::shelf::Shelf;
use super::tab;
use crate::state::Dispatch;

/// What the user has done in the list of saved work.
pub(crate) enum Choice {
    Open(Label),
    Deleted(Label),
}

pub(crate) struct StudyStore {
    shelf: Result<Rc<Shelf>, Failure>,
    documents: Rc<Saver>,
    dispatch: Dispatch,
    /// The savers whose last write failed.
    failing: RefCell<Vec<Rc<StudySaver>>>,
    listener: RefCell<Callback<Choice>>,
}

/// There is one for each visit.
impl PartialEq for StudyStore {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[hook]
pub(crate) fn use_study_store() -> Rc<StudyStore> {
    use_context().expect("every component is inside the SavedState")
}

impl StudyStore {
    pub(super) fn new(documents: Rc<Saver>, dispatch: Dispatch) -> Self {
        let shelf = documents.shelf.clone();
        Self { shelf, documents, dispatch, failing: RefCell::default(), listener: RefCell::default() }
    }

    /// Removes the record of the document on show, which a study holds too and another is about to replace.
    pub(crate) fn drop_open_document(&self) {
        self.documents.flush();
        let own = tab::remembered(tab::DOCUMENT).filter(|id| self.documents.is_showing(id));
        let (Ok(shelf), Some(id)) = (self.shelf.clone(), own) else { return };
        spawn_local(async move {
            // Where this fails, the list has a copy too many.
            if let Some(entry) = shelf.entries().await.iter().flatten().find(|entry| entry.id == id) {
                shelf.remove(entry).await.ok();
            }
        });
    }

    pub(crate) fn on_choice(&self, listener: Callback<Choice>) {
        self.listener.replace(listener);
    }

    /// The latest first.
    pub(super) async fn labels(&self) -> Result<Vec<Label>, Failure> {
        let texts = self.shelf.clone()?.database.all_under(label::LABELS).await?;
        let mut labels: Vec<_> = texts.values().filter_map(|text| Label::parse(text)).collect();
        labels.sort_by_key(|label| Reverse(label.changed));
        Ok(labels)
    }

    /// This tab's study of the kind, or else the latest.
    pub(crate) async fn own_label(&self, kind: &str) -> Option<Label> {
        let (mut labels, own) = (self.labels().await.ok()?, tab::remembered(kind));
        labels.retain(|label| label.summary.kind == kind);
        labels.iter().find(|label| Some(&label.id) == own.as_ref()).or(labels.first()).cloned()
    }

    /// The texts of its parts, by name.
    pub(crate) async fn load(&self, label: &Label) -> Option<BTreeMap<String, String>> {
        self.shelf.as_ref().ok()?.database.all_under(&label.part_prefix()).await.ok()
    }

    pub(super) fn open(&self, label: Label) {
        self.listener.borrow().emit(Choice::Open(label));
    }

    /// A study that has changed since it was listed stays.
    pub(super) async fn delete(&self, label: Label) -> Result<(), Failure> {
        let changes = [Change::Delete(label.key()), Change::DeleteUnder(label.part_prefix())];
        if self.shelf.clone()?.database.change_if(&label.key(), &label.text(), &changes).await? {
            self.failing.borrow_mut().retain(|saver| !saver.keeps(&label));
            self.listener.borrow().emit(Choice::Deleted(label));
        }
        Ok(())
    }

    /// Tries again after a failure, when there may be space.
    pub(super) fn retry(&self) {
        self.failing.borrow().iter().for_each(StudySaver::write_soon);
    }

    /// Makes the browser ask before it leaves a study that could not be saved.
    pub(super) fn guard_leaving(self: &Rc<Self>) -> EventListener {
        let (this, cancellable) = (self.clone(), EventListenerOptions::enable_prevent_default());
        EventListener::new_with_options(&gloo::utils::window(), "beforeunload", cancellable, move |event| {
            if !this.failing.borrow().is_empty() {
                event.prevent_default();
            }
        })
    }
}
