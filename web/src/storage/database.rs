//! Texts under keys, in IndexedDB: `localStorage` is too small for a large instance, and blocks.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use futures_channel::mpsc;
use idb::{DatabaseEvent, Factory, KeyRange, ObjectStore, ObjectStoreParams, Transaction, TransactionMode};
use wasm_bindgen::JsValue;

const NAME: &str = "kicktable";
/// A tab of an earlier release cannot open a later version, so new kinds of record take new keys.
const VERSION: u32 = 1;
const STORE: &str = "texts";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Failure {
    Full,
    /// The database could not be opened when the visit began.
    Blocked,
    /// It could then, but the connection has since failed.
    Lost,
}

impl Failure {
    /// Follows a colon, and says what the user can do. `way_out` is how else to keep the work.
    pub(super) fn advice(self, way_out: &str) -> String {
        match self {
            Self::Full => {
                format!("the browser's storage is full. Delete something under Saved work, or {way_out}.")
            }
            Self::Blocked => format!("the browser blocks storage for this page. To keep it, {way_out}."),
            Self::Lost => {
                format!("the browser has closed its storage. To keep it, {way_out} and then reload the page.")
            }
        }
    }
}

impl From<idb::Error> for Failure {
    fn from(error: idb::Error) -> Self {
        match error {
            idb::Error::DomException(error) if error.name() == "QuotaExceededError" => Self::Full,
            _ => Self::Lost,
        }
    }
}

#[derive(Debug, PartialEq)]
pub(super) enum Change {
    /// A key and its text.
    Put(String, String),
    Delete(String),
    DeleteUnder(String),
}

pub(super) struct Database {
    connection: RefCell<idb::Database>,
    reopenings: Cell<u32>,
}

impl Database {
    pub(super) async fn open() -> Result<Self, Failure> {
        let connection = connect().await.map_err(|_| Failure::Blocked)?;
        Ok(Self { connection: RefCell::new(connection), reopenings: Cell::new(0) })
    }

    /// Browsers close the connection of a tab in the background, and when the site's data is cleared.
    pub(super) async fn reopen(&self) -> Result<(), Failure> {
        let fresh = connect().await?;
        self.connection.replace(fresh).close();
        self.reopenings.update(|count| count + 1);
        Ok(())
    }

    /// A number for the connection. The database may have been emptied between two.
    pub(super) fn connection(&self) -> u32 {
        self.reopenings.get()
    }

    fn store(&self, mode: TransactionMode) -> Result<ObjectStore, Failure> {
        Ok(self.connection.borrow().transaction(&[STORE], mode)?.object_store(STORE)?)
    }

    /// Does the work in one transaction, and once more on a new connection if this one is lost.
    async fn transact<T>(
        &self,
        mode: TransactionMode,
        work: impl AsyncFn(ObjectStore) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        let attempt = async || work(self.store(mode)?).await;
        match attempt().await {
            Err(Failure::Lost) => {
                self.reopen().await?;
                attempt().await
            }
            outcome => outcome,
        }
    }

    /// The texts under the keys, as they were at one moment. A missing one is empty.
    pub(super) async fn get(&self, keys: &[String]) -> Result<Vec<String>, Failure> {
        let read = async |store: ObjectStore| {
            let mut texts = Vec::new();
            for key in keys {
                texts.push(text_at(&store, key).await?);
            }
            Ok(texts)
        };
        self.transact(TransactionMode::ReadOnly, read).await
    }

    /// The texts whose keys begin with the prefix, by the rest of their keys.
    pub(super) async fn all_under(&self, prefix: &str) -> Result<BTreeMap<String, String>, Failure> {
        let read = async |store: ObjectStore| {
            let keys = store.get_all_keys(Some(keys_under(prefix)?.into()), None)?.await?;
            let texts = store.get_all(Some(keys_under(prefix)?.into()), None)?.await?;
            let pair = |(key, text): (&JsValue, &JsValue)| {
                Some((key.as_string()?.strip_prefix(prefix)?.to_owned(), text.as_string()?))
            };
            Ok(keys.iter().zip(&texts).filter_map(pair).collect())
        };
        self.transact(TransactionMode::ReadOnly, read).await
    }

    /// Writes all or nothing. It begins before it is awaited, so it can outlast a page that is
    /// closing, and so it is for the caller to [reopen](Self::reopen) a connection that is lost.
    pub(super) fn change(&self, changes: &[Change]) -> Result<Writing, Failure> {
        Writing::commit(&self.store(TransactionMode::ReadWrite)?, changes)
    }

    /// Makes all the changes if the text under `key` is as `expected`, and tells whether it was.
    pub(super) async fn change_if(
        &self,
        key: &str,
        expected: &str,
        changes: &[Change],
    ) -> Result<bool, Failure> {
        let change = async |store: ObjectStore| {
            if text_at(&store, key).await? != expected {
                return Ok(false);
            }
            Writing::commit(&store, changes)?.done().await?;
            Ok(true)
        };
        self.transact(TransactionMode::ReadWrite, change).await
    }
}

async fn connect() -> Result<idb::Database, Failure> {
    let mut request = Factory::new()?.open(NAME, Some(VERSION))?;
    request.on_upgrade_needed(|event| {
        event.database().and_then(|fresh| fresh.create_object_store(STORE, ObjectStoreParams::new())).ok();
    });
    let mut connection = request.await?;
    // An open connection would hold up a later version, or the deletion of the site's data.
    connection.on_version_change(|event| {
        if let Some(Ok(connection)) = event.target().map(idb::Database::try_from) {
            connection.close();
        }
    });
    Ok(connection)
}

async fn text_at(store: &ObjectStore, key: &str) -> Result<String, Failure> {
    let text = store.get(JsValue::from(key))?.await?;
    Ok(text.and_then(|text| text.as_string()).unwrap_or_default())
}

fn keys_under(prefix: &str) -> Result<KeyRange, Failure> {
    Ok(KeyRange::bound(&prefix.into(), &format!("{prefix}\u{ffff}").into(), None, None)?)
}

/// A transaction on its way to the disk. The future that `idb` makes of one would lose the reason
/// for an abort, which is what tells that storage is full.
pub(super) struct Writing {
    transaction: Transaction,
    outcomes: mpsc::UnboundedReceiver<bool>,
}

impl Writing {
    fn commit(store: &ObjectStore, changes: &[Change]) -> Result<Self, Failure> {
        for change in changes {
            match change {
                Change::Put(key, text) => drop(store.put(&text.into(), Some(&key.into()))?),
                Change::Delete(key) => drop(store.delete(JsValue::from(key))?),
                Change::DeleteUnder(prefix) => drop(store.delete(keys_under(prefix)?)?),
            }
        }
        let mut transaction = store.transaction().commit()?;
        let (completed, outcomes) = mpsc::unbounded();
        let aborted = completed.clone();
        transaction.on_complete(move |_| drop(completed.unbounded_send(true)));
        transaction.on_abort(move |_| drop(aborted.unbounded_send(false)));
        Ok(Self { transaction, outcomes })
    }

    pub(super) async fn done(mut self) -> Result<(), Failure> {
        if self.outcomes.recv().await == Ok(true) {
            return Ok(());
        }
        Err(self
            .transaction
            .error()
            .map_or(idb::Error::DomExceptionNotFound, idb::Error::DomException)
            .into())
    }
}
