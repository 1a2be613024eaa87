//! The CSV files of a study: a row for each run, and the traces as one long table.

mod reader;
mod records;
mod row;
mod write;

use kicktable_project::{File, Loaded, Rejected};
pub use reader::Reader;
pub use records::is_result_file;
pub use row::{COLUMNS, TRACE_COLUMNS};
pub use write::{as_text, csv_line};

use crate::Results;

/// Merges files of results and of traces. `decode` gives a file's text.
pub fn read_results(
    files: impl IntoIterator<Item = File>,
    decode: fn(&File) -> Result<String, Rejected>,
) -> Result<Loaded<Results>, Rejected> {
    let mut reader = Reader::default();
    for mut file in files {
        file.bytes.truncate(whole_characters(&file.bytes).len());
        reader.read(&file.name, &decode(&file)?)?;
    }
    reader.finish()
}

/// Without the first bytes of a last character that a crash has cut short.
pub fn whole_characters(bytes: &[u8]) -> &[u8] {
    match str::from_utf8(bytes) {
        Err(error) if error.error_len().is_none() => &bytes[..error.valid_up_to()],
        _ => bytes,
    }
}
