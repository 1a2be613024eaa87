//! Refuses tables that are far past the limits, before they are read.

use std::collections::HashSet;

use kicktable_model::limits;
use kicktable_project::reading::{PLACES, Report, Spot};

use super::columns::Known;
use super::header::{HEADER_ROWS, find};
use super::{columns, table};
use crate::sheets::Sheet;
use crate::tables::inquiry::Inquiry;
use crate::tables::schema::{Field, Table};
use crate::tables::view::View;

/// Gives `None` if lists put far too many courses in curricula. Counting is far cheaper than reading.
pub(in crate::tables) fn check_places(views: &[View], inquiry: &mut Inquiry) -> Option<()> {
    let mut places = 0;
    for view in views {
        let lists = if view.is(Table::Curricula) { Field::Course } else { Field::Curricula };
        for cell in view.records().flat_map(|record| record.filled()).filter(|cell| cell.field == lists) {
            places += cell.text.split(';').filter(|item| !item.is_empty()).count();
            inquiry.within(cell.place, PLACES, places, limits::MEMBERSHIPS)?;
        }
    }
    Some(())
}

/// Refuses a table that lists far too many items, without waiting for its end.
pub(crate) fn check_length(sheet: &Sheet, spot: Spot, report: &mut Report) -> Option<()> {
    let length = sheet.rows.len();
    for (listing, limit) in [
        (Table::Rooms, limits::ROOMS),
        (Table::Courses, limits::COURSES),
        (Table::Curricula, limits::CURRICULA),
    ] {
        // An item may take several rows, so the count is made again whenever the table doubles.
        let step = limit + HEADER_ROWS + 1;
        if length.is_multiple_of(step) && (length / step).is_power_of_two() {
            let mut view = View::new(sheet, &sheet.title, Some(find(sheet)));
            view.table = table::guess(&view, &Known::default());
            columns::guess(&mut view, &Known::default());
            if let Some(column) = view.column(listing.fields()[0]).filter(|_| view.is(listing)) {
                let names = HashSet::<&str>::from_iter(
                    sheet.rows[HEADER_ROWS..].iter().map(|row| sheet.get(row, column.number)),
                );
                let count = names.len() - usize::from(names.contains(""));
                report.within(spot, &listing.label().to_lowercase(), count, limit).then_some(())?;
            }
        }
    }
    Some(())
}
