//! The largest files that Kicktable takes. `kicktable_model::limits` bounds what they hold.

pub(crate) use kicktable_project::limits::{
    CELL_BYTES, COLUMNS, FILE_BYTES, NAME_CHARS, UNPACKED_BYTES, check_sizes,
};

/// Sheets of a workbook.
pub(crate) const SHEETS: usize = 256;
/// Filled cells, in all tables together.
pub(crate) const CELLS: usize = 4_000_000;
