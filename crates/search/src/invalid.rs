//! The refusal of a strategy that is out of range.

/// Why a strategy cannot run.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct InvalidStrategy(String);

pub(crate) fn ensure(holds: bool, complaint: impl FnOnce() -> String) -> Result<(), InvalidStrategy> {
    if holds { Ok(()) } else { Err(InvalidStrategy(complaint())) }
}
