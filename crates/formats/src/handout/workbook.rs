//! The timetable as a workbook: week grids, a page each, and the flat list.

use kicktable_model::{Instance, Slot, Timetable};
use kicktable_project::{Agenda, Audience, period_span};
use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder, Worksheet, XlsxError};

use super::{fit_cell, list};
use crate::tables::{add_table, new_workbook};

/// Excel's limit.
const MOST_PAGE_BREAKS: usize = 1023;
const COLUMN_CHARS: usize = 28;
const LINE_POINTS: f64 = 15.0;
const TALLEST_ROW_POINTS: f64 = 400.0;

pub(crate) fn workbook(instance: &Instance, timetable: &Timetable) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = new_workbook()?;
    for audience in Audience::ALL {
        let mut agendas = audience.agendas(instance, timetable, None).peekable();
        if agendas.peek().is_none() {
            continue;
        }
        let sheet = workbook.add_worksheet().set_name(audience.label())?;
        sheet
            .set_landscape()
            .set_print_fit_to_pages(1, 0)
            .set_screen_gridlines(false)
            .set_column_width(0, 14)?;
        sheet.set_column_range_width(1, instance.week.days.len() as u16, COLUMN_CHARS as f64)?;
        // The name, the days, the periods and an empty row.
        let tops = (0..).step_by(instance.week.periods.len() + 3);
        let mut breaks = Vec::new();
        for (agenda, top) in agendas.zip(tops) {
            write_grid(sheet, top, instance, audience, &agenda)?;
            breaks.extend((top > 0 && breaks.len() < MOST_PAGE_BREAKS).then_some(top));
        }
        sheet.set_page_breaks(&breaks)?;
    }
    let sheet = add_table(&mut workbook, "Lectures", &list::HEADERS, list::rows(instance, timetable))?;
    sheet.autofilter(0, 0, timetable.lectures().len() as u32, list::HEADERS.len() as u16 - 1)?;
    workbook.save_to_buffer()
}

fn write_grid(
    sheet: &mut Worksheet,
    top: u32,
    instance: &Instance,
    audience: Audience,
    agenda: &Agenda,
) -> Result<(), XlsxError> {
    let week = &instance.week;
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
    for (period, row) in (0..week.periods.len() as u8).zip(top + 2..) {
        sheet.write_string_with_format(row, 0, period_span(week, period), &heading)?;
        let mut most_lines = 2;
        for day in 0..week.days.len() as u8 {
            let lectures = agenda.at(Slot { day, period }).iter();
            let lines = lectures.flat_map(|&lecture| {
                [instance[lecture.course].name.clone(), audience.details(instance, lecture)]
            });
            let lines: Vec<_> = lines.filter(|line| !line.is_empty()).collect();
            most_lines =
                most_lines.max(lines.iter().map(|line| line.chars().count().div_ceil(COLUMN_CHARS)).sum());
            let format = if lines.is_empty() { &free } else { &busy };
            sheet.write_string_with_format(row, u16::from(day) + 1, fit_cell(lines.join("\n")), format)?;
        }
        sheet.set_row_height(row, TALLEST_ROW_POINTS.min(most_lines as f64 * LINE_POINTS + 2.0))?;
    }
    Ok(())
}
