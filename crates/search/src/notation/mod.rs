//! The text notation for strategies, such as `TS(T+R, tenure=20..30) > BestKick(2)`.

mod parser;
mod printer;
mod scanner;

use std::ops::Range;

use crate::Synergy;

const SYNERGIES: [(&str, Synergy); 4] = [
    ("strict", Synergy::Strict),
    ("relaxed", Synergy::Relaxed),
    ("paired", Synergy::Paired),
    ("none", Synergy::None),
];

/// What is wrong with a text, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("column {}: {message}", span.start + 1)]
pub struct NotationError {
    /// Counted in characters from 0. It is empty at the end of the text.
    pub span: Range<usize>,
    pub message: String,
}
