//! The way out.

use std::borrow::Cow;

use kicktable_model::Weights;
use kicktable_project::text::{file_stem, write_solution};
use kicktable_project::{Export, Exported, File, Format, Handout, Project};

use crate::error::ExportError;
use crate::flatten::flatten;
use crate::support::goes_by_course;
use crate::support::notes::Notes;
use crate::{ctt, fet, handout, tables, xml};

/// Writes a file, with notes on what its format drops or changes.
pub fn export(project: &Project, what: &Export) -> Result<Exported, ExportError> {
    let (term, stem) = (&project.problem.term, file_stem(&project.problem.term.name));
    let (mut notes, mut sent) = (Notes::default(), None);
    let timetable = || project.timetable.as_ref().ok_or(ExportError::NoTimetable);
    let handout = || timetable().map(|timetable| Handout::new(&project.problem, timetable));
    let (name, bytes) = match what {
        Export::Solution if goes_by_course(term) => {
            (format!("{stem}.sol"), write_solution(term, timetable()?).into())
        }
        Export::Solution => (format!("{stem}_activities.xml"), fet::write_timetable(&handout()?).into()),
        Export::Data(Format::Project) => (format!("{stem}.json"), project.to_json().into()),
        Export::Data(Format::Xlsx) => {
            notes.drops_work(project, false);
            (format!("{stem}.xlsx"), tables::write(&project.problem)?)
        }
        Export::Data(format) => {
            (format!("{stem}.{}", format.extension()), instance(project, *format, &mut notes)?.into())
        }
        Export::Template => ("kicktable-template.xlsx".to_owned(), tables::template()?),
        Export::Workbook => (format!("{stem}-timetable.xlsx"), handout::workbook(&handout()?)?),
        Export::WebPage => (format!("{stem}-timetable.html"), handout::web_page(&handout()?)?.into()),
        Export::Csv(separator) => {
            (format!("{stem}-timetable.csv"), handout::csv(&handout()?, *separator, &mut notes)?)
        }
        Export::Calendars(request) => {
            let (file, record) = handout::calendars(&handout()?, request, &project.calendar, &mut notes)?;
            sent = Some(record);
            (file.name, file.bytes)
        }
    };
    Ok(Exported { file: File { name, bytes }, notes: notes.finish(), sent })
}

/// The term in one of the collection's formats.
fn instance(project: &Project, format: Format, notes: &mut Notes) -> Result<String, ExportError> {
    let term = &*project.problem.term;
    let term = &*if goes_by_course(term) { Cow::Borrowed(term) } else { Cow::Owned(flatten(term, notes)?) };
    notes.drops("the weights", project.problem.weights != Weights::default());
    notes.drops_work(project, true);
    if format != Format::Xml && !term.not_applied.is_empty() {
        let list = term.not_applied.join("; ");
        notes.add(format!(
            "Drops the list of what is not applied, so no verdict on this file will name it: {list}."
        ));
    }
    Ok(match format {
        Format::Xml => xml::write(term, notes),
        _ => ctt::write(term, format == Format::Ectt, notes),
    })
}
