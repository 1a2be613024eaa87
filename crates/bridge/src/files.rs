//! The messages between the page and the worker that reads and writes files.

use kicktable_project::{Choice, Export, Exported, File, Reading, TermProject};
use kicktable_term::Data;
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    Read {
        files: Vec<File>,
        current: Data,
        choices: Vec<Choice>,
    },
    /// Without a format, the timetable as a solution.
    Export(Box<TermProject>, Option<Export>),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Response {
    Read(Box<Reading>),
    Export(Result<Exported, String>),
}
