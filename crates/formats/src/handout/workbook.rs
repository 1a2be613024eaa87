//! The timetable as a workbook: week grids, a page each, and the flat list.

use kicktable_project::{Agenda, Audience, Block};
use kicktable_term::{Data, Schedule, Slot, Term};
use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder, Worksheet, XlsxError};

use super::{fit_cell, list};
use crate::sheets::{add_table, new_workbook};

/// Excel's limit.
const MOST_PAGE_BREAKS: usize = 1023;
const COLUMN_CHARS: usize = 28;
const LINE_POINTS: f64 = 15.0;
const TALLEST_ROW_POINTS: f64 = 400.0;

pub(crate) fn workbook(term: &Data, schedule: &Schedule) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = new_workbook()?;
    for audience in Audience::ALL {
        let mut agendas = audience.agendas(term, schedule, None).peekable();
        if agendas.peek().is_none() {
            continue;
        }
        let sheet = workbook.add_worksheet().set_name(audience.label())?;
        sheet
            .set_landscape()
            .set_print_fit_to_pages(1, 0)
            .set_screen_gridlines(false)
            .set_column_width(0, 14)?;
        sheet.set_column_range_width(1, term.week.days.len() as u16, COLUMN_CHARS as f64)?;
        // The name, the days, the periods and an empty row.
        let tops = (0..).step_by(term.week.periods.len() + 3);
        let mut breaks = Vec::new();
        for (agenda, top) in agendas.zip(tops) {
            write_grid(sheet, top, term, &agenda)?;
            breaks.extend((top > 0 && breaks.len() < MOST_PAGE_BREAKS).then_some(top));
        }
        sheet.set_page_breaks(&breaks)?;
    }
    let sheet = add_table(&mut workbook, "Lectures", list::headers(term), list::rows(term, schedule))?;
    sheet.autofilter(0, 0, schedule.bookings().len() as u32, list::headers(term).len() as u16 - 1)?;
    workbook.save_to_buffer()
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
            let lines = entries.into_iter().flat_map(|entry| [entry.title, entry.details]);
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
