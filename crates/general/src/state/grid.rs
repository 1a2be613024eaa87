//! What each row holds in each slot.

use kicktable_model::Held;
use kicktable_model::bits::ones;
use kicktable_search::Random;

use super::{Load, UNIT_WEIGHT};
use crate::tables::Tables;

#[derive(Clone, Copy)]
pub(crate) struct Cell {
    pub(crate) count: u16,
    /// The exclusive or of the lectures, which names a lone one.
    pub(crate) mix: u16,
    /// The weighted penalty of each lecture after the first. It is 0 in a row that is only watched.
    pub(crate) weight: i32,
}

pub(crate) struct Grid {
    /// By row and slot.
    pub(crate) cells: Vec<Cell>,
    /// By row and day, a bit for each busy period.
    busy: Vec<u64>,
    /// By row, the exclusive or of its busy slots' marks. A swap within a row leaves it as it was,
    /// and the row's trackers need not be read again.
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
        self.busy[row as usize * tables.days + usize::from(held.day)] & held.reach(&tables.overlaps) == 0
    }

    /// The positions of the cells that a lecture fills in a row.
    #[inline]
    pub(crate) fn span(tables: &Tables, row: u32, held: Held) -> std::ops::Range<usize> {
        let day = row as usize * tables.slots + usize::from(held.day) * tables.periods;
        day + usize::from(held.start)..day + usize::from(held.end)
    }

    /// Each of those cells with each cell that overlaps it by the clock.
    pub(super) fn overlapping(tables: &Tables, row: u32, held: Held) -> impl Iterator<Item = [usize; 2]> {
        let day = Self::span(tables, row, held).start - usize::from(held.start);
        held.overlapping(&tables.overlaps).map(move |periods| periods.map(|period| day + period))
    }

    #[inline]
    pub(super) fn has_clash(&self, tables: &Tables, position: usize) -> bool {
        let cell = self.cells[position];
        let meets_another = || {
            let period = position % tables.periods;
            let mut others =
                ones(&tables.overlaps[period..=period]).map(|other| self.cells[position - period + other]);
            others.any(|other| other.count > 1 || other.count == 1 && other.mix != cell.mix)
        };
        cell.count > 1 || !tables.overlaps.is_empty() && cell.count == 1 && meets_another()
    }

    /// The violations and the weighted penalty that a lecture has by the clock, in a row that does not hold it.
    #[cold]
    fn by_the_clock(&self, tables: &Tables, row: u32, held: Held) -> (i64, i64) {
        Self::overlapping(tables, row, held).fold((0, 0), |(violations, weighted_penalty), positions| {
            let [own, other] = positions.map(|position| self.cells[position]);
            let (count, weight) = (i64::from(other.count), i64::from(own.weight + other.weight) / 2);
            (violations + count * tables.rows[row as usize].copies, weighted_penalty + count * weight)
        })
    }

    /// The weighted penalty of entering a row.
    #[inline]
    pub(crate) fn crowding(&self, tables: &Tables, row: u32, held: Held) -> i64 {
        let cells = self.cells[Self::span(tables, row, held)].iter();
        let weighted_penalty: i64 =
            cells.map(|cell| i64::from(cell.weight) * i64::from(cell.count > 0)).sum();
        weighted_penalty + if tables.overlaps.is_empty() { 0 } else { self.by_the_clock(tables, row, held).1 }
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
        let book_overlaps = |grid: &Self, load: &mut Load| {
            let (violations, weighted_penalty) = grid.by_the_clock(tables, row, held);
            load.score.violations += sign * violations;
            load.weighted_penalty += sign * weighted_penalty;
        };
        if ENTERS && !tables.overlaps.is_empty() {
            book_overlaps(self, load);
        }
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
                load.weighted_penalty += sign * i64::from(cell.weight);
            }
        }
        if !ENTERS && !tables.overlaps.is_empty() {
            book_overlaps(self, load);
        }
    }
}
