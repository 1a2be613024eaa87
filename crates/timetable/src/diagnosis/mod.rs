//! What can be said about an instance without searching.

mod bound;

pub use bound::lower_bound;
