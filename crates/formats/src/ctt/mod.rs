//! The competition's `.ctt` format and its extension `.ectt`.

mod outline;
mod read;

pub(crate) use outline::opens;
pub(crate) use read::read;
