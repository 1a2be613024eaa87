//! Reads one file as a timetable for data that is already there.

use std::slice;

use kicktable_model::Earlier;
use kicktable_project::reading::{Report, Spot};
use kicktable_project::{File, Loaded, Rejected, read_from_outside};
use kicktable_term::{Data, Schedule};

use super::check_sizes;
use crate::detect::{TextFormat, detect, refuse_foreign};
use crate::sheets::is_workbook;
use crate::support::OnUnknown;
use crate::support::decode::decode;
use crate::tables::{self, Dialogue, Placed};
use crate::{fet, solution};

/// A timetable as its format gives it.
enum Found {
    Solution(Earlier),
    Placed(Placed),
    Schedule(Schedule),
}

/// As [`read_timetable`], and keeps what is left of the lectures whose room or time has gone. The data
/// must have the benchmark shape.
pub fn read_earlier(file: &File, data: &Data, dialogue: &mut Dialogue) -> Result<Loaded<Earlier>, Rejected> {
    let Loaded { value, warnings } = read(file, data, OnUnknown::Skip, dialogue)?;
    let value = match value {
        Found::Solution(earlier) => earlier,
        Found::Placed(placed) => placed.earlier(),
        Found::Schedule(schedule) => Earlier { intact: schedule.as_timetable(), ..Earlier::default() },
    };
    Ok(Loaded { value, warnings })
}

/// Reads a timetable in any format, for any term. The benchmarks' formats always skip what is unknown.
pub fn read_schedule(
    file: &File,
    data: &Data,
    on_unknown: OnUnknown,
    dialogue: &mut Dialogue,
) -> Result<Loaded<Schedule>, Rejected> {
    let Loaded { value, warnings } = read(file, data, on_unknown, dialogue)?;
    let value = match value {
        Found::Solution(earlier) => Schedule::from(&earlier.intact),
        Found::Placed(placed) if data.is_real() => placed.bookings,
        Found::Placed(placed) => Schedule::from(&placed.earlier().intact),
        Found::Schedule(schedule) => schedule,
    };
    Ok(Loaded { value, warnings })
}

fn read(
    file: &File,
    data: &Data,
    on_unknown: OnUnknown,
    dialogue: &mut Dialogue,
) -> Result<Loaded<Found>, Rejected> {
    check_sizes(slice::from_ref(file))?;
    let mut report = Report::default();
    report.enter(&file.name);
    dialogue.unread.clear();
    let found = find(file, data, on_unknown, dialogue, &mut report);
    dialogue.unread.extend(report.skipped());
    report.finish(found)
}

fn find(
    file: &File,
    data: &Data,
    on_unknown: OnUnknown,
    dialogue: &mut Dialogue,
    report: &mut Report,
) -> Option<Found> {
    let (mut book, is_lenient) = (tables::new_book(), on_unknown == OnUnknown::Skip);
    if is_workbook(&file.bytes) {
        book.add_workbook(&file.name, &file.bytes, report);
        report.enter(&file.name);
        let placed = (!report.has_errors())
            .then(|| tables::read_timetable(&book, data, on_unknown, dialogue, report))?;
        if placed.is_none() && !report.has_errors() {
            report.error(
                Spot::Whole,
                "this is a workbook, not a solution, and none of its sheets is a timetable",
            );
        }
        return placed.map(Found::Placed);
    }
    let text = decode(&file.bytes, report)?;
    refuse_foreign(&text, report)?;
    match detect(&text) {
        TextFormat::FetTimetable if data.is_real() => {
            return fet::read_timetable(&text, data, on_unknown, report).map(Found::Schedule);
        }
        TextFormat::Ctt | TextFormat::Xml | TextFormat::Fet | TextFormat::FetTimetable => {
            return report.refuse(Spot::Whole, "this is an instance, not a solution");
        }
        TextFormat::Project => {
            let project = read_from_outside(&text, report)?;
            let timetable =
                project.timetable.or_else(|| report.refuse(Spot::Whole, "the project has no timetable"))?;
            return Some(match (project.brief.data.instance(), data.instance()) {
                (Some(from), Some(to)) => {
                    Found::Solution(solution::carry(from, &timetable.as_timetable(), to, report))
                }
                _ => Found::Placed(tables::carry(&project.brief.data, &timetable, data, is_lenient, report)),
            });
        }
        TextFormat::Table => {
            book.add_csv(&file.name, &text, tables::is_header, report);
            let placed = (!report.has_errors())
                .then(|| tables::read_timetable(&book, data, on_unknown, dialogue, report))?;
            if placed.is_some() || report.has_errors() {
                return placed.map(Found::Placed);
            }
        }
        TextFormat::Solution => {}
    }
    match data.instance() {
        Some(instance) => solution::read(&text, instance, report).map(Found::Solution),
        None => solution::read_real(&text, data, is_lenient, report).map(Found::Schedule),
    }
}
