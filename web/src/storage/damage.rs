//! Why saved work cannot be opened.

use kicktable_project::Rejected;

use crate::state::Notice;
use crate::ui::Tone;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Damage {
    #[error("It is no longer in the browser's storage.")]
    Gone,
    #[error("The browser's storage failed.")]
    StorageFailed,
    #[error("Its part “{0}” is missing.")]
    MissingPart(String),
    #[error("Its part “{0}” is damaged: {1}.")]
    DamagedPart(String, serde_json::Error),
    #[error("Its part “{0}” does not belong to it.")]
    ForeignPart(String),
    #[error(transparent)]
    Project(#[from] Rejected),
    #[error("It has no instance.")]
    NoInstance,
    #[error("Its numbers of strategies and runs are impossible.")]
    Counts,
    /// With what it is, such as "strategy", and its text.
    #[error("The {0} “{1}” cannot be read.")]
    Unreadable(&'static str, String),
    #[error("The timetable refers to a course, a room or a time that does not exist.")]
    Misfit,
}

impl Damage {
    /// `what` follows "The saved".
    pub(crate) fn notice(&self, what: &str) -> Notice {
        let message = format!("The saved {what} could not be opened.");
        Notice::new(Tone::Error, message).with_details(vec![self.to_string()])
    }
}
