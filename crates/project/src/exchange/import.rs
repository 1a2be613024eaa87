//! What was read, and how tables were understood.

use std::collections::BTreeMap;

use kicktable_model::Timetable;
use serde::{Deserialize, Serialize};

use crate::{Diagnostic, Loaded, Project, Rejected};

/// The user's word on their tables, in place of the reader's guesses: an answer for each key.
pub type Choices = BTreeMap<String, String>;

/// The answer for a table or a column that is not to be read.
pub const IGNORE: &str = "Ignore";

/// The key of a choice, such as `column:courses/Staff`.
pub fn choice_key(topic: &str, subject: &str) -> String {
    format!("{topic}:{subject}")
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Content {
    /// An instance as a new project, with a timetable if one came with it.
    Instance(Project),
    Project(Project),
    /// A timetable on its own, for the project that is already open.
    Timetable(Timetable),
    /// The project that is already open, with more pins or with others' bookings.
    Amended(Project),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// How each sheet or CSV file was understood, even if the whole was rejected.
    pub sheets: Vec<SheetPreview>,
    pub questions: Vec<Question>,
    /// Those that were given and had a use.
    pub choices: Choices,
    /// What tables come to, and then what will not be checked, a sentence each.
    pub account: Vec<String>,
    pub outcome: Result<Loaded<Content>, Rejected>,
}

/// A point on which tables can be read in several ways.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Question {
    pub key: String,
    /// Where it arises, and the question itself.
    pub asked: Diagnostic,
    /// The error or the warning that stands for it in the outcome.
    pub reported: Option<Diagnostic>,
    /// Each answer with its words. Without any, the answer is typed.
    pub options: Vec<(String, String)>,
    /// The user's, or else a guess. Without either the tables are rejected.
    pub answer: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SheetPreview {
    /// What choices call it.
    pub title: String,
    /// The place in `tables` of what it is read as. The first is to ignore it.
    pub table: usize,
    pub tables: Vec<String>,
    /// What each column can be read as. The first is to ignore it.
    pub fields: Vec<String>,
    pub has_header: bool,
    /// The filled rows under the header.
    pub rows: u32,
    pub columns: Vec<ColumnPreview>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ColumnPreview {
    pub header: String,
    /// A place in the sheet's `fields`.
    pub field: usize,
    /// What the first rows hold.
    pub samples: Vec<String>,
}
