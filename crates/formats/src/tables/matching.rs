//! Guesses which table a sheet is, where its header is, and what its columns mean.

use kicktable_project::{Field, Table};

use super::sheet::Sheet;
use super::vocabulary::{announces, is_header, is_prose, keyword, keywords, required};

/// The header is one of this many first filled rows.
pub(super) const HEADER_ROWS: usize = 20;

#[derive(Default)]
pub(super) struct Matching {
    pub(super) table: Option<Table>,
    /// A position in the sheet's rows.
    pub(super) header: usize,
    pub(super) columns: Vec<(u32, Field)>,
}

impl Matching {
    /// The first column of each group of required ones of which there is none.
    pub(super) fn missing(&self) -> impl Iterator<Item = Field> {
        let groups = self.table.map_or(&[][..], required).iter();
        groups
            .filter(|group| self.columns.iter().all(|(_, field)| !group.contains(field)))
            .map(|group| group[0])
    }
}

/// The keywords of the rows that could be the header.
fn candidates(sheet: &Sheet) -> Vec<Vec<(u32, String)>> {
    let rows = sheet.rows.iter().take(HEADER_ROWS);
    rows.map(|row| sheet.cells(row).map(|(column, text)| (column, keyword(text))).collect()).collect()
}

/// For each field, the columns with its best header: more than one only if that header repeats.
fn match_row(table: Table, row: &[(u32, String)]) -> Vec<(u32, Field)> {
    let with = |known: &'static str| {
        row.iter().filter(move |(_, keyword)| keyword == known).map(|&(column, _)| column)
    };
    let best = |field| keywords(table, field).find(|known| with(known).next().is_some());
    let fields = table.fields().iter();
    fields
        .flat_map(|&field| best(field).into_iter().flat_map(with).map(move |column| (column, field)))
        .collect()
}

fn match_table(table: Option<Table>, rows: &[Vec<(u32, String)>]) -> Matching {
    // A title is narrower than the table under it, even if it reads like one of its headers.
    let widest = rows.iter().map(Vec::len).max().unwrap_or(0);
    let is_wide = |row: &[_]| row.len() >= widest.min(2) && 2 * row.len() >= widest;
    let matchings = rows.iter().enumerate().map(|(header, row)| {
        let columns = table.map_or_else(Vec::new, |table| match_row(table, row));
        ((columns.len() > 1 || is_wide(row), columns.len()), Matching { table, header, columns })
    });
    matchings
        .rev()
        .max_by_key(|(merit, _)| *merit)
        .map_or(Matching { table, ..Matching::default() }, |(_, best)| best)
}

/// The header and the columns of a sheet that the user says is this table.
pub(super) fn guess_columns(sheet: &Sheet, table: Option<Table>) -> Matching {
    match_table(table, &candidates(sheet))
}

pub(super) fn guess(sheet: &Sheet) -> Matching {
    let rows = candidates(sheet);
    let merit = |matching: &Matching| {
        let table = matching.table.filter(|_| !rows.is_empty() && !is_prose(&sheet.title))?;
        let (matched, complete) = (matching.columns.len(), matching.missing().next().is_none());
        if announces(&sheet.title, table) || (complete && table == Table::Settings) {
            return Some((complete, matched + 2));
        }
        // Without its name, a table that only restricts must explain all its known headers: last
        // term's timetable has courses, days and rooms too.
        let headers = sheet.cells(&sheet.rows[matching.header]).filter(|(_, text)| is_header(text)).count();
        let plain = match table {
            Table::Courses => true,
            Table::Rooms => matching.columns.iter().any(|&(_, field)| field == Field::Seats),
            Table::UnsuitableRooms => {
                rows[matching.header].iter().any(|(_, word)| word.starts_with("unsuitable"))
            }
            _ => matched == headers,
        };
        (complete && plain && matched >= 2).then_some((true, matched))
    };
    let matchings = Table::ALL.into_iter().map(|table| match_table(Some(table), &rows));
    let rated = matchings.filter_map(|matching| Some((merit(&matching)?, matching)));
    rated.rev().max_by_key(|(merit, _)| *merit).map_or_else(|| match_table(None, &rows), |(_, best)| best)
}
