//! Sets blocks that overlap in time side by side.

use std::ops::Range;

/// Where a block stands among those that it overlaps, directly or through others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Column {
    pub(crate) position: usize,
    pub(crate) of: usize,
}

/// A column for each span of one day's periods. The spans come in order of their starts.
pub(crate) fn side_by_side(spans: &[Range<u8>]) -> Vec<Column> {
    let mut columns: Vec<Column> = Vec::new();
    // For each column of the group in hand, the period from which it is free.
    let (mut free_from, mut first_of_group): (Vec<u8>, _) = (Vec::new(), 0);
    for (index, span) in spans.iter().enumerate() {
        let position = free_from.iter().position(|&free| free <= span.start).unwrap_or(free_from.len());
        free_from.resize(free_from.len().max(position + 1), 0);
        free_from[position] = span.end;
        columns.push(Column { position, of: 0 });
        if spans.get(index + 1).is_none_or(|next| free_from.iter().all(|&free| free <= next.start)) {
            columns[first_of_group..].iter_mut().for_each(|column| column.of = free_from.len());
            (free_from, first_of_group) = (Vec::new(), index + 1);
        }
    }
    columns
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_blocks_that_overlap_share_the_width() {
        let columns = side_by_side(&[0..3, 0..1, 1..2, 3..5]);
        assert_eq!(
            Vec::from_iter(columns.iter().map(|one| (one.position, one.of))),
            [(0, 2), (1, 2), (1, 2), (0, 1)]
        );
    }
}
