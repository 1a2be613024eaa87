//! Fills a sheet cell by cell, and gives up as soon as it is seen to be too long.

use std::collections::HashSet;

use kicktable_model::limits;
use kicktable_project::Table;
use kicktable_project::reading::{Report, Spot};

use super::matching::{HEADER_ROWS, guess};
use super::sheet::Sheet;

/// Adds a cell after the last one. Gives `None` past a limit.
pub(super) fn fill(sheet: &mut Sheet, row: u32, column: u32, text: &str, report: &mut Report) -> Option<()> {
    let rows_before = sheet.rows.len();
    sheet.push(row, column, text, report)?;
    if sheet.rows.len() > rows_before {
        check_length(sheet, sheet.spot(row, column), report)?;
    }
    Some(())
}

/// Refuses a table that lists far too many items, without waiting for its end.
fn check_length(sheet: &Sheet, spot: Spot, report: &mut Report) -> Option<()> {
    let length = sheet.rows.len();
    for (table, limit) in [
        (Table::Rooms, limits::ROOMS),
        (Table::Courses, limits::COURSES),
        (Table::Curricula, limits::CURRICULA),
    ] {
        // An item may take several rows, so the count is made again whenever the table doubles.
        let step = limit + HEADER_ROWS + 1;
        if length.is_multiple_of(step) && (length / step).is_power_of_two() {
            let matching = guess(sheet);
            let named = matching.columns.iter().find(|(_, field)| *field == table.fields()[0]);
            if let Some(&(column, _)) = named.filter(|_| matching.table == Some(table)) {
                let names: HashSet<_> = sheet.rows[HEADER_ROWS..]
                    .iter()
                    .map(|row| sheet.get(row, column))
                    .filter(|name| !name.is_empty())
                    .collect();
                report.within(spot, &table.label().to_lowercase(), names.len(), limit).then_some(())?;
            }
        }
    }
    Some(())
}
