//! Messages that appear over the page.

use std::rc::Rc;

use crate::ui::Tone;

const MOST_SHOWN: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Notice {
    pub(crate) tone: Tone,
    pub(crate) message: String,
    /// Listed under the message.
    pub(crate) details: Vec<String>,
    /// Whether long details may be folded away.
    pub(crate) is_routine: bool,
    /// Whether it is about what the user has just tried, and so is stale once they go on.
    pub(crate) lapses: bool,
}

impl Notice {
    pub(crate) fn new(tone: Tone, message: impl Into<String>) -> Self {
        Self { tone, message: message.into(), details: Vec::new(), is_routine: false, lapses: false }
    }

    pub(crate) fn with_details(self, details: Vec<String>) -> Self {
        Self { details, ..self }
    }

    pub(crate) fn lapsing(self) -> Self {
        Self { lapses: true, ..self }
    }

    /// Warnings and errors stay until they are dismissed, or until there are too many of them.
    pub(crate) fn is_passing(&self) -> bool {
        matches!(self.tone, Tone::Info | Tone::Success)
    }

    pub(super) fn join(self, shown: &mut Vec<Rc<Self>>) {
        shown.retain(|other| **other != self && !(self.lapses && other.lapses));
        while shown.len() >= MOST_SHOWN {
            match shown.iter().position(|other| other.is_passing()) {
                Some(oldest) => shown.remove(oldest),
                None if self.is_passing() => break,
                None => shown.remove(0),
            };
        }
        shown.push(Rc::new(self));
    }
}
