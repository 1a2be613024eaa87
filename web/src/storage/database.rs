//! Texts under keys, in IndexedDB: `localStorage` is too small for a large instance, and blocks.

use js_sys::{Array, Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{DomException, IdbDatabase, IdbKeyRange, IdbObjectStore, IdbRequest, IdbTransactionMode};

const NAME: &str = "kicktable";
const STORE: &str = "texts";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Failure {
    Full,
    Blocked,
}

impl From<JsValue> for Failure {
    fn from(error: JsValue) -> Self {
        match error.dyn_ref::<DomException>() {
            Some(error) if error.name() == "QuotaExceededError" => Self::Full,
            _ => Self::Blocked,
        }
    }
}

pub(super) struct Database(IdbDatabase);

impl Database {
    pub(super) async fn open() -> Result<Self, Failure> {
        let request = gloo::utils::window().indexed_db()?.ok_or(Failure::Blocked)?.open_with_u32(NAME, 1)?;
        let opening = request.clone();
        let create = Closure::once_into_js(move || {
            opening.result().and_then(|fresh| IdbDatabase::from(fresh).create_object_store(STORE)).ok();
        });
        request.set_onupgradeneeded(Some(create.unchecked_ref()));
        let database = IdbDatabase::from(answer(&request).await?);
        // An open connection would hold up a later version, or the deletion of the site's data.
        let held = database.clone();
        database.set_onversionchange(Some(Closure::once_into_js(move || held.close()).unchecked_ref()));
        Ok(Self(database))
    }

    fn store(&self, mode: IdbTransactionMode) -> Result<IdbObjectStore, Failure> {
        Ok(self.0.transaction_with_str_and_mode(STORE, mode)?.object_store(STORE)?)
    }

    /// The texts under the keys, as they were at one moment. A missing one is empty.
    pub(super) async fn get(&self, keys: &[String]) -> Result<Vec<String>, Failure> {
        let (store, mut texts) = (self.store(IdbTransactionMode::Readonly)?, Vec::new());
        for key in keys {
            texts.push(answer(&store.get(&key.into())?).await?.as_string().unwrap_or_default());
        }
        Ok(texts)
    }

    pub(super) async fn all_under(&self, prefix: &str) -> Result<Vec<String>, Failure> {
        let range = IdbKeyRange::bound(&prefix.into(), &format!("{prefix}\u{ffff}").into())?;
        let texts = answer(&self.store(IdbTransactionMode::Readonly)?.get_all_with_key(&range)?).await?;
        Ok(Array::from(&texts).iter().filter_map(|text| text.as_string()).collect())
    }

    /// Writes all or nothing. It begins before it is awaited, so it can outlast a page that is closing.
    pub(super) fn put(&self, texts: &[(String, String)]) -> Result<Writing, Failure> {
        let store = self.store(IdbTransactionMode::Readwrite)?;
        for (key, text) in texts {
            store.put_with_key(&text.into(), &key.into())?;
        }
        Writing::commit(&store)
    }

    /// Deletes the keys if the text under the first is as `expected`, and tells whether it was.
    pub(super) async fn delete_if(&self, keys: &[String], expected: &str) -> Result<bool, Failure> {
        let store = self.store(IdbTransactionMode::Readwrite)?;
        if answer(&store.get(&keys[0].as_str().into())?).await? != expected {
            return Ok(false);
        }
        for key in keys {
            store.delete(&key.into())?;
        }
        Writing::commit(&store)?.done().await.map(|()| true)
    }
}

pub(super) struct Writing(web_sys::IdbTransaction, JsFuture);

impl Writing {
    fn commit(store: &IdbObjectStore) -> Result<Self, Failure> {
        let transaction = store.transaction();
        let end = Promise::new(&mut |complete, abort| {
            transaction.set_oncomplete(Some(&complete));
            transaction.set_onabort(Some(&abort));
        });
        // web-sys has no stable binding of this method.
        Reflect::get(&transaction, &"commit".into())?.dyn_into::<Function>()?.call0(&transaction)?;
        Ok(Self(transaction, end.into()))
    }

    pub(super) async fn done(self) -> Result<(), Failure> {
        self.1.await.map(drop).map_err(|_| JsValue::from(self.0.error()).into())
    }
}

async fn answer(request: &IdbRequest) -> Result<JsValue, Failure> {
    let end = Promise::new(&mut |success, error| {
        request.set_onsuccess(Some(&success));
        request.set_onerror(Some(&error));
    });
    match JsFuture::from(end).await {
        Ok(_) => Ok(request.result()?),
        Err(_) => Err(JsValue::from(request.error()?).into()),
    }
}
