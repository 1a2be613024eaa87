//! A text file that another crate reads.

use kicktable_project::reading::Report;
use kicktable_project::{File, Rejected};

use crate::support::decode::{code_page, decode};

/// Its text, in whatever encoding it was saved, with `\n` for every line end.
pub fn text(file: &File) -> Result<String, Rejected> {
    let mut report = Report::default();
    report.enter(&file.name);
    let text = decode(&file.bytes, code_page([&*file.bytes]), &mut report);
    report.finish(text).map(|loaded| loaded.value.into_owned())
}
