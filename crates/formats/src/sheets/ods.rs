//! Reads the sheets of an `.ods` workbook. No library gives the text that a cell shows, so room 007 would
//! be 7: calamine 0.41 and spreadsheet-ods 1.0 keep only a number's value. Both also load the whole
//! workbook before a limit can be checked, and calamine tells neither hidden rows nor merged cells.

use std::collections::HashSet;

use kicktable_project::reading::{Report, Spot};

use super::error::Outcome;
use super::{Book, Sheet, UNCALCULATED, archive};
use crate::limits::{CELL_BYTES, COLUMNS, SHEETS};
use crate::support::markup::{Attributes, Markup};

pub(super) const CONTENT: &str = "content.xml";

pub(super) fn read(bytes: &[u8], book: &mut Book, report: &mut Report) -> Outcome {
    let mut reader = Reader::default();
    archive::stream(&mut archive::open(bytes)?, CONTENT, |markup| reader.take(markup, book, report))
}

#[derive(Default)]
struct Cell {
    column: u32,
    repeats: u32,
    shown: String,
    /// What holds in place of the shown text, which depends on the language.
    value: Option<String>,
    awaits_result: bool,
    is_struck: bool,
}

#[derive(Default)]
struct Reader {
    style: String,
    hidden_styles: HashSet<String>,
    struck_styles: HashSet<String>,
    /// The columns whose cells are struck through unless they have a style of their own.
    struck_columns: Vec<bool>,
    sheet: Option<Sheet>,
    row: u32,
    row_repeats: u32,
    is_row_hidden: bool,
    /// The filled cells of the row in hand.
    cells: Vec<Cell>,
    cell: Cell,
    in_paragraph: bool,
    in_comment: bool,
}

impl Reader {
    fn take(&mut self, markup: Markup, book: &mut Book, report: &mut Report) -> Option<()> {
        match markup {
            Markup::Start("annotation", _) => self.in_comment = true,
            Markup::End("annotation") => self.in_comment = false,
            _ if self.in_comment => {}
            Markup::Start("style", style) => self.style = style.get("name").unwrap_or_default().to_owned(),
            Markup::Start("table-properties", table) if self.hidden_styles.len() < SHEETS => {
                self.hidden_styles
                    .extend((table.get("display") == Some("false")).then(|| self.style.clone()));
            }
            Markup::Start("text-properties", text) if self.struck_styles.len() < COLUMNS => {
                let is_struck = text.get("text-line-through-style").is_some_and(|line| line != "none");
                self.struck_styles.extend(is_struck.then(|| self.style.clone()));
            }
            Markup::Start("table-column", column) => {
                let is_struck = self.is_struck(column, "default-cell-style-name") == Some(true);
                let end = self
                    .struck_columns
                    .len()
                    .saturating_add(column.number("number-columns-repeated").unwrap_or(1) as usize);
                self.struck_columns.resize(end.min(COLUMNS), is_struck);
            }
            Markup::Start("span", span) => {
                self.cell.is_struck |= self.is_struck(span, "style-name") == Some(true)
            }
            Markup::Start("table", table) => {
                self.struck_columns.clear();
                let mut sheet = book.begin(table.get("name").unwrap_or_default(), report)?;
                sheet.is_hidden =
                    table.get("style-name").is_some_and(|style| self.hidden_styles.contains(style));
                (self.sheet, self.row) = (Some(sheet), 0);
            }
            Markup::End("table") => self.sheet.take().map_or(Some(()), |sheet| book.finish(sheet, report))?,
            Markup::Start("table-row", row) => {
                self.row_repeats = row.number("number-rows-repeated").unwrap_or(1);
                self.is_row_hidden = row.get("visibility").is_some_and(|how| how != "visible");
                self.cell = Cell::default();
            }
            Markup::End("table-row") => self.end_row(report)?,
            Markup::Start("table-cell" | "covered-table-cell", cell) => self.begin_cell(cell),
            Markup::End("table-cell") => self.end_cell(report)?,
            Markup::Start("p", _) => self.in_paragraph = true,
            Markup::End("p") => {
                self.in_paragraph = false;
                self.cell.shown.push('\n');
            }
            Markup::Start("line-break", _) => self.cell.shown.push('\n'),
            Markup::Start("s" | "tab", _) => self.cell.shown.push(' '),
            Markup::Text(text) if self.in_paragraph => self.cell.shown.push_str(text),
            _ => {}
        }
        report.within(Spot::Whole, "bytes in a cell", self.cell.shown.len(), CELL_BYTES).then_some(())
    }

    /// Nothing if the element names no style.
    fn is_struck(&self, element: Attributes, style: &str) -> Option<bool> {
        element.get(style).map(|style| self.struck_styles.contains(style))
    }

    fn begin_cell(&mut self, cell: Attributes) {
        let column = self.cell.column.saturating_add(self.cell.repeats);
        let last = |first: u32, span| first.saturating_add(cell.number(span).unwrap_or(1).saturating_sub(1));
        if let Some(sheet) = &mut self.sheet {
            sheet.merge(
                (self.row, column),
                (last(self.row, "number-rows-spanned"), last(column, "number-columns-spanned")),
            );
        }
        let clock = |time: &str| {
            let (hours, rest) = time.strip_prefix("PT")?.split_once('H')?;
            Some(format!("{hours}:{}", rest.split_once('M')?.0))
        };
        let large = cell.get("value").filter(|value| value.parse::<u32>().is_ok_and(|number| number >= 1000));
        let value = (cell.get("time-value").and_then(clock))
            .or_else(|| cell.get("date-value").map(|date| date.replace('T', " ")))
            .or_else(|| cell.get("boolean-value").or(large).map(String::from));
        let awaits_result = cell.get("formula").is_some() && cell.get("value-type").is_none();
        let repeats = cell.number("number-columns-repeated").unwrap_or(1);
        let is_struck = self
            .is_struck(cell, "style-name")
            .unwrap_or(self.struck_columns.get(column as usize) == Some(&true));
        self.cell = Cell { column, repeats, shown: String::new(), value, awaits_result, is_struck };
    }

    fn end_cell(&mut self, report: &mut Report) -> Option<()> {
        let Cell { column, repeats, is_struck, .. } = self.cell;
        let is_padded = self.cell.shown.starts_with('0') && !self.cell.shown.contains([':', '/', '.', '-']);
        let shown = match self.cell.value.take().filter(|_| !is_padded) {
            Some(value) => value,
            None if self.cell.awaits_result && self.cell.shown.is_empty() => UNCALCULATED.to_owned(),
            None => std::mem::take(&mut self.cell.shown),
        };
        if !shown.trim().is_empty() && repeats > 0 {
            self.cells.push(Cell { column, repeats, shown, is_struck, ..Cell::default() });
        }
        report.within(Spot::Whole, "columns", self.cells.len(), COLUMNS).then_some(())
    }

    fn end_row(&mut self, report: &mut Report) -> Option<()> {
        let (rows, cells) =
            (self.row..self.row.saturating_add(self.row_repeats), std::mem::take(&mut self.cells));
        self.row = rows.end;
        let Some(sheet) = self.sheet.as_mut().filter(|_| !cells.is_empty()) else { return Some(()) };
        for row in rows {
            sheet.hidden_rows.extend(self.is_row_hidden.then_some(row));
            sheet.struck_rows.extend(cells.iter().any(|cell| cell.is_struck).then_some(row));
            for cell in &cells {
                (0..cell.repeats).try_for_each(|copy| {
                    sheet.push(row, cell.column.saturating_add(copy), &cell.shown, report)
                })?;
            }
        }
        Some(())
    }
}
