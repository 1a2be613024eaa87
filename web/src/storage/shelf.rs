//! All the saved work, which the tabs share.

use std::cmp::Reverse;

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{BroadcastChannel, MessageEvent};

use super::Damage;
use super::database::{Database, Failure};
use super::entry::{DATA, ENTRIES, Entry, WORK};
use super::label::{LABELS, Label};
use super::record::Head;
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

    pub(super) async fn entries(&self) -> Result<Vec<Entry>, Failure> {
        self.latest_first(ENTRIES, Entry::parse, |entry| entry.changed).await
    }

    pub(super) async fn labels(&self) -> Result<Vec<Label>, Failure> {
        self.latest_first(LABELS, Label::parse, |label| label.changed).await
    }

    async fn latest_first<T>(
        &self,
        prefix: &str,
        parse: fn(&str) -> Option<T>,
        changed: fn(&T) -> u64,
    ) -> Result<Vec<T>, Failure> {
        let texts = self.database.all_under(prefix).await?;
        let mut heads = Vec::from_iter(texts.values().filter_map(|text| parse(text)));
        heads.sort_by_key(|head| Reverse(changed(head)));
        Ok(heads)
    }

    /// The document with any warning about it, or the notice that says why there is none.
    pub(super) async fn load(&self, entry: &Entry) -> Result<(Document, Option<Notice>), Notice> {
        let loaded = match self.database.get(&[DATA, WORK].map(|part| entry.key_of(part))).await.as_deref() {
            Ok([data, work]) if entry.has_all_parts(data, work) => entry.document(data, work),
            _ => Err(Damage::Gone),
        };
        loaded.map_err(|damage| damage.notice(&format!("work “{}”", entry.title)))
    }

    /// Tells whether the record was still as its head says, and so was removed. The other tabs hear of
    /// that, so that one which still shows the work can save it again.
    pub(super) async fn remove(&self, head: &Head) -> Result<bool, Failure> {
        let removed = self.database.change_if(&head.key(), &head.text(), &head.removal()).await?;
        if removed {
            self.removals.post_message(&head.id().into()).ok();
        }
        Ok(removed)
    }

    pub(super) async fn remove_old_trials(&self) -> Result<(), Failure> {
        for entry in self.entries().await?.into_iter().filter(Entry::is_trial).skip(MOST_TRIALS) {
            self.remove(&Head::Work(entry)).await?;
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
