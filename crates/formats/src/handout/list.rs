//! The flat list: a row for each lecture.

use std::error::Error;

use kicktable_model::{ClockTime, Instance, Timetable};
use kicktable_project::Separator;

use super::fit_cell;
use crate::support::notes::Notes;
use crate::tables::Cell;

pub(super) const HEADERS: [&str; 11] = [
    "Day",
    "Period",
    "Start",
    "End",
    "Course",
    "Teacher",
    "Room",
    "Building",
    "Students",
    "Seats",
    "Curricula",
];

/// In order of time.
pub(super) fn rows<'a>(
    instance: &'a Instance,
    timetable: &Timetable,
) -> impl Iterator<Item = Vec<Cell>> + use<'a> {
    let curricula = instance.curricula_by_course();
    let mut lectures = timetable.lectures().to_vec();
    lectures.sort_by_key(|lecture| (lecture.slot, lecture.room));
    lectures.into_iter().map(move |lecture| {
        let (course, room, slot) = (&instance[lecture.course], &instance[lecture.room], lecture.slot);
        let period = instance.week.periods[usize::from(slot.period)];
        let time =
            |time: Option<ClockTime>| Cell::Text(time.map_or_else(String::new, |time| time.to_string()));
        let curricula: Vec<_> =
            curricula[lecture.course.index()].iter().map(|&id| &*instance[id].name).collect();
        vec![
            (*instance.week.days[usize::from(slot.day)]).into(),
            Cell::Number(u32::from(slot.period) + 1),
            time(period.start),
            time(period.end),
            (*course.name).into(),
            course.teacher.map_or("", |teacher| &instance[teacher].name).into(),
            (*room.name).into(),
            (*room.building).into(),
            Cell::Number(course.students),
            Cell::Number(room.seats),
            Cell::Text(fit_cell(curricula.join("; "))),
        ]
    })
}

pub(crate) fn csv(
    instance: &Instance,
    timetable: &Timetable,
    separator: Separator,
    notes: &mut Notes,
) -> Result<Vec<u8>, Box<dyn Error>> {
    let delimiter = if separator == Separator::Semicolon { b';' } else { b',' };
    // Without the byte-order mark Excel would misread accents. All text is quoted, because some
    // spreadsheets split at either separator.
    let mut writer = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .terminator(csv::Terminator::CRLF)
        .quote_style(csv::QuoteStyle::NonNumeric)
        .from_writer(Vec::from("\u{FEFF}"));
    writer.write_record(HEADERS)?;
    let mut guarded = false;
    for row in rows(instance, timetable) {
        writer.write_record(row.into_iter().map(|cell| match cell {
            Cell::Number(number) => number.to_string(),
            Cell::Text(text) if text.starts_with(['=', '+', '-', '@']) => {
                guarded = true;
                format!("'{text}")
            }
            Cell::Text(text) => text,
        }))?;
    }
    if guarded {
        notes.add("Puts an apostrophe before names that begin with =, +, - or @, so that a spreadsheet does not run them.");
    }
    Ok(writer.into_inner()?)
}
