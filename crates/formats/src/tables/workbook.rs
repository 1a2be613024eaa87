//! Reads the sheets of an `.xlsx` workbook.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::error::Error;
use std::io::Cursor;

use calamine::{DataRef, Dimensions, Reader, SheetType, Xlsx};
use kicktable_model::ClockTime;
use kicktable_project::reading::{Report, Spot};
use kicktable_project::text::clean_name;

use super::archive;
use super::filling::fill;
use super::sheet::Sheet;
use crate::limits::SHEETS;

const MINUTES_A_DAY: f64 = 24.0 * 60.0;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

pub(super) fn read(name: &str, bytes: &[u8], sheets: &mut Vec<Sheet>, report: &mut Report) {
    if let Err(error) = read_sheets(name, bytes, sheets, report) {
        let cause: String = clean_name(&error.to_string()).chars().take(200).collect();
        report.error(Spot::Whole, format_args!("this cannot be read as an .xlsx workbook: {cause}"));
    }
}

fn read_sheets(
    name: &str,
    bytes: &[u8],
    sheets: &mut Vec<Sheet>,
    report: &mut Report,
) -> Result<(), Box<dyn Error>> {
    archive::check(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let titles = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let titles: Vec<_> = titles.map(|sheet| sheet.name.clone()).collect();
    if !report.within(Spot::Whole, "sheets", titles.len(), SHEETS) {
        return Ok(());
    }
    for title in titles {
        report.enter(&format!("{name}, sheet {}", clean_name(&title)));
        match read_sheet(&mut workbook, &title, sheets, report)? {
            Some(sheet) => sheets.push(sheet),
            None => break,
        }
    }
    Ok(())
}

/// Gives `None` past a limit.
fn read_sheet(
    workbook: &mut Workbook,
    title: &str,
    earlier: &[Sheet],
    report: &mut Report,
) -> Result<Option<Sheet>, Box<dyn Error>> {
    let mut sheet = Sheet::new(&clean_name(title), false, earlier, report);
    let mut cells = workbook.worksheet_cells_reader(title)?;
    while let Some(cell) = cells.next_cell()? {
        let (row, column) = cell.get_position();
        if fill(&mut sheet, row, column, &text(cell.get_value()), report).is_none() {
            return Ok(None);
        }
    }
    drop(cells);
    let mut merged = workbook.merge_cells_by_sheet_name(title)?;
    merged.retain(|region| region.end.0 > region.start.0);
    Ok(if merged.is_empty() { Some(sheet) } else { unmerge(&sheet, &merged, earlier, report) })
}

/// A cell that is merged down over several rows holds for each of them.
fn unmerge(sheet: &Sheet, merged: &[Dimensions], earlier: &[Sheet], report: &mut Report) -> Option<Sheet> {
    let last_rows: BTreeMap<_, _> = merged.iter().map(|region| (region.start, region.end.0)).collect();
    let mut filled = Sheet::new(&sheet.title, false, earlier, report);
    // By column: the text, and the last row for which it holds.
    let mut running = BTreeMap::new();
    for row in &sheet.rows {
        running.retain(|_, &mut (_, last)| last >= row.number);
        for (column, text) in sheet.cells(row) {
            running
                .insert(column, (text, last_rows.get(&(row.number, column)).copied().unwrap_or(row.number)));
        }
        running
            .iter()
            .try_for_each(|(&column, (text, _))| fill(&mut filled, row.number, column, text, report))?;
    }
    Some(filled)
}

fn text<'a>(value: &'a DataRef) -> Cow<'a, str> {
    match value {
        DataRef::Empty => "".into(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.into(),
        DataRef::Int(number) => number.to_string().into(),
        // This hides the noise of formulas, as the spreadsheet itself does.
        DataRef::Float(number) if (number - number.round()).abs() < 1e-9 => {
            (number.round() + 0.0).to_string().into()
        }
        DataRef::Float(number) => number.to_string().into(),
        DataRef::Bool(flag) => flag.to_string().into(),
        DataRef::Error(error) => error.to_string().into(),
        DataRef::DateTime(time) if (0.0..=1.0).contains(&time.as_f64()) => {
            ClockTime((time.as_f64() * MINUTES_A_DAY).round() as u16).to_string().into()
        }
        DataRef::DateTime(date) if (1.0..3e6).contains(&date.as_f64()) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}").into()
        }
        DataRef::DateTime(_) => "#NUM!".into(),
    }
}
