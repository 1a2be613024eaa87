//! The filled cells of one sheet or CSV file, as text.

use std::ops::Range;
use std::rc::Rc;

use kicktable_project::reading::{Report, Spot};

use crate::limits;

struct Filled {
    column: u32,
    text: Range<u32>,
}

pub(super) struct Row {
    /// Counted from 0, empty rows included.
    pub(super) number: u32,
    /// The fields of a CSV line, empty ones included.
    pub(super) width: u32,
    cells: Range<u32>,
}

pub(super) struct Sheet {
    /// What messages call it.
    pub(super) source: Rc<str>,
    /// The sheet's name, or the file's without its extension.
    pub(super) title: String,
    pub(super) is_csv: bool,
    /// Only those with a filled cell.
    pub(super) rows: Vec<Row>,
    cells: Vec<Filled>,
    /// All cells' text, end to end: millions of small strings would take far more memory.
    text: String,
    /// The cells and the bytes of text in the sheets that were read before.
    spent: (usize, usize),
}

fn widen(range: &Range<u32>) -> Range<usize> {
    range.start as usize..range.end as usize
}

impl Sheet {
    /// An empty sheet in the source that `report` is in.
    pub(super) fn new(title: &str, is_csv: bool, earlier: &[Sheet], report: &Report) -> Self {
        let spent = earlier.last().map_or((0, 0), Self::total);
        let (source, title) = (report.source(), title.to_owned());
        Self { source, title, is_csv, rows: Vec::new(), cells: Vec::new(), text: String::new(), spent }
    }

    fn total(&self) -> (usize, usize) {
        (self.spent.0 + self.cells.len(), self.spent.1 + self.text.len())
    }

    pub(super) fn spot(&self, row: u32, column: u32) -> Spot {
        if self.is_csv { Spot::Field { row, column } } else { Spot::Cell { row, column } }
    }

    /// Adds a cell after the last one. Gives `None` past a limit.
    pub(super) fn push(&mut self, row: u32, column: u32, text: &str, report: &mut Report) -> Option<()> {
        let (text, spot) = (text.trim(), self.spot(row, column));
        if text.is_empty() {
            return Some(());
        }
        let (cells, bytes) = self.total();
        let fits = report.within(spot, "filled cells", cells + 1, limits::CELLS)
            && report.within(spot, "columns", (column as usize).saturating_add(1), limits::COLUMNS)
            && report.within(spot, "bytes in the cell", text.len(), limits::CELL_BYTES)
            && report.within(spot, "bytes of text", bytes + text.len(), limits::UNPACKED_BYTES as usize);
        fits.then_some(())?;
        let last = self.rows.last().zip(self.cells.last()).map(|(row, cell)| (row.number, cell.column));
        if last >= Some((row, column)) {
            return report.refuse(spot, "the sheet is damaged: its cells are out of order");
        }
        let (position, start) = (self.cells.len() as u32, self.text.len() as u32);
        self.text.push_str(text);
        self.cells.push(Filled { column, text: start..self.text.len() as u32 });
        match self.rows.last_mut().filter(|last| last.number == row) {
            Some(last) => last.cells.end += 1,
            None => self.rows.push(Row { number: row, width: 0, cells: position..position + 1 }),
        }
        Some(())
    }

    /// The row's filled cells, each with its column.
    pub(super) fn cells(&self, row: &Row) -> impl ExactSizeIterator<Item = (u32, &str)> + Clone {
        self.cells[widen(&row.cells)].iter().map(|cell| (cell.column, &self.text[widen(&cell.text)]))
    }

    pub(super) fn get(&self, row: &Row, column: u32) -> &str {
        let cells = &self.cells[widen(&row.cells)];
        let found = cells.binary_search_by_key(&column, |cell| cell.column);
        found.map_or("", |position| &self.text[widen(&cells[position].text)])
    }
}
