//! The messages between the page and the worker that reads and writes files.

use kicktable_project::{Choices, Export, Exported, File, Reading, TermProject};
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    Read {
        files: Vec<File>,
        current: Box<TermProject>,
        choices: Choices,
    },
    /// Without a format, the timetable as a solution.
    Export(Box<TermProject>, Export),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Response {
    Read(Box<Reading>),
    Export(Result<Exported, String>),
}
