//! Sets of small numbers as rows of bits, for diagnosis and for the search states.

mod dense;
mod sparse;

pub use dense::{BitMatrix, first_from, for_each_one, last_before, ones};
pub use sparse::{SparseMatrix, Word};
