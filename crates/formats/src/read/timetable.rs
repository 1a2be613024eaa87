//! Reads one file as a timetable for data that is already there.

use std::slice;

use kicktable_fet::Strangers;
use kicktable_model::{Earlier, Instance, Timetable};
use kicktable_project::reading::{Report, Spot};
use kicktable_project::{File, Loaded, Rejected, read_from_outside};
use kicktable_term::{Data, Schedule};

use super::check_sizes;
use crate::detect::{TextFormat, detect, refuse_foreign};
use crate::sheets::is_workbook;
use crate::solution;
use crate::support::decode::{code_page, decode};
use crate::tables::{self, Dialogue, Placed};

/// A timetable as its format gives it.
enum Found {
    Solution(Earlier),
    Placed(Placed),
    Schedule(Schedule),
}

/// Reads a solution, or the timetable of a project, for `instance`. As in the competition's
/// validator, it may be empty.
///
/// ```
/// use kicktable_formats::{File, read_project, read_timetable, write_solution};
///
/// # let file = |name: &str, text: &str| File { name: name.into(), bytes: text.into() };
/// # let courses = file("courses.csv", "Course,Lectures,Students\nAlgebra,1,25");
/// # let rooms = file("rooms.csv", "Room,Seats\nMain Hall,80");
/// let instance = read_project(&[courses, rooms])?.value.instance;
/// let loaded = read_timetable(&file("old.sol", "Algebra Main_Hall 0 2\nLatin Main_Hall 0 3"), &instance)?;
/// assert_eq!(write_solution(&instance, &loaded.value), "Algebra Main_Hall 0 2\n");
/// assert_eq!(loaded.warnings[0].to_string(), "old.sol, line 2: skipped: there is no course “Latin”");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn read_timetable(file: &File, instance: &Instance) -> Result<Loaded<Timetable>, Rejected> {
    let Loaded { value, warnings } = read_earlier(file, &instance.clone().into(), &mut Dialogue::default())?;
    Ok(Loaded { value: value.intact, warnings })
}

/// As [`read_timetable`], and keeps what is left of the lectures whose room or time has gone. The data
/// must have the benchmark shape.
pub fn read_earlier(file: &File, data: &Data, dialogue: &mut Dialogue) -> Result<Loaded<Earlier>, Rejected> {
    let Loaded { value, warnings } = read(file, data, Strangers::Skip, dialogue)?;
    let value = match value {
        Found::Solution(earlier) => earlier,
        Found::Placed(placed) => placed.earlier(),
        Found::Schedule(schedule) => Earlier { intact: schedule.as_timetable(), ..Earlier::default() },
    };
    Ok(Loaded { value, warnings })
}

/// Reads a timetable in any format, for any term. The benchmarks' formats always skip strangers.
pub fn read_schedule(
    file: &File,
    data: &Data,
    strangers: Strangers,
    dialogue: &mut Dialogue,
) -> Result<Loaded<Schedule>, Rejected> {
    let Loaded { value, warnings } = read(file, data, strangers, dialogue)?;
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
    strangers: Strangers,
    dialogue: &mut Dialogue,
) -> Result<Loaded<Found>, Rejected> {
    check_sizes(slice::from_ref(file))?;
    let mut report = Report::default();
    report.enter(&file.name);
    dialogue.unread.clear();
    let found = find(file, data, strangers, dialogue, &mut report);
    dialogue.unread.extend(report.skipped());
    report.finish(found)
}

fn find(
    file: &File,
    data: &Data,
    strangers: Strangers,
    dialogue: &mut Dialogue,
    report: &mut Report,
) -> Option<Found> {
    let (mut book, is_lenient) = (tables::new_book(), strangers == Strangers::Skip);
    if is_workbook(&file.bytes) {
        book.add_workbook(&file.name, &file.bytes, report);
        report.enter(&file.name);
        let placed = (!report.has_errors())
            .then(|| tables::read_timetable(&book, data, strangers, dialogue, report))?;
        if placed.is_none() && !report.has_errors() {
            report.error(
                Spot::Whole,
                "this is a workbook, not a solution, and none of its sheets is a timetable",
            );
        }
        return placed.map(Found::Placed);
    } else if data.is_real()
        && file
            .bytes
            .strip_prefix(b"\xEF\xBB\xBF")
            .unwrap_or(&file.bytes)
            .trim_ascii_start()
            .starts_with(b"<")
    {
        return kicktable_fet::read_timetable(file, data, strangers, report).map(Found::Schedule);
    }
    let text = decode(&file.bytes, code_page([&*file.bytes].into_iter()), report)?;
    refuse_foreign(&text, report)?;
    match detect(&text) {
        TextFormat::Ctt | TextFormat::Xml => {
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
                .then(|| tables::read_timetable(&book, data, strangers, dialogue, report))?;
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
