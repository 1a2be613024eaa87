//! Finds a sheet's header.

use kicktable_project::reading::{Quoted, parse_count};

use crate::sheets::{Row, Sheet};
use crate::support::weekdays::weekday;
use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::phrase::is_time;
use crate::tables::view::View;
use crate::tables::words::is_header;

/// The header is one of this many first filled rows.
pub(super) const HEADER_ROWS: usize = 20;

/// Whether the row lists days, or times, as the top of a grid does.
pub(in crate::tables) fn heads_a_grid(sheet: &Sheet, row: &Row) -> bool {
    let cells = || sheet.cells(row).map(|(_, text)| text);
    let (days, times) = (
        cells().filter(|text| weekday(text).is_some()).count(),
        cells().filter(|text| is_time(text)).count(),
    );
    days > 1 || days == 0 && times > 2 && times + 2 >= cells().len()
}

fn merit(sheet: &Sheet, row: &Row) -> usize {
    let is_grid = heads_a_grid(sheet, row);
    let is_known = |text: &str| {
        is_header(text) && !text.ends_with(|c: char| c.is_ascii_digit()) || is_grid && is_time(text)
    };
    sheet.cells(row).filter(|(_, text)| is_known(text)).count()
}

/// A position in the sheet's rows.
pub(super) fn find(sheet: &Sheet) -> usize {
    let rows = Vec::from_iter(
        sheet.rows.iter().take(HEADER_ROWS).map(|row| (sheet.cells(row).len(), merit(sheet, row))),
    );
    let widest = rows.iter().map(|row| row.0).max().unwrap_or(0);
    // A title is narrower than the table under it, even if it reads like one of its headers.
    let is_wide = |width: usize| width >= widest.min(2) && 3 * width >= 2 * widest;
    let best = rows.iter().filter(|row| row.1 > 1 || is_wide(row.0)).map(|row| row.1).max().unwrap_or(0);
    let first_wide = rows.iter().position(|row| is_wide(row.0));
    let fits = |&(width, merit): &(usize, usize)| {
        merit == best && best > 1 || is_wide(width) && (best < 2 || 2 * merit >= best)
    };
    rows.iter().position(fits).or(first_wide).unwrap_or(0)
}

fn looks_like_data(sheet: &Sheet, row: &Row) -> bool {
    let numbers = Vec::from_iter(sheet.cells(row).filter_map(|(_, text)| parse_count(text).ok()));
    let counts_periods = numbers.len() > 2 && numbers.is_sorted_by(|a, b| a + 1 == *b);
    let has_values = !numbers.is_empty() || sheet.cells(row).any(|(_, text)| is_time(text));
    has_values
        && !counts_periods
        && !heads_a_grid(sheet, row)
        && 2 * merit(sheet, row) <= sheet.cells(row).len()
        && merit(sheet, row) < 2
}

pub(super) fn view<'a>(
    sheet: &'a Sheet,
    name: &str,
    version: Option<u32>,
    inquiry: &mut Inquiry,
) -> View<'a> {
    let mut view = View::new(sheet, name, Some(find(sheet)));
    let row = &sheet.rows[view.header.unwrap_or(0)];
    let is_wanted = inquiry.given("table", name).map_or(
        !sheet.is_hidden
            && view.title.has("course subject room aula teacher group section week period time closed open"),
        |table| table != kicktable_project::IGNORE,
    );
    let offers = [(true, "yes", "Yes, it is the header"), (false, "none", "No, there is no header")];
    if is_wanted && version.is_none() && looks_like_data(sheet, row)
        || inquiry.given("header", name).is_some()
    {
        let text = format_args!("The first row of {} looks like data. Is it a header?", Quoted(name));
        if inquiry.choose(view.place_at(row, 0), ("header", name), text, &offers, Guess::None) != Some(true) {
            view = View::new(sheet, name, None);
        }
    }
    View { version, ..view }
}
