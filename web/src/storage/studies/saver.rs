//! Keeps one study saved as it changes.
//!
//! An experiment can have thousands of runs, so only the parts that have changed are written. That
//! is sound only while the record is as this tab left it. If another tab has changed it, or it has
//! gone, the whole study is written to a new record, and nothing is overwritten.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use js_sys::Date;
use yew::platform::spawn_local;

use super::{Label, StudyStore, Summary};
use crate::storage::database::{Change, Failure, news};
use crate::storage::{persistence, tab};

/// A piece of a study that never changes: it is written again only when another takes its name.
pub(crate) trait Part {
    fn text(&self) -> String;
}

type Parts = BTreeMap<String, Rc<dyn Part>>;

pub(crate) struct Snapshot {
    pub(crate) summary: Summary,
    pub(crate) parts: Parts,
}

/// A record as this tab last read or wrote it.
struct Record {
    label: Label,
    parts: Parts,
}

pub(crate) struct StudySaver {
    store: Rc<StudyStore>,
    record: RefCell<Option<Rc<Record>>>,
    unwritten: RefCell<Option<Snapshot>>,
    is_writing: Cell<bool>,
}

impl StudySaver {
    /// It makes its record with its first save.
    pub(crate) fn new(store: Rc<StudyStore>) -> Rc<Self> {
        Rc::new(Self {
            store,
            record: RefCell::default(),
            unwritten: RefCell::default(),
            is_writing: Cell::new(false),
        })
    }

    /// It goes on with the record that `loaded` came from.
    pub(crate) fn continuing(store: Rc<StudyStore>, label: Label, loaded: Snapshot) -> Rc<Self> {
        let saver = Self::new(store);
        saver.note(Record { label, parts: loaded.parts });
        saver
    }

    pub(crate) fn keeps(&self, label: &Label) -> bool {
        self.record.borrow().as_ref().is_some_and(|record| record.label.id == label.id)
    }

    pub(crate) fn is_failing(self: &Rc<Self>) -> bool {
        self.store.failing.borrow().iter().any(|saver| Rc::ptr_eq(saver, self))
    }

    pub(crate) fn save(self: &Rc<Self>, snapshot: Snapshot) {
        if snapshot.summary.finished_runs > 0 {
            persistence::ask();
        }
        self.unwritten.replace(Some(snapshot));
        self.write_soon();
    }

    pub(super) fn write_soon(self: &Rc<Self>) {
        if self.is_writing.replace(true) {
            return;
        }
        let this = self.clone();
        spawn_local(async move {
            while let Some(snapshot) = this.unwritten.take() {
                let outcome = this.write(&snapshot).await;
                this.report(&snapshot.summary.kind, outcome);
                if outcome.is_err() {
                    this.unwritten.borrow_mut().get_or_insert(snapshot);
                    break;
                }
            }
            this.is_writing.set(false);
        });
    }

    async fn write(&self, snapshot: &Snapshot) -> Result<(), Failure> {
        let record = self.record.borrow().clone();
        if !self.write_over(record.as_deref(), snapshot).await? {
            self.write_over(None, snapshot).await?;
        }
        Ok(())
    }

    /// Tells whether the record was still as it was left, and so was written.
    async fn write_over(&self, old: Option<&Record>, new: &Snapshot) -> Result<bool, Failure> {
        let shelf = self.store.shelf.clone()?;
        let (now, no_parts) = (Date::now() as u64, Parts::new());
        let (id, changed, expected, old_parts) = match old {
            Some(Record { label, parts }) => {
                (label.id.clone(), now.max(label.changed + 1), label.text(), parts)
            }
            None => (format!("{:x}", crate::browser::random_id()), now, String::new(), &no_parts),
        };
        let label = Label::new(id, changed, new.summary.clone());
        let changes = changes(&label, old_parts, &new.parts);
        let is_written = shelf.database.change_if(&label.key(), &expected, &changes).await?;
        if is_written {
            self.note(Record { label, parts: new.parts.clone() });
        }
        Ok(is_written)
    }

    fn note(&self, record: Record) {
        tab::remember(&record.label.summary.kind, &record.label.id);
        self.record.replace(Some(Rc::new(record)));
    }

    fn report(self: &Rc<Self>, kind: &str, outcome: Result<(), Failure>) {
        let mut failing = self.store.failing.borrow_mut();
        let was_failing = failing.extract_if(.., |saver| Rc::ptr_eq(saver, self)).count() > 0;
        failing.extend(outcome.is_err().then(|| self.clone()));
        drop(failing);
        if was_failing != outcome.is_err() {
            self.store.dispatch.notify(news(&format!("The {kind}"), "save its CSV", outcome.err()));
        }
    }
}

fn changes(label: &Label, old: &Parts, new: &Parts) -> Vec<Change> {
    let key = |name: &str| label.part_prefix() + name;
    let gone = old.keys().filter(|name| !new.contains_key(*name));
    let fresh = new.iter().filter(|(name, part)| old.get(*name).is_none_or(|old| !Rc::ptr_eq(old, part)));
    gone.map(|name| Change::Delete(key(name)))
        .chain(fresh.map(|(name, part)| Change::Put(key(name), part.text())))
        .chain([Change::Put(label.key(), label.text())])
        .collect()
}
