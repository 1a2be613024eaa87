//! Reads the sheets of an `.xlsx` workbook.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};
use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Style, Xlsx};
use kicktable_project::reading::Report;

use super::archive::{self, Archive, stream};
use super::error::{Outcome, WorkbookError};
use super::{Book, UNCALCULATED, shown};
use crate::limits::{CELLS, SHEETS};
use crate::support::markup::Markup;

pub(super) fn read(bytes: &[u8], book: &mut Book, report: &mut Report) -> Outcome {
    let mut archive = archive::open(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let (parts, counts_from_1904) = (Parts::of(&mut archive)?, workbook.has_1904_epoch());
    let mut listed = workbook.sheets_metadata().to_vec();
    listed.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    for calamine::Sheet { name, visible, .. } in listed {
        let Some(mut sheet) = book.begin(&name, report) else { break };
        let Marks { hidden_rows, uncalculated } = parts.marks(&name, &mut archive)?;
        (sheet.is_hidden, sheet.hidden_rows) = (visible != SheetVisible::Visible, hidden_rows);
        let (mut cells, mut position) = (workbook.worksheet_cells_reader(&name)?, 0);
        while let Some((cell, style)) = cells.next_cell_with_style_id()? {
            let text = match uncalculated.contains(&position) {
                true => UNCALCULATED.into(),
                false => text(cell.get_value(), cells.styles().get(style), counts_from_1904),
            };
            let (row, column) = cell.get_position();
            let font = cells.styles().get(style).and_then(|style| style.font.as_ref());
            sheet.struck_rows.extend(
                (font.is_some_and(|font| font.strikethrough) && !text.trim().is_empty()).then_some(row),
            );
            if sheet.push(row, column, &text, report).is_none() {
                return Ok(());
            }
            position += 1;
        }
        drop(cells);
        workbook
            .merge_cells_by_sheet_name(&name)?
            .iter()
            .for_each(|region| sheet.merge(region.start, region.end));
        if book.finish(sheet, report).is_none() {
            break;
        }
    }
    Ok(())
}

fn text<'a>(value: &'a DataRef, style: Option<&Style>, counts_from_1904: bool) -> Cow<'a, str> {
    let code = style.and_then(|style| style.number_format.as_ref()).map_or("", |format| &format.format_code);
    match value {
        DataRef::Empty => "".into(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.into(),
        DataRef::Int(number) => shown::number(*number as f64, code, counts_from_1904).into(),
        DataRef::Float(number) => shown::number(*number, code, counts_from_1904).into(),
        DataRef::Bool(flag) => flag.to_string().into(),
        DataRef::Error(error) => error.to_string().into(),
        DataRef::DateTime(time) => shown::moment(time.as_f64(), counts_from_1904).into(),
    }
}

/// What the library does not tell of a sheet.
#[derive(Default)]
struct Marks {
    hidden_rows: BTreeSet<u32>,
    /// Cells go by their position among all the sheet's cells.
    uncalculated: BTreeSet<usize>,
}

struct Parts {
    /// By the name of its sheet.
    paths: HashMap<String, String>,
    /// Programs that cannot calculate store 0 for each formula, and ask for a calculation on opening.
    awaits_calculation: bool,
}

impl Parts {
    fn of(archive: &mut Archive) -> Outcome<Self> {
        let (mut names, mut paths, mut awaits_calculation) = (HashMap::new(), HashMap::new(), false);
        stream(archive, "xl/workbook.xml", |markup| {
            match markup {
                Markup::Start("sheet", sheet) if names.len() <= 2 * SHEETS => {
                    names.extend(sheet.get("id").map(String::from).zip(sheet.get("name").map(String::from)));
                }
                Markup::Start("calcPr", settings) => awaits_calculation = settings.is_true("fullCalcOnLoad"),
                _ => {}
            }
            Some(())
        })?;
        stream(archive, "xl/_rels/workbook.xml.rels", |markup| {
            if let Markup::Start("Relationship", link) = markup {
                let path = link
                    .get("Target")
                    .map(|target| format!("xl/{}", target.trim_start_matches('/').trim_start_matches("xl/")));
                paths.extend(link.get("Id").and_then(|id| names.remove(id)).zip(path));
            }
            Some(())
        })?;
        Ok(Self { paths, awaits_calculation })
    }

    fn marks(&self, sheet: &str, archive: &mut Archive) -> Outcome<Marks> {
        let (mut marks, mut row, mut position) = (Marks::default(), 0_u32, 0);
        let (mut is_formula, mut is_text, mut in_value, mut has_result) = (false, false, false, false);
        stream(
            archive,
            self.paths.get(sheet).ok_or_else(|| WorkbookError::Lacks(format!("the sheet {sheet}")))?,
            |markup| {
                match markup {
                    Markup::Start("row", attributes) => {
                        row = attributes.number("r").unwrap_or(row.saturating_add(1));
                        marks
                            .hidden_rows
                            .extend(attributes.is_true("hidden").then_some(row.saturating_sub(1)));
                    }
                    Markup::Start("c", cell) => {
                        (is_formula, has_result) = (false, false);
                        is_text = cell.get("t") == Some("str");
                    }
                    Markup::Start("f", _) => is_formula = true,
                    Markup::Start("v" | "is", _) => (in_value, has_result) = (true, is_text),
                    Markup::Text(value) if in_value => has_result = value != "0" || !self.awaits_calculation,
                    Markup::End("v" | "is") => in_value = false,
                    Markup::End("c") => {
                        marks.uncalculated.extend((is_formula && !has_result).then_some(position));
                        position += 1;
                    }
                    _ => {}
                }
                (marks.uncalculated.len() + marks.hidden_rows.len() <= 2 * CELLS).then_some(())
            },
        )?;
        Ok(marks)
    }
}
