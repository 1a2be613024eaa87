//! The collection's XML format.

mod read;
mod walk;
mod write;

pub(crate) use read::read;
pub(crate) use write::write;
