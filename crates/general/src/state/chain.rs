//! Room in which to work out what a move takes along, so that no move allocates.

use super::Shift;
use crate::tables::Tables;

#[derive(Clone, Copy)]
pub(crate) struct Link {
    pub(crate) shift: Shift,
    /// How many lectures had to make way before it did.
    pub(crate) depth: u8,
}

#[derive(Default)]
pub(crate) struct Chain {
    pub(crate) links: Vec<Link>,
    /// By lecture, the last chain that dealt with it.
    pub(crate) seen_by: Vec<u64>,
    pub(crate) number: u64,
    pub(crate) stuck: u32,
    /// The links whose ties have been followed.
    pub(crate) tied: usize,
    /// Links that do not count towards its length: without them, a large tie could never move.
    pub(crate) exempt: usize,
}

impl Chain {
    pub(super) fn new(tables: &Tables) -> Self {
        Self { seen_by: vec![0; tables.lectures.len()], ..Self::default() }
    }
}
