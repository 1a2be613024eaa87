//! Writes an instance as a workbook.

use std::collections::BTreeSet;

use kicktable_model::{ClockTime, Formulation, Instance, Slot, Week};
use kicktable_project::text::is_placeholder;
use kicktable_project::{Field, Project, Table};
use rust_xlsxwriter::{Color, DocProperties, ExcelDateTime, Format, Workbook, Worksheet, XlsxError};

use super::lists::item;
use super::own_rules;
use super::times::range;
use super::week::{DAILY_MAXIMUM, DAILY_MINIMUM, FORMULATION, NAME};
use crate::support::notes::Notes;

/// Excel takes 32,767 characters in a cell.
const LIST_BYTES: usize = 30_000;
const WIDEST_COLUMN: usize = 60;

/// Text is always written as text, never as a formula.
pub(crate) enum Cell {
    Text(String),
    Number(u32),
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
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
    rows: impl IntoIterator<Item = Vec<Cell>>,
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
                Cell::Number(number) => sheet.write_number(row, column, number)?,
                Cell::Text(text) if text.is_empty() => continue,
                Cell::Text(text) => {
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

/// Rows of an owner and a list: one, or several if the list is too long for a cell.
fn list_rows<'a>(owner: &str, names: impl Iterator<Item = &'a str>) -> Vec<Vec<Cell>> {
    let mut lists: Vec<String> = Vec::new();
    for name in names.map(item) {
        match lists.last_mut().filter(|list| list.len() < LIST_BYTES) {
            Some(list) => list.extend(["; ", &name]),
            None => lists.push(name.into_owned()),
        }
    }
    lists.resize(lists.len().max(1), String::new());
    lists.into_iter().map(|list| vec![owner.into(), Cell::Text(list)]).collect()
}

/// A row for each day on which something is closed.
fn closed_rows(week: &Week, course: &str, teacher: &str, slots: &BTreeSet<Slot>) -> Vec<Vec<Cell>> {
    let starts = BTreeSet::from_iter(week.periods.iter().filter_map(|period| period.start));
    let label = |slot: &Slot| match starts.len() {
        count if count == 0 || count == week.periods.len() => week.period_label(slot.period),
        _ => format!("Period {}", slot.period + 1),
    };
    let row = |day: &[Slot]| {
        let periods = if day.len() == week.periods.len() {
            "All day".to_owned()
        } else {
            Vec::from_iter(day.iter().map(label)).join("; ")
        };
        vec![
            course.into(),
            teacher.into(),
            (*item(&week.days[usize::from(day[0].day)])).into(),
            Cell::Text(periods),
        ]
    };
    Vec::from_iter(slots.iter().copied()).chunk_by(|a, b| a.day == b.day).map(row).collect()
}

fn week_rows(week: &Week) -> Vec<Vec<Cell>> {
    let time = |time: Option<ClockTime>| Cell::Text(time.map_or_else(String::new, |time| time.to_string()));
    let row = |position: usize| {
        let day = week.days.get(position).map_or_else(String::new, |day| match item(day) {
            // Quotes keep it from being read as a span of days.
            plain if plain == **day && range(day).is_some() => format!("\"{day}\""),
            item => item.into_owned(),
        });
        let period = week
            .periods
            .get(position)
            .map(|period| [Cell::Number(position as u32 + 1), time(period.start), time(period.end)]);
        [Cell::Text(day)].into_iter().chain(period.into_iter().flatten()).collect()
    };
    (0..week.days.len().max(week.periods.len())).map(row).collect()
}

/// The formulation that a workbook must name to be read under the project's rules.
fn formulation(project: &Project) -> Option<Formulation> {
    project.rules.formulation().filter(|_| project.rules != own_rules(&project.instance))
}

fn rows(project: &Project, table: Table) -> Vec<Vec<Cell>> {
    let instance = &*project.instance;
    let Instance { courses, teachers, week, .. } = instance;
    match table {
        Table::Courses => Vec::from_iter(courses.iter().map(|course| {
            let teacher = course.teacher.map_or("", |teacher| &instance[teacher].name);
            let [lectures, min_days, students] =
                [course.lectures, course.min_days, course.students].map(Cell::Number);
            let double = if course.double_lectures { "yes" } else { "no" };
            vec![(*course.name).into(), teacher.into(), lectures, min_days, students, double.into()]
        })),
        Table::Rooms => Vec::from_iter(
            instance
                .rooms
                .iter()
                .map(|room| vec![(*room.name).into(), Cell::Number(room.seats), (*room.building).into()]),
        ),
        Table::Curricula => Vec::from_iter(instance.curricula.iter().flat_map(|curriculum| {
            list_rows(&curriculum.name, curriculum.courses.iter().map(|&course| &*instance[course].name))
        })),
        Table::Unavailability => {
            let of_courses =
                courses.iter().flat_map(|course| closed_rows(week, &course.name, "", &course.unavailable));
            of_courses
                .chain(
                    teachers
                        .iter()
                        .flat_map(|teacher| closed_rows(week, "", &teacher.name, &teacher.unavailable)),
                )
                .collect()
        }
        Table::Week => week_rows(week),
        Table::UnsuitableRooms => Vec::from_iter(
            courses.iter().filter(|course| !course.unsuitable_rooms.is_empty()).flat_map(|course| {
                list_rows(&course.name, course.unsuitable_rooms.iter().map(|&room| &*instance[room].name))
            }),
        ),
        Table::Teachers => teachers.iter().map(|teacher| vec![(*teacher.name).into()]).collect(),
        Table::Settings => {
            let load = instance
                .daily_load
                .into_iter()
                .flat_map(|load| [(DAILY_MINIMUM, load.min), (DAILY_MAXIMUM, load.max)]);
            let load = load.map(|(key, value)| vec![key.into(), Cell::Number(value)]);
            let rules = formulation(project).map(|known| vec![FORMULATION.into(), known.name().into()]);
            [vec![NAME.into(), (*instance.name).into()]].into_iter().chain(load).chain(rules).collect()
        }
    }
}

pub(crate) fn write(project: &Project, notes: &mut Notes) -> Result<Vec<u8>, XlsxError> {
    for teacher in project.instance.teachers.iter().filter(|teacher| is_placeholder(&teacher.name)) {
        notes.add(format!(
            "“{}” is a placeholder in a workbook, and will be read as no teacher.",
            teacher.name
        ));
    }
    let mut workbook = new_workbook()?;
    for table in Table::ALL {
        let fields = match table {
            Table::Courses => &table.fields()[..6],
            Table::Unavailability => &[Field::Course, Field::Teacher, Field::Day, Field::Period],
            _ => table.fields(),
        };
        let headers: Vec<_> = fields.iter().map(|field| field.label()).collect();
        add_table(&mut workbook, table.label(), &headers, rows(project, table))?;
    }
    workbook.save_to_buffer()
}
