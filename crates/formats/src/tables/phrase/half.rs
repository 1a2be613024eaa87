//! The half of the day in which a sheet means its early times.

use super::{DAWN, HOUR, Moment, NOON, Phrase, Span};

/// An earlier time is in the afternoon, whatever its sheet says.
const EARLIEST: u16 = 4 * HOUR;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::tables) enum Half {
    Morning,
    Evening,
}

pub(in crate::tables) fn is_early(span: Span) -> bool {
    matches!(span.first, Moment::Clock(EARLIEST..DAWN, false))
}

impl Span {
    /// As its sheet means it.
    pub(in crate::tables) fn in_half(self, half: Option<Half>) -> Self {
        let settle = |moment| match moment {
            Moment::Clock(minutes, false) if half == Some(Half::Evening) && minutes < NOON => {
                Moment::Clock(minutes + NOON, true)
            }
            Moment::Clock(minutes, false) if minutes >= EARLIEST => Moment::Clock(minutes, true),
            other => other,
        };
        if half.is_some() && is_early(self) {
            Self { first: settle(self.first), last: self.last.map(settle), ..self }
        } else {
            self
        }
    }
}

/// Whether the text has a time such as 14:00.
pub(in crate::tables) fn is_past_noon(text: &str) -> bool {
    let is_late = |moment| matches!(moment, Some(Moment::Clock(minutes, false)) if minutes >= NOON + HOUR);
    Phrase::of(text)
        .is_some_and(|phrase| phrase.spans().any(|span| is_late(Some(span.first)) || is_late(span.last)))
}
