//! What each row holds in each slot.

use kicktable_search::Random;
use kicktable_term::Held;

use super::{Load, UNIT_WEIGHT};
use crate::tables::Tables;

#[derive(Clone, Copy)]
pub(crate) struct Cell {
    pub(crate) count: u16,
    /// The exclusive or of the lectures, which names a lone one.
    pub(crate) mix: u16,
    /// What each lecture after the first strains. It is 0 in a row that is only watched.
    pub(crate) weight: i32,
}

pub(crate) struct Grid {
    /// By row and slot.
    pub(crate) cells: Vec<Cell>,
    /// By row and day, a bit for each busy period.
    busy: Vec<u64>,
    /// By row, the exclusive or of its busy slots' marks. A swap within a row leaves it as it was,
    /// and the row's meters need not be read again.
    pub(super) signatures: Vec<u64>,
    marks: Vec<u64>,
}

impl Grid {
    pub(super) fn new(tables: &Tables) -> Self {
        let empty =
            |copies| Cell { count: 0, mix: 0, weight: if copies > 0 { UNIT_WEIGHT as i32 } else { 0 } };
        let mut random = Random::new(0);
        Self {
            cells: tables
                .rows
                .iter()
                .flat_map(|row| std::iter::repeat_n(empty(row.copies), tables.slots))
                .collect(),
            busy: vec![0; tables.rows.len() * tables.days],
            signatures: vec![0; tables.rows.len()],
            marks: (0..tables.slots).map(|_| random.bits()).collect(),
        }
    }

    #[inline]
    pub(crate) fn week(&self, tables: &Tables, row: u32) -> &[u64] {
        &self.busy[row as usize * tables.days..][..tables.days]
    }

    #[inline]
    pub(crate) fn is_free(&self, tables: &Tables, row: u32, held: Held) -> bool {
        self.busy[row as usize * tables.days + usize::from(held.day)] & held.mask() == 0
    }

    /// The positions of the cells that a lecture fills in a row.
    #[inline]
    pub(crate) fn span(tables: &Tables, row: u32, held: Held) -> std::ops::Range<usize> {
        let day = row as usize * tables.slots + usize::from(held.day) * tables.periods;
        day + usize::from(held.start)..day + usize::from(held.end)
    }

    /// What a lecture would strain by entering a row.
    #[inline]
    pub(crate) fn crowding(&self, tables: &Tables, row: u32, held: Held) -> i64 {
        let cells = self.cells[Self::span(tables, row, held)].iter();
        cells.map(|cell| i64::from(cell.weight) * i64::from(cell.count > 0)).sum()
    }

    #[inline(always)]
    pub(super) fn toggle<const ENTERS: bool>(
        &mut self,
        tables: &Tables,
        row: u32,
        held: Held,
        load: &mut Load,
    ) {
        let (first_slot, sign) = (usize::from(held.day) * tables.periods, if ENTERS { 1 } else { -1 });
        for period in held.start..held.end {
            let slot = first_slot + usize::from(period);
            let cell = &mut self.cells[row as usize * tables.slots + slot];
            let others = if ENTERS { cell.count } else { cell.count - 1 };
            cell.count = others + u16::from(ENTERS);
            cell.mix ^= held.lecture.0 as u16;
            if others == 0 {
                self.busy[row as usize * tables.days + usize::from(held.day)] ^= 1 << period;
                self.signatures[row as usize] ^= self.marks[slot];
            } else {
                load.score.violations += sign * tables.rows[row as usize].copies;
                load.strain += sign * i64::from(cell.weight);
            }
        }
    }
}
