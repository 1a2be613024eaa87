//! A filled-in workbook to start from.

use rust_xlsxwriter::XlsxError;

use super::add_sheet;
use crate::sheets::{Value, new_workbook};

/// Each paragraph is a sheet: its title, its header and its rows, with `|` between cells.
const SHEETS: &str = include_str!("template.txt");

pub(crate) fn template() -> Result<Vec<u8>, XlsxError> {
    let mut workbook = new_workbook()?;
    for paragraph in SHEETS.split("\n\n") {
        let mut lines = paragraph.lines();
        let title = lines.next().unwrap_or_default();
        let headers = Vec::from_iter(lines.next().unwrap_or_default().split('|'));
        let cell = |text: &str| text.parse().map_or_else(|_| text.into(), Value::Number);
        add_sheet(
            &mut workbook,
            title,
            &headers,
            lines.map(|line| line.split('|').map(cell).collect()).collect(),
        )?;
    }
    workbook.save_to_buffer()
}
