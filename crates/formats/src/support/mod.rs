//! What several formats need.

pub(crate) mod collection;
pub(crate) mod decode;
pub(crate) mod notes;
pub(crate) mod weekdays;
