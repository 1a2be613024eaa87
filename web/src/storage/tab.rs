//! Which records this tab shows, so that a reload brings back its work and not another tab's.

use web_sys::Storage;

/// The kind of record that holds a document. Each kind of study is another.
pub(super) const DOCUMENT: &str = "record";

fn storage() -> Option<Storage> {
    gloo::utils::window().session_storage().ok()?
}

fn key(kind: &str) -> String {
    format!("kicktable-{kind}")
}

pub(super) fn remembered(kind: &str) -> Option<String> {
    storage()?.get_item(&key(kind)).ok()?
}

/// Where this fails, a reload falls back to the latest record.
pub(super) fn remember(kind: &str, id: &str) {
    storage().and_then(|storage| storage.set_item(&key(kind), id).ok());
}
