//! Which half of the day is meant by such a span as 5:00-7:00.

use kicktable_project::reading::Quoted;

use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::phrase::{DAWN, Half, MIDNIGHT, Moment, NOON, Phrase, Span, clock, is_early};
use crate::tables::schema::Field;
use crate::tables::view::{Cell, Record, View};

fn spans(record: Record<'_>) -> impl Iterator<Item = (Cell<'_>, Span)> {
    use Field::{ClosedTimes, DislikedTimes, OpenTimes, Period, PreferredTimes, Start};
    let cells = record.filled().filter(|cell| {
        matches!(cell.field, Start | Period | ClosedTimes | OpenTimes | PreferredTimes | DislikedTimes)
    });
    cells.flat_map(move |cell| {
        let end = || {
            (cell.field == Start).then(|| clock(record.cell(Field::End).text)).flatten().map(|end| end.first)
        };
        let phrase = Phrase::of(cell.text).unwrap_or_default();
        Vec::from_iter(phrase.spans().map(|span| (cell, Span { last: span.last.or_else(end), ..span })))
    })
}

/// Settles what the sheet's early times mean, and refuses those that could as well go on from its evening.
pub(in crate::tables) fn half_of_early_times(view: &View, inquiry: &mut Inquiry) -> Option<Half> {
    let all = Vec::from_iter(view.records().flat_map(spans).filter(|(_, span)| !span.is_part_of_day));
    let half = ask(view, &Vec::from_iter(all.iter().copied().filter(|&(_, span)| is_early(span))), inquiry);
    let ends = all.iter().filter_map(|(_, span)| span.in_half(half).minutes()).map(|time| time.end);
    let last = ends.filter(|&end| end < MIDNIGHT).max().filter(|_| !view.has_24_hours()).unwrap_or(0);
    let is_doubtful = |span: Span| {
        let start = span.minutes().map_or(NOON, |time| time.start);
        matches!(span.first, Moment::Clock(_, false))
            && !matches!(span.last, Some(Moment::Clock(_, true)))
            && start >= DAWN
            && (start + NOON < last || start == DAWN && start + NOON == last)
    };
    if let Some((cell, _)) = all.iter().find(|&&(_, span)| is_doubtful(span)) {
        inquiry.error(
            cell.place,
            format_args!("{} could be in the morning or in the evening; add “am” or “pm”", Quoted(cell.text)),
        );
    }
    half
}

/// Asks if one of these spans would by itself be taken to begin before dawn.
fn ask(view: &View, spans: &[(Cell, Span)], inquiry: &mut Inquiry) -> Option<Half> {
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
