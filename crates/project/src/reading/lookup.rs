//! Finds items by name.

use std::collections::HashMap;
use std::fmt;

use crate::reading::Quoted;
use crate::text::{clean_name, nearest};

/// The names of one kind of item, each with its position.
pub struct Names {
    kind: &'static str,
    positions: HashMap<String, usize>,
    /// The letters compared for suggestions so far.
    effort: std::cell::Cell<usize>,
}

impl Names {
    pub fn new(kind: &'static str, names: impl IntoIterator<Item = String>) -> Self {
        Self { kind, positions: names.into_iter().zip(0..).collect(), effort: 0.into() }
    }

    pub fn kind(&self) -> &'static str {
        self.kind
    }

    pub fn insert(&mut self, name: String, position: usize) {
        self.positions.insert(name, position);
    }

    pub fn exactly(&self, name: &str) -> Option<usize> {
        self.positions.get(name).copied()
    }

    pub fn get(&self, name: &str) -> Option<usize> {
        self.positions.get(name).or_else(|| self.positions.get(&clean_name(name))).copied()
    }

    /// The complaint about an unknown name. It looks for a near match only if it is displayed.
    pub fn unknown(&self, name: &str) -> impl fmt::Display {
        fmt::from_fn(move |f| {
            write!(f, "there is no {} {}", self.kind, Quoted(name))?;
            if let Some(near) = self.suggestion(name) {
                write!(f, "; did you mean {}?", Quoted(near))?;
            }
            Ok(())
        })
    }

    /// The effort is bounded, so that a file full of mistakes is refused quickly.
    fn suggestion(&self, name: &str) -> Option<&str> {
        const MOST_EFFORT: usize = 20_000_000;
        let effort = name.len().saturating_mul(name.len()).saturating_mul(self.positions.len());
        let spent = self.effort.replace(self.effort.get().saturating_add(effort));
        (spent < MOST_EFFORT && effort < 5 * MOST_EFFORT).then_some(())?;
        nearest(name, self.positions.keys().map(String::as_str))
    }
}
