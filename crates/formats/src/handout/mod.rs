//! A timetable in the forms in which it is handed out.

mod calendar;
mod dates;
mod list;
mod web_page;
mod workbook;
mod zone;

pub(crate) use calendar::calendars;
pub(crate) use list::csv;
pub(crate) use web_page::web_page;
pub(crate) use workbook::workbook;

/// A date and a time of day as iCalendar writes them.
fn calendar_time(time: jiff::civil::DateTime) -> String {
    time.strftime("%Y%m%dT%H%M%S").to_string()
}

/// `text`, cut short if a spreadsheet's cell could not hold it.
fn fit_cell(mut text: String) -> String {
    const EXCEL_CELL_BYTES: usize = 32_000;
    if text.len() > EXCEL_CELL_BYTES {
        text.truncate(text.floor_char_boundary(EXCEL_CELL_BYTES));
        text.push('…');
    }
    text
}
