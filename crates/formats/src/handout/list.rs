//! The flat list: a row for each lecture.

use kicktable_model::{ClockTime, Placement, Term, Timetable};
use kicktable_project::{Handout, Separator};

use super::{ISOLATES, REMARK, fit_cell};
use crate::error::ExportError;
use crate::sheets::Value;
use crate::support::goes_by_course;
use crate::support::notes::Notes;

const HEADERS: [&str; 15] = [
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
    "Length",
    "Weeks",
    "Tags",
    "Id",
];
/// The others say nothing of a term that the competition's formats hold.
const PLAIN_COLUMNS: usize = 11;

pub(super) fn headers(term: &Term) -> &'static [&'static str] {
    if goes_by_course(term) { &HEADERS[..PLAIN_COLUMNS] } else { &HEADERS }
}

/// In order of time.
pub(super) fn rows<'a>(term: &'a Term, timetable: &Timetable) -> impl Iterator<Item = Vec<Value>> + use<'a> {
    let mut placements = timetable.placements().to_vec();
    placements.sort_by_key(|placement| (placement.start(), placement.room()));
    placements
        .into_iter()
        .map(|placement| row(term, placement).into_iter().take(headers(term).len()).collect())
}

fn row(term: &Term, placement: Placement) -> [Value; HEADERS.len()] {
    let (id, lecture, room) =
        (placement.lecture, &term[placement.lecture], placement.room().map(|room| &term[room]));
    let periods = placement.periods(term);
    let [first, last] =
        [periods.start, periods.end - 1].map(|period| &term.week.periods[usize::from(period)]);
    let time = |time: Option<ClockTime>| time.map(|time| time.to_string());
    let list = |names: Vec<&str>| Value::Text(fit_cell(names.join("; ")));
    [
        term.week.day_name(placement.start().day).into(),
        Value::Number(u32::from(placement.start().period) + 1),
        Value::Text(time(first.start).or(first.name.clone()).unwrap_or_default()),
        Value::Text(time(last.end).unwrap_or_default()),
        (*term[lecture.course].name).into(),
        list(term.teachers_of(id)),
        room.map_or("", |room| &room.name).into(),
        room.and_then(|room| room.building.as_deref()).unwrap_or_default().into(),
        Value::Number(lecture.students),
        room.map_or("".into(), |room| Value::Number(room.seats)),
        list(term.curricula_of(id)),
        Value::Number(lecture.length.into()),
        Value::Text(term.weeks_of(id).unwrap_or_default()),
        list(lecture.tags.iter().map(|&tag| term[tag].as_str()).collect()),
        Value::Number(lecture.key),
    ]
}

pub(crate) fn csv(
    handout: &Handout,
    separator: Separator,
    notes: &mut Notes,
) -> Result<Vec<u8>, ExportError> {
    let delimiter = if separator == Separator::Semicolon { b';' } else { b',' };
    // Without the byte-order mark Excel would misread accents. All text is quoted, because some
    // spreadsheets split at either separator.
    let mut writer = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .terminator(csv::Terminator::CRLF)
        .quote_style(csv::QuoteStyle::NonNumeric)
        .from_writer(Vec::from("\u{FEFF}"));
    let (term, warnings) = (handout.term, handout.warnings());
    writer.write_record(headers(term).iter().chain(warnings.first().map(|_| &REMARK)))?;
    // The first row has all the warnings. The others repeat the headline, so that no filter hides it.
    let all = warnings.first().map(|_| fit_cell(warnings.join(" ").replace(ISOLATES, "")));
    let mut remarks = all.into_iter().chain(warnings.first().cloned().into_iter().cycle());
    let is_only_remark = handout.timetable.placements().is_empty() && !warnings.is_empty();
    let blank = is_only_remark.then(|| headers(term).iter().map(|_| "".into()).collect());
    let mut guarded = false;
    for mut row in rows(term, handout.timetable).chain(blank) {
        row.extend(remarks.next().map(Value::Text));
        writer.write_record(row.into_iter().map(|cell| match cell {
            Value::Number(number) => number.to_string(),
            Value::Text(text) if text.trim_start().starts_with(['=', '+', '-', '@']) => {
                guarded = true;
                format!("'{text}")
            }
            Value::Text(text) => text,
        }))?;
    }
    if guarded {
        notes.add("Puts an apostrophe before names that begin with =, +, - or @, so that a spreadsheet does not run them.");
    }
    Ok(writer.into_inner().map_err(csv::IntoInnerError::into_error)?)
}
