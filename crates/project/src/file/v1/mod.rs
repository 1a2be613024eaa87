//! Version 1 of the project file, which holds a term of the benchmark shape.

mod read;
mod schema;
mod write;

pub(super) use read::read;
pub(super) use write::write;

pub(super) const VERSION: u32 = 1;
