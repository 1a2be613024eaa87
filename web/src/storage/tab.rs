//! Which record this tab shows, so that a reload brings back its work and not another tab's.

use web_sys::Storage;

const KEY: &str = "kicktable-record";

fn storage() -> Option<Storage> {
    gloo::utils::window().session_storage().ok()?
}

pub(super) fn remembered() -> Option<String> {
    storage()?.get_item(KEY).ok()?
}

/// Where this fails, a reload falls back to the latest record.
pub(super) fn remember(id: &str) {
    storage().and_then(|storage| storage.set_item(KEY, id).ok());
}
