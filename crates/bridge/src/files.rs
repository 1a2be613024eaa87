//! The messages between the page and the worker that reads and writes files.

use std::sync::Arc;

use kicktable_model::Instance;
use kicktable_project::{Choice, Export, Exported, File, Project, Reading};
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    Read { files: Vec<File>, current: Arc<Instance>, choices: Vec<Choice> },
    Export(Box<Project>, Export),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Response {
    Read(Box<Reading>),
    Export(Result<Exported, String>),
}
