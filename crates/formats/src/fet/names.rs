//! Finds what a file names. Names are exact, spaces included.

use std::collections::HashMap;

use kicktable_project::reading::{Quoted, Report};

use super::tree::Element;

pub(super) struct Names {
    kind: &'static str,
    positions: HashMap<String, u32>,
}

impl Names {
    pub(super) fn new<'a>(kind: &'static str, names: impl IntoIterator<Item = &'a str>) -> Self {
        Self { kind, positions: names.into_iter().map(str::to_owned).zip(0..).collect() }
    }

    pub(super) fn insert(&mut self, name: &str, position: u32) {
        self.positions.insert(name.to_owned(), position);
    }

    pub(super) fn get(&self, name: &str) -> Option<u32> {
        self.positions.get(name).copied()
    }

    pub(super) fn unknown(&self, name: &str) -> String {
        format!("there is no {} {}", self.kind, Quoted(name))
    }

    /// The position of what the element's text names.
    pub(super) fn find(&self, element: &Element, report: &mut Report) -> Option<u32> {
        self.get(&element.text).or_else(|| report.refuse(element.spot, self.unknown(&element.text)))
    }
}
