//! The messages between the page and the worker that reads and writes files.

use kicktable_experiment::Results;
use kicktable_project::{Choices, Export, Exported, File, Loaded, Project, Reading, Rejected};
use serde::{Deserialize, Serialize};

use crate::encoding::bulk;

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    Read {
        #[serde(with = "bulk")]
        files: Vec<File>,
        #[serde(with = "bulk")]
        current: Box<Project>,
        #[serde(with = "bulk")]
        choices: Choices,
    },
    Export(#[serde(with = "bulk")] Box<Project>, #[serde(with = "bulk")] Export),
    /// Files of a study's results and traces.
    Results(#[serde(with = "bulk")] Vec<File>),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Response {
    Read(#[serde(with = "bulk")] Box<Reading>),
    Export(#[serde(with = "bulk")] Result<Exported, Unwritten>),
    Results(#[serde(with = "bulk")] Box<Result<Loaded<Results>, Rejected>>),
}

/// Why a file was not written. The writers' own errors are of libraries that the page must not load.
#[derive(Debug, Serialize, Deserialize, thiserror::Error)]
#[error("{cause}")]
pub struct Unwritten {
    cause: String,
}

impl Unwritten {
    pub fn because(cause: impl std::error::Error) -> Self {
        Self { cause: cause.to_string() }
    }
}
