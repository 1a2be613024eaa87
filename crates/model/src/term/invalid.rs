//! Why a term, or a change to one, is refused.

/// A clause that names the item and the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Invalid(String);

impl Invalid {
    pub fn new(clause: impl Into<String>) -> Self {
        Self(clause.into())
    }

    pub(crate) fn unless(holds: bool, clause: impl FnOnce() -> String) -> Result<(), Self> {
        if holds { Ok(()) } else { Err(Self(clause())) }
    }

    pub(crate) fn beyond(limit: usize, amount: usize, what: &str) -> Result<(), Self> {
        Self::unless(amount <= limit, || format!("there are too many {what}; the limit is {limit}"))
    }
}
