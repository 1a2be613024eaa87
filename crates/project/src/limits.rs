//! The largest files that Kicktable takes. `kicktable_model::limits` bounds what they hold.

use crate::{Diagnostic, Rejected};

const MEGABYTE: u64 = 1 << 20;

/// One file, or all the files that are read together.
pub const FILE_BYTES: u64 = 50 * MEGABYTE;
/// Files that are read together.
const FILES: usize = 64;
/// All parts of a workbook, unpacked.
pub const UNPACKED_BYTES: u64 = 200 * MEGABYTE;
/// Columns of a sheet or a CSV file.
pub const COLUMNS: usize = 1024;
/// The text of one cell, and one line of a CSV file.
pub const CELL_BYTES: usize = MEGABYTE as usize;
/// XML elements inside one another.
pub const NESTING: usize = 32;
pub const NAME_CHARS: usize = 200;

/// Refuses files by their names and sizes, so that callers need not read them first.
pub fn check_sizes<'a>(files: impl IntoIterator<Item = (&'a str, u64)>) -> Result<(), Rejected> {
    let mut total = 0_u64;
    for (index, (name, size)) in files.into_iter().enumerate() {
        total = total.saturating_add(size);
        let message = if index >= FILES {
            format!("there are too many files; the limit is {FILES} at once")
        } else if total > FILE_BYTES {
            let subject = if size > FILE_BYTES { "the file is" } else { "the files together are" };
            format!("{subject} too large; the limit is {} MB", FILE_BYTES / MEGABYTE)
        } else {
            continue;
        };
        return Err(Diagnostic { place: name.to_owned(), message }.into());
    }
    Ok(())
}
