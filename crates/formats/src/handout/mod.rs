//! A timetable in the forms in which it is handed out. Each writer takes a `Handout`, and so its verdict.

mod calendar;
mod list;
mod web_page;
mod workbook;

pub(crate) use calendar::calendars;
pub use calendar::{check_calendars, read_calendars};
pub(crate) use list::csv;
pub(crate) use web_page::web_page;
pub(crate) use workbook::workbook;

/// The header of the list's last column, if the timetable is not sound.
pub(crate) const REMARK: &str = "Kicktable remark";

/// The marks round a right-to-left name. Spreadsheets are read back, and get none.
const ISOLATES: [char; 2] = ['\u{2068}', '\u{2069}'];

/// `text`, cut short if a spreadsheet's cell could not hold it.
fn fit_cell(mut text: String) -> String {
    const EXCEL_CELL_BYTES: usize = 32_000;
    if text.len() > EXCEL_CELL_BYTES {
        text.truncate(text.floor_char_boundary(EXCEL_CELL_BYTES));
        text.push('…');
    }
    text
}
