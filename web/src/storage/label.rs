//! Version 1 of what the browser keeps of a race or an experiment: a label under `study/ID`, and
//! parts under `study-part/ID/NAME`, which `compare::record` describes.

use serde::{Deserialize, Serialize};

/// It covers the parts too.
const VERSION: u32 = 1;
pub(super) const LABELS: &str = "study/";

/// What the list of saved work says of a study.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Summary {
    /// A tab shows one study of each kind.
    pub(crate) kind: String,
    pub(crate) title: String,
    pub(crate) finished_runs: usize,
    /// None before the first Start.
    pub(crate) runs: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Label {
    version: u32,
    pub(crate) id: String,
    /// In milliseconds since 1970.
    pub(crate) changed: u64,
    pub(crate) summary: Summary,
}

impl Label {
    /// Its saver gives it its id and its time.
    pub(super) fn new(summary: Summary) -> Self {
        Self { version: VERSION, id: String::new(), changed: 0, summary }
    }

    /// A study of another version is left alone, for the page that can read it.
    pub(super) fn parse(text: &str) -> Option<Self> {
        serde_json::from_str(text).ok().filter(|label: &Self| label.version == VERSION)
    }

    pub(super) fn text(&self) -> String {
        serde_json::to_string(self).expect("a label is plain data")
    }

    pub(super) fn key(&self) -> String {
        format!("{LABELS}{}", self.id)
    }

    pub(super) fn part_prefix(&self) -> String {
        format!("study-part/{}/", self.id)
    }
}
