//! Reads one file as a timetable for a term that is already there.

use std::slice;

use kicktable_model::Problem;
use kicktable_project::reading::{Report, Spot};
use kicktable_project::{File, Loaded, Rejected, read_from_outside};

use super::check_sizes;
use crate::detect::{TextFormat, detect, refuse_foreign};
use crate::sheets::is_workbook;
use crate::support::decode::{code_page, decode};
use crate::support::{OnUnknown, goes_by_course};
use crate::tables::{self, Carried, Dialogue};
use crate::{fet, solution};

/// Reads a timetable in any format, or that of a project. It may be empty. A solution for a term in the
/// competition's formats is never refused for what is unknown: its validator skips such lines.
pub fn read_timetable(
    file: &File,
    problem: &Problem,
    on_unknown: OnUnknown,
    dialogue: &mut Dialogue,
) -> Result<Loaded<Carried>, Rejected> {
    check_sizes(slice::from_ref(file))?;
    let mut report = Report::default();
    report.enter(&file.name);
    dialogue.unread.clear();
    let found = find(file, problem, on_unknown, dialogue, &mut report);
    dialogue.unread.extend(report.skipped());
    report.finish(found)
}

fn find(
    file: &File,
    problem: &Problem,
    on_unknown: OnUnknown,
    dialogue: &mut Dialogue,
    report: &mut Report,
) -> Option<Carried> {
    let mut book = tables::new_book();
    let text = if is_workbook(&file.bytes) {
        book.add_workbook(&file.name, &file.bytes, report);
        report.enter(&file.name);
        None
    } else {
        let text = decode(&file.bytes, code_page([&*file.bytes]), report)?;
        refuse_foreign(&text, report)?;
        match detect(&text) {
            TextFormat::Table => book.add_csv(&file.name, &text, tables::is_header, report),
            format => return from_text(&text, format, problem, on_unknown, report),
        }
        Some(text)
    };
    (!report.has_errors()).then_some(())?;
    match (tables::read_timetable(&book, problem, on_unknown, dialogue, report), text) {
        (found, _) if found.is_some() || report.has_errors() => found,
        (_, Some(text)) => solution::read(&text, problem, on_unknown, report),
        _ => report
            .refuse(Spot::Whole, "this is a workbook, not a solution, and none of its sheets is a timetable"),
    }
}

pub(super) fn from_text(
    text: &str,
    format: TextFormat,
    problem: &Problem,
    on_unknown: OnUnknown,
    report: &mut Report,
) -> Option<Carried> {
    match format {
        TextFormat::Solution | TextFormat::Table => solution::read(text, problem, on_unknown, report),
        TextFormat::FetTimetable if goes_by_course(&problem.term) => {
            report.refuse(Spot::Whole, "this timetable is for another kind of term; open its own data first")
        }
        TextFormat::FetTimetable => {
            let timetable = fet::read_timetable(text, &problem.term, on_unknown, report)?;
            Some(Carried { timetable, timeless: Vec::new() })
        }
        TextFormat::Project => {
            let project = read_from_outside(text, report)?;
            let timetable =
                project.timetable.or_else(|| report.refuse(Spot::Whole, "the project has no timetable"))?;
            Some(tables::carry(&project.problem.term, &timetable, problem, on_unknown, report))
        }
        TextFormat::Ctt | TextFormat::Xml | TextFormat::Fet => {
            report.refuse(Spot::Whole, "this is an instance, not a solution")
        }
    }
}
