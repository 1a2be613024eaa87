//! A file in memory.

use serde::{Deserialize, Serialize};

/// A file's name serves in messages. Its format is told from its bytes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}
