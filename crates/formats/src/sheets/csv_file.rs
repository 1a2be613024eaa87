//! Reads a CSV file, whatever separates its fields.

use csv::{Reader, ReaderBuilder, StringRecord};
use kicktable_project::reading::{Report, Spot};

use super::Sheet;
use crate::limits::{CELL_BYTES, COLUMNS};

const SEPARATORS: [u8; 4] = *b"|,;\t";
const SAMPLE_BYTES: usize = 1 << 15;
const SAMPLE_ROWS: usize = 20;

fn reader(text: &str, separator: u8) -> Reader<&[u8]> {
    ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes())
}

/// The separator that reveals the most known headers, or else splits the most rows alike.
fn separator(text: &str, is_header: fn(&str) -> bool) -> u8 {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let merit = |&separator: &u8| {
        let rows: Vec<_> = reader(sample, separator).records().take(SAMPLE_ROWS).flatten().collect();
        let headers = |row: &StringRecord| row.iter().take(COLUMNS).filter(|cell| is_header(cell)).count();
        let alike =
            |row: &StringRecord| (rows.iter().filter(|other| other.len() == row.len()).count(), row.len());
        (
            rows.iter().map(headers).max().filter(|&count| count > 1),
            rows.iter().filter(|row| row.len() > 1).map(alike).max(),
        )
    };
    SEPARATORS.into_iter().max_by_key(merit).unwrap_or(b',')
}

/// A field without the marks that only protect it.
fn unwrapped(field: &str) -> &str {
    // After a space, a CSV reader takes quotes for part of the text.
    let quoted = field.strip_prefix(' ').and_then(|rest| rest.trim().strip_prefix('"')?.strip_suffix('"'));
    let field = quoted.filter(|inner| !inner.contains('"')).unwrap_or(field);
    field.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@'])).unwrap_or(field)
}

pub(super) fn read(
    mut sheet: Sheet,
    text: &str,
    is_header: fn(&str) -> bool,
    report: &mut Report,
) -> Option<Sheet> {
    // The CSV reader would spend memory on each field of a line, empty or not.
    for (line, number) in text.lines().zip(1..) {
        report.within(Spot::Line(number), "bytes in the line", line.len(), CELL_BYTES).then_some(())?;
    }
    // Excel's way to state the separator.
    let stated = match text.lines().next().unwrap_or("").trim_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator] => Some(*separator),
        _ => None,
    };
    let mut reader = reader(text, stated.unwrap_or_else(|| separator(text, is_header)));
    let mut record = StringRecord::new();
    loop {
        let start = reader.position().clone();
        let more = reader.read_record(&mut record);
        let raw = &text.as_bytes()[start.byte() as usize..reader.position().byte() as usize];
        let line = start.line() as usize + raw.iter().take_while(|&&byte| byte == b'\n').count();
        match more {
            Ok(true) if stated.is_some() && line == 1 => continue,
            Ok(true) => {}
            Ok(false) => return Some(sheet),
            Err(error) => return report.refuse(Spot::Line(line), error),
        }
        if record.as_slice().contains('\n') && raw.iter().filter(|&&byte| byte == b'"').count() % 2 == 1 {
            return report.refuse(Spot::Line(line), "a quotation mark opens here and is never closed");
        }
        let row = line as u32 - 1;
        for (field, column) in record.iter().zip(0..) {
            sheet.push(row, column, unwrapped(field), report)?;
        }
        if let Some(last) = sheet.rows.last_mut().filter(|last| last.number == row) {
            last.width = record.len() as u32;
        }
    }
}
