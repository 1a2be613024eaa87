//! Writes tables into an `.xlsx` workbook.

use rust_xlsxwriter::{Color, DocProperties, ExcelDateTime, Format, Workbook, Worksheet, XlsxError};

const WIDEST_COLUMN: usize = 60;

/// Text is always written as text, never as a formula.
pub(crate) enum Value {
    Text(String),
    Number(u32),
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

/// The same data always gives the same bytes, because the date of creation is fixed.
pub(crate) fn new_workbook() -> Result<Workbook, XlsxError> {
    let mut workbook = Workbook::new();
    workbook
        .set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
    Ok(workbook)
}

/// Adds a sheet with a header that stays in view.
pub(crate) fn add_table<'a>(
    workbook: &'a mut Workbook,
    title: &str,
    headers: &[&str],
    rows: impl IntoIterator<Item = Vec<Value>>,
) -> Result<&'a mut Worksheet, XlsxError> {
    let sheet = workbook.add_worksheet().set_name(title)?.set_freeze_panes(1, 0)?;
    let bold = Format::new().set_bold().set_background_color(Color::RGB(0xE4E9F5));
    // In a cell that is formatted as text, editing does not turn "=A" or "1-3" into something else.
    let as_text = Format::new().set_num_format("@");
    sheet.write_row_with_format(0, 0, headers.iter().copied(), &bold)?;
    let mut widths: Vec<_> = headers.iter().map(|header| header.len()).collect();
    for (cells, row) in rows.into_iter().zip(1..) {
        for ((cell, width), column) in cells.into_iter().zip(&mut widths).zip(0..) {
            match cell {
                Value::Number(number) => sheet.write_number(row, column, number)?,
                Value::Text(text) if text.is_empty() => continue,
                Value::Text(text) => {
                    *width = text.chars().count().clamp(*width, WIDEST_COLUMN);
                    sheet.write_string_with_format(row, column, text, &as_text)?
                }
            };
        }
    }
    for (width, column) in widths.into_iter().zip(0..) {
        sheet.set_column_width(column, width as f64 + 4.0)?;
    }
    Ok(sheet)
}
