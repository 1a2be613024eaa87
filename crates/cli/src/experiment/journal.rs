//! The output file, which gains a line as each run ends and can be taken up again.

use std::collections::BTreeMap;
use std::fs::{File, TryLockError};
use std::io::{self, Read, Write};
use std::path::Path;

use kicktable_experiment::{Experiment, Outcome, Trial, csv_header};
use kicktable_project::Rejected;

use super::results::Results;
use crate::output;

pub(super) struct Journal<'a> {
    path: &'a Path,
    file: File,
    experiment: &'a Experiment,
    outcomes: BTreeMap<Trial, Outcome>,
}

impl<'a> Journal<'a> {
    /// A file that is refused is left as it was. Rows that are no part of the experiment stay in it.
    pub(super) fn open(path: &'a Path, experiment: &'a Experiment) -> Result<Self, Rejected> {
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
        let mut results = Results::expecting(experiment);
        let sound = results.read(path, &bytes)?;
        if sound < bytes.len() {
            // Windows does not shorten a file through a handle that appends.
            File::options()
                .write(true)
                .open(path)
                .and_then(|file| file.set_len(sound as u64))
                .map_err(failure)?;
        }
        let opening = match bytes[..sound].last() {
            None => csv_header(),
            Some(b'\n') => String::new(),
            Some(_) => "\n".into(),
        };
        file.write_all(opening.as_bytes()).map_err(failure)?;
        Ok(Self { path, file, experiment, outcomes: results.outcomes(experiment) })
    }

    pub(super) fn outcomes(&self) -> &BTreeMap<Trial, Outcome> {
        &self.outcomes
    }

    pub(super) fn record(&mut self, trial: Trial, outcome: Outcome) -> Result<(), Rejected> {
        let line = self.experiment.row(trial, outcome).to_csv();
        self.file.write_all(line.as_bytes()).map_err(|error| output::failure(self.path, error))?;
        self.outcomes.insert(trial, outcome);
        Ok(())
    }
}
