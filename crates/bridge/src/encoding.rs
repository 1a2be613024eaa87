//! Messages as bytes.

use serde::Serialize;
use serde::de::DeserializeOwned;

/// Messages have no version, so the page talks only to workers of its own build.
pub const BUILD_ID: &str = match option_env!("KICKTABLE_BUILD_ID") {
    Some(id) => id,
    None => "unversioned",
};

pub fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).expect("messages hold only plain data")
}

pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    postcard::from_bytes(bytes).ok()
}
