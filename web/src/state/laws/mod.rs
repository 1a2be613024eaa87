//! Seeded tests of the laws in docs/architecture.md, over every action and every edit that the page has.

mod identity;
mod undo;
mod verdict;
pub(crate) mod walk;
