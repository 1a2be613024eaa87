//! All the saved work, which the tabs share.
//!
//! No tab writes to a record that it did not make. To go on with saved work it makes a record of
//! its own and then removes the old one, unless that has changed meanwhile. It announces the
//! removal, so that a tab that still shows that work can save it again.

use std::cmp::Reverse;

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{BroadcastChannel, MessageEvent};

use super::Damage;
use super::database::{Change, Database, Failure, Writing};
use super::record::{self, Entry};
use crate::state::{Document, Notice};

/// Runs of the examples are cheap to make again, so only so many are kept. Nothing else expires.
const MOST_TRIALS: usize = 8;

pub(super) struct Shelf {
    pub(super) database: Database,
    removals: BroadcastChannel,
}

impl Shelf {
    pub(super) async fn open() -> Result<Self, Failure> {
        let removals = BroadcastChannel::new("kicktable-removals").map_err(|_| Failure::Blocked)?;
        Ok(Self { database: Database::open().await?, removals })
    }

    /// The latest first.
    pub(super) async fn entries(&self) -> Result<Vec<Entry>, Failure> {
        let texts = self.database.all_under(record::ENTRIES).await?;
        let mut entries: Vec<_> = texts.values().filter_map(|text| Entry::parse(text)).collect();
        entries.sort_by_key(|entry| Reverse(entry.changed));
        Ok(entries)
    }

    /// The document with any warning about it, or the notice that says why there is none.
    pub(super) async fn load(&self, entry: &Entry) -> Result<(Document, Option<Notice>), Notice> {
        let loaded = match self.database.get(&record::keys(&entry.id)[1..]).await.as_deref() {
            Ok([data, work]) if entry.has_all_parts(data, work) => entry.document(data, work),
            _ => Err(Damage::Gone),
        };
        loaded.map_err(|damage| damage.notice(&format!("work “{}”", entry.title)))
    }

    pub(super) fn put(
        &self,
        entry: &Entry,
        document: &Document,
        with_data: bool,
    ) -> Result<Writing, Failure> {
        let [entry_key, data_key, work_key] = record::keys(&entry.id);
        let mut texts = vec![(entry_key, entry.text()), (work_key, record::work(document))];
        let with_data = self.database.take_was_reopened() || with_data;
        texts.extend(with_data.then(|| (data_key, record::data(document))));
        self.database.put(&texts)
    }

    /// Tells whether the record was still as the entry says, and so was removed.
    pub(super) async fn remove(&self, entry: &Entry) -> Result<bool, Failure> {
        let keys = record::keys(&entry.id);
        let removed =
            self.database.change_if(&keys[0], &entry.text(), &keys.clone().map(Change::Delete)).await?;
        if removed {
            self.removals.post_message(&entry.id.as_str().into()).ok();
        }
        Ok(removed)
    }

    pub(super) async fn remove_old_trials(&self) -> Result<(), Failure> {
        for entry in self.entries().await?.iter().filter(|entry| entry.is_trial()).skip(MOST_TRIALS) {
            self.remove(entry).await?;
        }
        Ok(())
    }

    /// Calls `then` with the id of each record that another tab removes.
    pub(super) fn on_removal(&self, then: impl Fn(String) + 'static) -> EventListener {
        EventListener::new(&self.removals, "message", move |event| {
            event.unchecked_ref::<MessageEvent>().data().as_string().into_iter().for_each(&then);
        })
    }
}
