//! The filled cells of one sheet or CSV file, as text.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::rc::Rc;

use kicktable_project::reading::{Report, Spot};

use super::{Book, Watch};
use crate::limits;
use crate::support::stem;

struct Filled {
    column: u32,
    text: Range<u32>,
}

pub(crate) struct Row {
    /// Counted from 0, empty rows included.
    pub(crate) number: u32,
    /// The fields of a CSV line, empty ones included.
    pub(crate) width: u32,
    cells: Range<u32>,
}

pub(crate) struct Sheet {
    /// What messages call it.
    pub(crate) source: Rc<str>,
    /// The sheet's name, or the file's without its extension.
    pub(crate) title: String,
    pub(crate) file: String,
    pub(crate) is_csv: bool,
    pub(crate) is_hidden: bool,
    /// The numbers of the filled rows that are hidden or filtered out.
    pub(crate) hidden_rows: BTreeSet<u32>,
    /// The numbers of the rows with a filled cell that is struck through.
    pub(crate) struck_rows: BTreeSet<u32>,
    /// The last row and column of each merged region, by its first.
    pub(crate) merged: BTreeMap<(u32, u32), (u32, u32)>,
    /// Only those with a filled cell.
    pub(crate) rows: Vec<Row>,
    cells: Vec<Filled>,
    /// All cells' text, end to end: millions of small strings would take far more memory.
    text: String,
    /// The cells and the bytes of text in the sheets that were read before.
    spent: (usize, usize),
    watch: Watch,
}

fn widen(range: &Range<u32>) -> Range<usize> {
    range.start as usize..range.end as usize
}

impl Sheet {
    /// An empty sheet in the source that `report` is in. A CSV file has no title of its own.
    pub(super) fn new(book: &Book, title: Option<String>, report: &Report) -> Self {
        let (hidden_rows, struck_rows, merged, rows, cells, text) = Default::default();
        Self {
            source: report.source(),
            is_csv: title.is_none(),
            title: title.unwrap_or_else(|| stem(&book.file).to_owned()),
            file: book.file.clone(),
            is_hidden: false,
            hidden_rows,
            struck_rows,
            merged,
            rows,
            cells,
            text,
            spent: book.sheets.last().map_or((0, 0), Self::total),
            watch: book.watch,
        }
    }

    fn total(&self) -> (usize, usize) {
        (self.spent.0 + self.cells.len(), self.spent.1 + self.text.len())
    }

    pub(crate) fn spot(&self, row: u32, column: u32) -> Spot {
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
            None => {
                self.rows.push(Row { number: row, width: 0, cells: position..position + 1 });
                (self.watch)(self, spot, report)?;
            }
        }
        Some(())
    }

    /// Notes a region, unless there are absurdly many.
    pub(super) fn merge(&mut self, first: (u32, u32), last: (u32, u32)) {
        if first != last && self.merged.len() < limits::CELLS {
            self.merged.insert(first, last);
        }
    }

    /// A cell that is merged down over several rows holds for each of them.
    pub(super) fn unmerged(mut self, report: &mut Report) -> Option<Self> {
        let rows = &self.rows;
        self.hidden_rows.retain(|number| rows.binary_search_by_key(number, |row| row.number).is_ok());
        if self.merged.iter().all(|(first, last)| first.0 >= last.0) {
            return Some(self);
        }
        let (rows, cells) = (std::mem::take(&mut self.rows), std::mem::take(&mut self.cells));
        let text = std::mem::take(&mut self.text);
        // By column: the text, and the last row for which it holds.
        let mut running = BTreeMap::new();
        for row in rows {
            running.retain(|_, &mut (_, last)| last >= row.number);
            for cell in &cells[widen(&row.cells)] {
                let last = self.merged.get(&(row.number, cell.column)).map_or(row.number, |last| last.0);
                running.insert(cell.column, (&text[widen(&cell.text)], last));
            }
            running
                .iter()
                .try_for_each(|(&column, (text, _))| self.push(row.number, column, text, report))?;
        }
        Some(self)
    }

    /// The row's filled cells, each with its column.
    pub(crate) fn cells(&self, row: &Row) -> impl ExactSizeIterator<Item = (u32, &str)> + Clone {
        self.cells[widen(&row.cells)].iter().map(|cell| (cell.column, &self.text[widen(&cell.text)]))
    }

    pub(crate) fn get(&self, row: &Row, column: u32) -> &str {
        let cells = &self.cells[widen(&row.cells)];
        let found = cells.binary_search_by_key(&column, |cell| cell.column);
        found.map_or("", |position| &self.text[widen(&cells[position].text)])
    }
}
