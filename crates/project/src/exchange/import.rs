//! What was read, and how tables were understood.

use kicktable_term::Schedule;
use serde::{Deserialize, Serialize};

use crate::{Field, Loaded, Rejected, Table, TermProject};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Content {
    /// An instance as a new project, with a timetable if a solution came with it.
    Instance(TermProject),
    Project(TermProject),
    /// A solution on its own, for the instance that is already open.
    Timetable(Schedule),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// How each sheet or CSV file was understood, even if the whole was rejected.
    pub sheets: Vec<SheetPreview>,
    pub outcome: Result<Loaded<Content>, Rejected>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SheetPreview {
    pub title: String,
    pub table: Option<Table>,
    /// The filled rows under the header.
    pub rows: u32,
    pub columns: Vec<ColumnPreview>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ColumnPreview {
    /// Counted from 0.
    pub column: u32,
    pub header: String,
    pub field: Option<Field>,
    /// What the first rows hold.
    pub samples: Vec<String>,
}

/// The user's word on one of [`Reading::sheets`], in place of the reader's guess.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice {
    pub sheet: u32,
    /// Without a table the sheet is ignored.
    pub table: Option<Table>,
    /// Without these, columns are matched by their headers.
    pub columns: Option<Vec<(u32, Field)>>,
}
