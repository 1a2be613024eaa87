//! The collection's XML format.

mod read;
mod walk;
mod write;

pub(crate) use read::read;
pub(crate) use write::write;

/// Opens a processing instruction with one thing that is not applied. Other programs pass over it.
const NOT_APPLIED: &str = "kicktable-not-applied";
