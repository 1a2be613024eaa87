//! The timetable as a workbook: week grids, a page each, and the flat list.

use kicktable_model::{Slot, Term};
use kicktable_project::{Agenda, Audience, Block, Handout};
use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};

use super::{ISOLATES, fit_cell, list};
use crate::error::ExportError;
use crate::sheets::{add_table, new_workbook};

/// Excel takes 1,023 page breaks in a sheet.
const GRIDS_A_SHEET: usize = 1024;
const COLUMN_CHARS: usize = 28;
const LINE_POINTS: f64 = 15.0;
const TALLEST_ROW_POINTS: f64 = 400.0;

pub(crate) fn workbook(handout: &Handout) -> Result<Vec<u8>, ExportError> {
    let (term, timetable, mut workbook) = (handout.term, handout.timetable, new_workbook()?);
    for audience in Audience::ALL {
        for (agendas, number) in handout.agendas(audience, None)?.chunks(GRIDS_A_SHEET).zip(1..) {
            let label = audience.label();
            let title = if number == 1 { label.to_owned() } else { format!("{label} {number}") };
            write_grids(workbook.add_worksheet().set_name(title)?, term, agendas)?;
        }
    }
    let sheet = add_table(&mut workbook, "Lectures", list::headers(term), list::rows(term, timetable))?;
    sheet.autofilter(0, 0, timetable.placements().len() as u32, list::headers(term).len() as u16 - 1)?;
    warn(&mut workbook, handout.warnings())?;
    Ok(workbook.save_to_buffer()?)
}

/// The workbook opens on the warnings, and every printed page has their headline. The other sheets keep
/// their places and their cells, for whatever reads them.
fn warn(workbook: &mut Workbook, warnings: &[String]) -> Result<(), XlsxError> {
    let Some(headline) = warnings.first() else { return Ok(()) };
    for sheet in workbook.worksheets_mut() {
        sheet.set_header(format!("&C&B{headline} See the sheet “Read me”."));
    }
    let sheet = workbook.add_worksheet().set_name("Read me")?;
    sheet.set_active(true).set_tab_color(Color::RGB(0xB3261E)).set_column_width(0, 110)?;
    for (warning, row) in warnings.iter().zip(0..) {
        let format = Format::new().set_text_wrap();
        let format = if row == 0 { format.set_bold().set_font_size(14) } else { format };
        sheet.write_string_with_format(row, 0, fit_cell(warning.replace(ISOLATES, "")), &format)?;
    }
    Ok(())
}

fn write_grids(sheet: &mut Worksheet, term: &Term, agendas: &[Agenda]) -> Result<(), XlsxError> {
    sheet.set_landscape().set_print_fit_to_pages(1, 0).set_screen_gridlines(false).set_column_width(0, 14)?;
    sheet.set_column_range_width(1, term.week.days.len() as u16, COLUMN_CHARS as f64)?;
    // The name, the days, the periods and an empty row.
    let tops = Vec::from_iter((0..).step_by(term.week.periods.len() + 3).take(agendas.len()));
    for (agenda, &top) in agendas.iter().zip(&tops) {
        write_grid(sheet, top, term, agenda)?;
    }
    sheet.set_page_breaks(&tops[1..])?;
    Ok(())
}

/// A cell has no isolates to keep right-to-left names apart, so there each detail gets a line of its own.
fn lines_of(details: &str) -> Vec<String> {
    match details.contains(ISOLATES) {
        true => details.split(" · ").map(|part| part.replace(ISOLATES, "")).collect(),
        false => vec![details.to_owned()],
    }
}

fn write_grid(sheet: &mut Worksheet, top: u32, term: &Term, agenda: &Agenda) -> Result<(), XlsxError> {
    let week = &term.week;
    let free = Format::new()
        .set_num_format("@")
        .set_border(FormatBorder::Thin)
        .set_border_color(Color::RGB(0xB8BFCC));
    let heading =
        free.clone().set_bold().set_background_color(Color::RGB(0xE4E9F5)).set_align(FormatAlign::Top);
    let busy =
        free.clone().set_text_wrap().set_align(FormatAlign::Top).set_background_color(Color::RGB(0xF6F8FC));
    sheet.write_string_with_format(
        top,
        0,
        agenda.name,
        &Format::new().set_num_format("@").set_bold().set_font_size(14),
    )?;
    sheet.write_row_with_format(top + 1, 1, &week.days, &heading)?;
    let row_of = |period: u8| top + 2 + u32::from(period);
    let mut lines_by_period = vec![2; week.periods.len()];
    let closed = free.clone().set_background_color(Color::RGB(0xDDE0E6));
    for slot @ Slot { day, period } in week.slots() {
        sheet.write_blank(
            row_of(period),
            u16::from(day) + 1,
            if week.breaks.contains(slot) { &closed } else { &free },
        )?;
    }
    for (day, blocks) in (0_u8..).zip(agenda.blocks(term)) {
        for Block { periods, entries } in blocks {
            let lines = entries
                .into_iter()
                .flat_map(|entry| [entry.title, entry.details])
                .flat_map(|text| lines_of(&text));
            let lines = Vec::from_iter(lines.filter(|line| !line.is_empty()));
            let needed: usize = lines.iter().map(|line| line.chars().count().div_ceil(COLUMN_CHARS)).sum();
            for period in periods.clone().map(usize::from) {
                lines_by_period[period] = needed.div_ceil(periods.len()).max(lines_by_period[period]);
            }
            let (first, last, column) = (row_of(periods.start), row_of(periods.end - 1), u16::from(day) + 1);
            if first < last {
                sheet.merge_range(first, column, last, column, "", &busy)?;
            }
            sheet.write_string_with_format(first, column, fit_cell(lines.join("\n")), &busy)?;
        }
    }
    for (lines, period) in lines_by_period.into_iter().zip(0..) {
        sheet.write_string_with_format(row_of(period), 0, week.period_span(period), &heading)?;
        sheet.set_row_height(row_of(period), TALLEST_ROW_POINTS.min(lines as f64 * LINE_POINTS + 2.0))?;
    }
    Ok(())
}
