//! Reads the sheets of an `.xls` workbook, as Excel has written them since 1997. calamine 0.41 gives
//! neither their number formats, so that room 007 would be 7, nor their hidden and struck rows.

mod records;

use std::collections::{BTreeMap, HashMap};
use std::io::{Cursor, Read};
use std::rc::Rc;

use kicktable_project::reading::{Report, Spot};
use records::{Record, records};

use super::error::{Outcome, WorkbookError};
use super::{Book, Sheet, shown};
use crate::limits::{CELLS, FILE_BYTES};

const BEGIN: u16 = 0x0809;
const END: u16 = 0x000A;
const PASSWORD: u16 = 0x002F;
const DATE_SYSTEM: u16 = 0x0022;
const FORMAT: u16 = 0x041E;
const FONT: u16 = 0x0031;
const STYLE: u16 = 0x00E0;
const SHEET: u16 = 0x0085;
const SHARED_TEXTS: u16 = 0x00FC;
const ROW: u16 = 0x0208;
const MERGED: u16 = 0x00E5;
const SHARED_TEXT: u16 = 0x00FD;
const TEXT: u16 = 0x0204;
const NUMBER: u16 = 0x0203;
const PACKED_NUMBER: u16 = 0x027E;
const PACKED_NUMBERS: u16 = 0x00BD;
const FLAG_OR_ERROR: u16 = 0x0205;
const FORMULA: u16 = 0x0006;
const FORMULA_TEXT: u16 = 0x0207;
const EXCEL_97: u32 = 0x0600;

pub(super) fn read(bytes: &[u8], book: &mut Book, report: &mut Report) -> Outcome {
    let (mut container, mut stream) = (cfb::CompoundFile::open(Cursor::new(bytes))?, Vec::new());
    let opened = container.open_stream("Workbook").map_err(|_| WorkbookError::NoWorkbookStream)?;
    opened.take(FILE_BYTES).read_to_end(&mut stream)?;
    let globals = Globals::of(&stream)?;
    let mut ends = globals.sheets.keys().skip(1).copied();
    for (&start, (title, is_hidden)) in &globals.sheets {
        let own = stream.get(start..ends.next().unwrap_or(stream.len())).ok_or(WorkbookError::Damaged)?;
        let Some(mut sheet) = book.begin(title, report) else { break };
        sheet.is_hidden = *is_hidden;
        let cells = globals.cells(own, &mut sheet).ok_or(WorkbookError::Damaged)?;
        let filled =
            (report.within(Spot::Whole, "filled cells", cells.len(), CELLS).then_some(())).and_then(|()| {
                cells.iter().try_for_each(|(&(row, column), text)| sheet.push(row, column, text, report))
            });
        if filled.and_then(|()| book.finish(sheet, report)).is_none() {
            break;
        }
    }
    Ok(())
}

/// What all the sheets share.
#[derive(Default)]
struct Globals {
    /// By where it begins, each one's title and whether it is hidden.
    sheets: BTreeMap<usize, (String, bool)>,
    texts: Vec<Rc<str>>,
    codes: HashMap<u32, String>,
    /// The font and the format of each style.
    styles: Vec<(u32, u32)>,
    /// By font, whether it is struck through.
    struck_fonts: Vec<bool>,
    counts_from_1904: bool,
}

impl Globals {
    fn of(stream: &[u8]) -> Outcome<Self> {
        let mut globals = Self::default();
        for (kind, mut record) in records(stream) {
            match kind {
                BEGIN if record.short() != Some(EXCEL_97) => return Err(WorkbookError::TooOld),
                PASSWORD => return Err(WorkbookError::Password),
                END => return Ok(globals),
                _ => globals.take(kind, record).ok_or(WorkbookError::Damaged)?,
            }
        }
        Err(WorkbookError::CutShort)
    }

    fn take(&mut self, kind: u16, mut record: Record) -> Option<()> {
        match kind {
            DATE_SYSTEM => self.counts_from_1904 = record.short()? == 1,
            FORMAT => drop(self.codes.insert(record.short()?, record.text()?)),
            FONT => self.struck_fonts.push(record.long()? >> 16 & 8 != 0),
            STYLE => self.styles.push((record.short()?, record.short()?)),
            SHEET => {
                let (start, [hiding, sort, length]) = (record.long()?, record.bytes()?);
                let title = record.text_of(length.into())?;
                self.sheets.extend((sort == 0).then_some((start as usize, (title, hiding & 3 != 0))));
            }
            SHARED_TEXTS => {
                let [_, count] = [record.long()?, record.long()?];
                (self.texts.len().saturating_add(count as usize) <= CELLS).then_some(())?;
                (0..count).try_for_each(|_| record.text().map(|text| self.texts.push(text.into())))?;
            }
            _ => {}
        }
        Some(())
    }

    fn number(&self, value: f64, style: u32) -> Rc<str> {
        let id = self.styles.get(style as usize).map_or(0, |style| style.1);
        let code = self.codes.get(&id).map_or(shown::built_in(id), String::as_str);
        shown::number(value, code, self.counts_from_1904).into()
    }

    fn is_struck(&self, style: u32) -> bool {
        // The format has no font number 4.
        let font = self.styles.get(style as usize).map(|&(font, _)| font - u32::from(font > 4));
        font.and_then(|font| self.struck_fonts.get(font as usize)) == Some(&true)
    }

    /// By row and column. Also notes the sheet's hidden and struck rows and merged regions.
    fn cells(&self, stream: &[u8], sheet: &mut Sheet) -> Option<BTreeMap<(u32, u32), Rc<str>>> {
        let (mut cells, mut last_formula, mut depth) = (BTreeMap::new(), (0, 0), 0_u32);
        for (kind, mut record) in records(stream) {
            match kind {
                BEGIN => depth += 1,
                END if depth <= 1 => return Some(cells),
                END => depth -= 1,
                // A chart in the sheet has records of its own.
                _ if depth > 1 => {}
                _ if cells.len() > CELLS => return Some(cells),
                ROW => {
                    let (row, rest) = (record.short()?, record.bytes::<11>()?);
                    sheet.hidden_rows.extend((rest[10] & 0x20 != 0).then_some(row));
                }
                MERGED => {
                    for _ in 0..record.short()? {
                        let [top, bottom, left, right] = [(); 4].map(|()| record.short());
                        sheet.merge((top?, left?), (bottom?, right?));
                    }
                }
                PACKED_NUMBERS => {
                    let (row, first) = (record.short()?, record.short()?);
                    for column in first..first + record.left() as u32 / 6 {
                        let style = record.short()?;
                        sheet.struck_rows.extend(self.is_struck(style).then_some(row));
                        cells.insert((row, column), self.number(record.packed_number()?, style));
                    }
                }
                FORMULA_TEXT => drop(cells.insert(last_formula, record.text()?.into())),
                SHARED_TEXT | TEXT | NUMBER | PACKED_NUMBER | FLAG_OR_ERROR | FORMULA => {
                    last_formula = (record.short()?, record.short()?);
                    let style = record.short()?;
                    sheet.struck_rows.extend(self.is_struck(style).then_some(last_formula.0));
                    cells.insert(last_formula, self.value(kind, style, record)?);
                }
                _ => {}
            }
        }
        None
    }

    fn value(&self, kind: u16, style: u32, mut record: Record) -> Option<Rc<str>> {
        let flag = |value: u8| (value != 0).to_string().into();
        Some(match kind {
            SHARED_TEXT => self.texts.get(record.long()? as usize)?.clone(),
            TEXT => record.text()?.into(),
            PACKED_NUMBER => self.number(record.packed_number()?, style),
            FLAG_OR_ERROR => match record.bytes()? {
                [value, 0] => flag(value),
                [code, _] => error(code).into(),
            },
            _ => match record.bytes::<8>()? {
                [1, _, value, .., 0xFF, 0xFF] => flag(value),
                [2, _, code, .., 0xFF, 0xFF] => error(code).into(),
                // Programs that cannot calculate store an empty text, and no flag that says otherwise.
                [3, .., 0xFF, 0xFF] if record.short()? == 0 && record.long()? == 0 => {
                    super::UNCALCULATED.into()
                }
                [.., 0xFF, 0xFF] => "".into(),
                bytes => self.number(f64::from_le_bytes(bytes), style),
            },
        })
    }
}

fn error(code: u8) -> &'static str {
    match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        0x2A => "#N/A",
        _ => "#VALUE!",
    }
}
