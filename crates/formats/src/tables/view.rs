//! A sheet seen as one of the tables: records whose cells go by field.

use kicktable_project::reading::{Quoted, Report, Spot, column_letters, parse_count};
use kicktable_project::text::{clean_name, fold, nearest};
use kicktable_project::{Choice, ColumnPreview, Field, SheetPreview, Table};

use super::matching::{Matching, guess, guess_columns};
use super::sheet::{Row, Sheet};
use super::vocabulary::{announces, is_prose, keyword, keywords};

const SAMPLE_ROWS: usize = 3;
const SAMPLE_BYTES: usize = 80;
const TOTALS: [&str; 5] = ["total", "totals", "subtotal", "grandtotal", "sum"];
const FORMULA_ERRORS: [&str; 7] = ["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];

pub(super) struct View<'a> {
    pub(super) table: Option<Table>,
    sheet: &'a Sheet,
    matching: Matching,
    choice: Option<&'a Choice>,
}

#[derive(Clone, Copy)]
pub(super) struct Record<'a> {
    view: &'a View<'a>,
    row: &'a Row,
}

impl<'a> Record<'a> {
    /// Where the field is, and its text: nothing if the cell is empty or there is no such column.
    pub(super) fn cell(self, field: Field) -> (Spot, &'a str) {
        let (sheet, column) = (self.view.sheet, self.view.column(field));
        (
            sheet.spot(self.row.number, column.unwrap_or(0)),
            column.map_or("", |column| sheet.get(self.row, column)),
        )
    }
}

impl<'a> View<'a> {
    pub(super) fn new(sheet: &'a Sheet, choice: Option<&'a Choice>) -> Self {
        let mut matching = choice.map_or_else(|| guess(sheet), |choice| guess_columns(sheet, choice.table));
        if let Some(columns) = choice.and_then(|choice| choice.columns.clone()) {
            matching.columns = columns;
        }
        Self { table: matching.table, sheet, matching, choice }
    }

    fn column(&self, field: Field) -> Option<u32> {
        self.matching.columns.iter().find(|matched| matched.1 == field).map(|matched| matched.0)
    }

    fn field(&self, column: u32) -> Option<Field> {
        self.matching.columns.iter().find(|matched| matched.0 == column).map(|matched| matched.1)
    }

    pub(super) fn has(&self, field: Field) -> bool {
        self.column(field).is_some()
    }

    fn header(&self) -> impl Iterator<Item = (u32, &'a str)> + Clone {
        let sheet = self.sheet;
        sheet.rows.get(self.matching.header).into_iter().flat_map(|row| sheet.cells(row))
    }

    /// The rows under the header, without repeats of it.
    fn body(&self) -> impl Iterator<Item = &'a Row> {
        let is_header = |row| self.sheet.cells(row).len() > 1 && self.sheet.cells(row).eq(self.header());
        self.sheet.rows.iter().skip(self.matching.header + 1).filter(move |row| !is_header(row))
    }

    /// The rows that have something in a matched column. Puts `report` in this sheet.
    pub(super) fn records<'v>(
        &'v self,
        report: &mut Report,
    ) -> impl Iterator<Item = Record<'v>> + use<'v, 'a> {
        report.enter(&self.sheet.source);
        let is_filled = |row: &&Row| {
            self.matching.columns.iter().any(|&(column, _)| !self.sheet.get(row, column).is_empty())
        };
        self.body().filter(is_filled).map(|row| Record { view: self, row })
    }

    /// The records but for those that are named as a total, if their `amount` is one or is empty.
    pub(super) fn records_without_total(
        &self,
        name: Field,
        amount: Field,
        report: &mut Report,
    ) -> Vec<Record<'_>> {
        let mut records: Vec<_> = self.records(report).collect();
        let mut sum = 0_u64;
        records.retain(|record| {
            let ((spot, name), amount) =
                (record.cell(name), parse_count(record.cell(amount).1).ok().map(u64::from));
            if TOTALS.contains(&fold(name).as_str()) {
                if amount.is_none_or(|amount| amount == sum) {
                    report.warn(spot, "the row is ignored, as it adds up the others");
                    return false;
                }
                report.warn(
                    spot,
                    format_args!("{} is read as a name; remove the row if it is a total", Quoted(name)),
                );
            }
            sum += amount.unwrap_or(0);
            true
        });
        records
    }

    pub(super) fn preview(&self) -> SheetPreview {
        let short = |text: &str| clean_name(&text[..text.floor_char_boundary(SAMPLE_BYTES)]);
        let samples: Vec<_> = self.body().take(SAMPLE_ROWS).collect();
        let filled = samples.iter().flat_map(|row| self.sheet.cells(row));
        let mut columns: Vec<_> = self.header().chain(filled).map(|(column, _)| column).collect();
        columns.sort_unstable();
        columns.dedup();
        let columns = columns.into_iter().map(|column| ColumnPreview {
            column,
            header: match self.header().find(|cell| cell.0 == column) {
                Some((_, header)) => short(header),
                None => format!("Column {}", column_letters(column)),
            },
            field: self.field(column),
            samples: samples.iter().map(|row| short(self.sheet.get(row, column))).collect(),
        });
        let (title, rows) = (self.sheet.title.clone(), self.body().count() as u32);
        SheetPreview { title, table: self.table, rows, columns: columns.collect() }
    }

    /// Reports what is doubtful or wrong in the sheet's shape, and says whether it can be read.
    pub(super) fn check(&self, report: &mut Report) -> bool {
        report.enter(&self.sheet.source);
        let (title, is_guess) = (&self.sheet.title, self.choice.is_none());
        let Some((table, header)) = self.table.zip(self.sheet.rows.get(self.matching.header)) else {
            if is_guess && !self.sheet.rows.is_empty() && !is_prose(title) {
                report.warn(Spot::Whole, "this table was not recognised and is ignored");
            } else if self.table.is_some() {
                report.error(Spot::Whole, "the table is empty");
            }
            return false;
        };
        let folded = fold(title);
        let says_available = folded.contains("availab")
            && !["unavail", "notavail", "nonavail"].iter().any(|word| folded.contains(word));
        if is_guess && table == Table::Unavailability && (says_available || !announces(title, table)) {
            report.warn(
                Spot::Whole,
                "its rows are read as times at which a course or a teacher is not available",
            );
        }
        self.check_header(table, header, report);
        let mut usable = true;
        for field in self.matching.missing() {
            let message = format_args!(
                "a table of {} needs a column “{}”",
                table.label().to_lowercase(),
                field.label()
            );
            report.error(self.sheet.spot(header.number, 0), message);
            usable = false;
        }
        if usable {
            self.body().for_each(|row| self.check_row(header, row, report));
        }
        usable
    }

    fn check_header(&self, table: Table, header: &Row, report: &mut Report) {
        let unmatched = || table.fields().iter().copied().filter(|&field| !self.has(field));
        for (column, text) in self.header() {
            let (spot, name) = (self.sheet.spot(header.number, column), Quoted(text));
            match self.field(column) {
                Some(field) if self.column(field) != Some(column) => {
                    report.error(
                        spot,
                        format_args!("there is a second column for “{}”; keep one", field.label()),
                    );
                }
                None if self.choice.is_none_or(|choice| choice.columns.is_none()) => {
                    match unmatched().find(|&field| nearest(&keyword(text), keywords(table, field)).is_some())
                    {
                        Some(near) => report.warn(
                            spot,
                            format_args!("the column {name} is ignored; did you mean “{}”?", near.label()),
                        ),
                        None => report.warn(spot, format_args!("the column {name} is ignored")),
                    }
                }
                _ => {}
            }
        }
    }

    fn check_row(&self, header: &Row, row: &Row, report: &mut Report) {
        for (column, text) in self.sheet.cells(row) {
            let spot = self.sheet.spot(row.number, column);
            if self.sheet.is_csv && column >= header.width {
                return report.error(
                    spot,
                    "the row has more cells than the header; put text that holds the separator in quotes",
                );
            } else if FORMULA_ERRORS.contains(&text) && self.field(column).is_some() {
                report.error(spot, format_args!("a formula gave {text}"));
            }
        }
        if self.sheet.is_csv && self.matching.columns.iter().any(|&(column, _)| column >= row.width) {
            report.warn(
                self.sheet.spot(row.number, row.width),
                "the row ends early; its last cells count as empty",
            );
        }
    }
}
