//! Finds what a file names. Names are exact, spaces included.

use std::collections::HashMap;

use kicktable_project::reading::{Quoted, Report};

use crate::tree::Element;

pub(crate) struct Names {
    kind: &'static str,
    positions: HashMap<String, u32>,
}

impl Names {
    pub(crate) fn new<'a>(kind: &'static str, names: impl IntoIterator<Item = &'a str>) -> Self {
        Self { kind, positions: names.into_iter().map(str::to_owned).zip(0..).collect() }
    }

    pub(crate) fn insert(&mut self, name: &str, position: u32) {
        self.positions.insert(name.to_owned(), position);
    }

    pub(crate) fn get(&self, name: &str) -> Option<u32> {
        self.positions.get(name).copied()
    }

    pub(crate) fn lookup(&self, name: &str) -> Result<u32, String> {
        self.get(name).ok_or_else(|| format!("there is no {} {}", self.kind, Quoted(name)))
    }

    /// The position of what the element's text names.
    pub(crate) fn find(&self, element: &Element, report: &mut Report) -> Option<u32> {
        self.lookup(&element.text).map_err(|message| report.error(element.spot(), message)).ok()
    }
}
