//! The competition's `.ctt` format and its extension `.ectt`.

mod outline;
mod read;
mod write;

pub(crate) use outline::opens;
pub(crate) use read::read;
pub(crate) use write::write;
