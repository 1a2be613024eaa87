//! A CSV file that gains lines as runs end, and that a crash may have cut short.

use std::fs::{File, TryLockError};
use std::io::{self, Read, Write};
use std::path::Path;

use kicktable_experiment::{csv_line, whole_characters};
use kicktable_project::{Diagnostic, Rejected};

use crate::output;

pub(super) struct Appended<'a> {
    pub(super) path: &'a Path,
    file: File,
    header: String,
    /// How many bytes it had when it was opened.
    length: usize,
}

impl<'a> Appended<'a> {
    /// Gives its text too, and changes nothing until [`Self::keep`].
    pub(super) fn open(path: &'a Path, columns: &[&str]) -> Result<(Self, String), Rejected> {
        let failure = |error: io::Error| output::failure(path, error);
        // A pipe or a device has no earlier rows, and reading it could wait for ever.
        let is_stream = path.exists() && !path.is_file();
        let mut file =
            File::options().read(!is_stream).append(true).create(true).open(path).map_err(failure)?;
        let mut bytes = Vec::new();
        if !is_stream {
            // Some network file systems have no locks, which is no reason to refuse the work.
            if matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
                return Err(output::failure(
                    path,
                    "another experiment is writing here; give each shard its own file",
                ));
            }
            file.read_to_end(&mut bytes).map_err(failure)?;
        }
        let text = str::from_utf8(whole_characters(&bytes))
            .map_err(|_| output::failure(path, "the text is not UTF-8"))?;
        // New rows would not fit a file that a spreadsheet has laid out anew.
        let (header, opening) = (columns.join(","), text.trim_start_matches('\u{feff}'));
        if opening.lines().next() != Some(&header) && !header.starts_with(opening) {
            let message = format!("expected the header {header}");
            return Err(Diagnostic { place: format!("{}, line 1", path.display()), message }.into());
        }
        Ok((Self { path, file, header: csv_line(columns), length: bytes.len() }, text.to_owned()))
    }

    /// Cuts it down to the beginning of its text, and makes it ready for the next line.
    pub(super) fn keep(&mut self, beginning: &str) -> Result<(), Rejected> {
        if beginning.len() < self.length {
            // Windows does not shorten a file through a handle that appends.
            let file = File::options().write(true).open(self.path);
            file.and_then(|file| file.set_len(beginning.len() as u64))
                .map_err(|error| output::failure(self.path, error))?;
        }
        match beginning.chars().last() {
            None => self.append(&self.header),
            Some('\n') => Ok(()),
            Some(_) => self.append("\n"),
        }
    }

    pub(super) fn append(&self, lines: &str) -> Result<(), Rejected> {
        (&self.file).write_all(lines.as_bytes()).map_err(|error| output::failure(self.path, error))
    }
}
