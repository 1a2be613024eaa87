//! The periods that a set of clock times implies.

use std::collections::BTreeSet;
use std::ops::Range;

use kicktable_model::limits::PERIODS_PER_DAY;

const STEPS: [u16; 6] = [60, 30, 20, 15, 10, 5];

pub(super) fn overlap(a: &Range<u16>, b: &Range<u16>) -> bool {
    a.start < b.end && b.start < a.end
}

/// Distinct, and in order.
pub(super) fn sorted(spans: impl IntoIterator<Item = Range<u16>>) -> Vec<Range<u16>> {
    BTreeSet::from_iter(spans.into_iter().map(|span| (span.start, span.end)))
        .into_iter()
        .map(|(from, to)| from..to)
        .collect()
}

/// The shortest of some sorted spans, if they do not overlap and each of the others is a run of them.
pub(super) fn building_blocks(spans: &[Range<u16>]) -> Option<Vec<Range<u16>>> {
    let spans = Some(spans).filter(|spans| spans.len() <= PERIODS_PER_DAY * PERIODS_PER_DAY)?;
    let holds_another = |span: &Range<u16>| {
        spans.iter().any(|other| other != span && span.start <= other.start && other.end <= span.end)
    };
    let blocks = Vec::from_iter(spans.iter().filter(|span| !holds_another(span)).cloned());
    let is_run = |span: &Range<u16>| {
        blocks.iter().any(|block| block.start == span.start)
            && blocks.iter().any(|block| block.end == span.end)
    };
    (blocks.is_sorted_by(|a, b| a.end <= b.start) && spans.iter().all(is_run)).then_some(blocks)
}

/// Periods of one length, on which lectures overlap where they do by the clock. Only where a day
/// would have too many periods for that do they come out coarser, which errs towards a clash.
pub(in crate::tables) fn even_periods(spans: impl IntoIterator<Item = Range<u16>>) -> Vec<Range<u16>> {
    let spans = sorted(spans);
    let (Some(first), Some(end)) =
        (spans.first().map(|span| span.start), spans.iter().map(|span| span.end).max())
    else {
        return Vec::new();
    };
    let fits = |&step: &u16| usize::from((end - first).div_ceil(step)) <= PERIODS_PER_DAY;
    let is_exact = |&step: &u16| spans.iter().all(|span| (span.start - first).is_multiple_of(step));
    let is_even = |blocks: &Vec<Range<u16>>| {
        (3..=PERIODS_PER_DAY).contains(&blocks.len())
            && blocks.iter().all(|block| block.len() == blocks[0].len())
    };
    match (building_blocks(&spans).filter(is_even), STEPS.into_iter().filter(fits).find(is_exact)) {
        (Some(blocks), step) if step != Some(60) || blocks[0].len() > 60 => blocks,
        (_, step) => {
            let step = step.or_else(|| STEPS.into_iter().rfind(fits)).unwrap_or(60);
            (first..end).step_by(step.into()).map(|start| start..(start + step).min(24 * 60)).collect()
        }
    }
}
