//! Which half of the day is meant by such a span as 5:00-7:00.

use kicktable_project::reading::Quoted;

use super::phrase::{DAWN, HOUR, Moment, NOON, Phrase, Span, clock};
use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::schema::Field;
use crate::tables::view::{Cell, Record, View};

/// An earlier time is in the afternoon, whatever its sheet says.
const EARLIEST: u16 = 4 * HOUR;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::tables) enum Half {
    Morning,
    Evening,
}

fn is_early(span: Span) -> bool {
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

fn early_spans(record: Record<'_>) -> impl Iterator<Item = (Cell<'_>, Span)> {
    use Field::{ClosedTimes, DislikedTimes, OpenTimes, Period, PreferredTimes, Start};
    let cells = record.filled().filter(|cell| {
        matches!(cell.field, Start | Period | ClosedTimes | OpenTimes | PreferredTimes | DislikedTimes)
    });
    cells.flat_map(move |cell| {
        let end = || {
            (cell.field == Start).then(|| clock(record.cell(Field::End).text)).flatten().map(|end| end.first)
        };
        let phrase = Phrase::of(cell.text).unwrap_or_default();
        Vec::from_iter(
            phrase
                .spans()
                .filter(|&span| is_early(span))
                .map(|span| (cell, Span { last: span.last.or_else(end), ..span })),
        )
    })
}

/// Asks if the sheet has a span that would by itself be taken to begin before dawn.
pub(in crate::tables) fn half_of_early_times(view: &View, inquiry: &mut Inquiry) -> Option<Half> {
    let spans = Vec::from_iter(view.records().flat_map(early_spans));
    let (cell, _) = spans.iter().find(|(_, span)| span.minutes().is_some_and(|time| time.start < DAWN))?;
    // A workbook gives every time its nought, and our own list numbers its periods.
    let is_padded =
        spans.iter().all(|(cell, _)| ["04", "05", "06"].iter().any(|hour| cell.text.contains(hour)));
    let is_plain = is_padded && (view.has_24_hours() || view.has(Field::Period) && view.has(Field::Start));
    let text =
        format_args!("Are such times as {} in {} in the morning?", Quoted(cell.text), Quoted(&view.name));
    let offers = [
        (Half::Morning, "morning", "Yes, in the morning"),
        (Half::Evening, "evening", "No, in the afternoon or evening"),
    ];
    inquiry.choose(
        cell.place,
        ("early", &view.name),
        text,
        &offers,
        if is_plain { Guess::Quiet(Half::Morning) } else { Guess::None },
    )
}
