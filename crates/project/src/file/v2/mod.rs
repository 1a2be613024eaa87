//! Version 2 of the project file, which holds any term.

mod names;
mod read;
mod rules;
mod schema;
mod write;

pub(super) use read::read;
pub(super) use schema::times;
pub(super) use write::write;

pub(super) const VERSION: u32 = 2;
