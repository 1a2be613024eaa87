//! The way out.

use std::error::Error;

use kicktable_model::Rules;
use kicktable_project::text::{file_stem, write_solution};
use kicktable_project::{
    CalendarOptions, Export, Exported, File, Format, Handout, Project, SentCalendar, Separator, TermProject,
    exported,
};

use crate::flatten::flatten;
use crate::support::notes::Notes;
use crate::{ctt, handout, tables, xml};

/// Writes a file, or says in a sentence why it cannot.
///
/// ```
/// use kicktable_formats::{Export, File, Format, export, read_project};
///
/// # let file = |name: &str, text: &str| File { name: name.into(), bytes: text.into() };
/// # let courses = file("courses.csv", "Course,Lectures,Students\nAlgebra,1,25");
/// # let rooms = file("rooms.csv", "Room,Seats\nMain Hall,80");
/// let project = read_project(&[courses, rooms])?.value;
/// let exported = export(&project, &Export::Data(Format::Ectt))?;
/// assert_eq!(exported.file.name, "Timetable.ectt");
/// assert!(exported.notes.contains(&"Renames rooms: “Main Hall” to “Main_Hall”.".to_owned()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn export(project: &Project, what: &Export) -> Result<Exported, String> {
    export_term(&project.clone().into(), Some(what))
}

/// As [`export`], for any term. Without a format it writes the timetable as a solution, which for a
/// real term is in FET's format.
pub fn export_term(project: &TermProject, what: Option<&Export>) -> Result<Exported, String> {
    let (mut notes, mut sent) = (Notes::default(), None);
    let file = write(project, what, &mut notes, &mut sent).map_err(|error| error.to_string())?;
    let mut exported = exported(file, notes.finish());
    exported.sent = sent;
    Ok(exported)
}

fn write(
    project: &TermProject,
    what: Option<&Export>,
    notes: &mut Notes,
    sent: &mut Option<Vec<SentCalendar>>,
) -> Result<File, Box<dyn Error>> {
    let (term, stem) = (&project.brief.data, file_stem(&project.brief.data.name));
    let timetable = || project.timetable.as_ref().ok_or("there is no timetable yet");
    let handout = || timetable().map(|timetable| Handout::new(&project.brief, timetable));
    let (name, bytes) = match what {
        None => match term.instance() {
            Some(instance) => {
                (format!("{stem}.sol"), write_solution(instance, &timetable()?.as_timetable()).into())
            }
            None => (format!("{stem}_activities.xml"), kicktable_fet::write_timetable(&handout()?).into()),
        },
        Some(Export::Data(Format::Project)) => (format!("{stem}.json"), project.to_json().into()),
        Some(Export::Data(Format::Xlsx)) => {
            notes.drops_work(project, false);
            (format!("{stem}.xlsx"), tables::write(&project.brief)?)
        }
        Some(Export::Data(format)) => {
            (format!("{stem}.{}", format.extension()), data(project, *format, notes)?)
        }
        Some(Export::Template) => ("kicktable-template.xlsx".to_owned(), tables::template()?),
        Some(Export::TermTemplate) => ("kicktable-template.xlsx".to_owned(), tables::term_template()?),
        Some(Export::Workbook) => (format!("{stem}-timetable.xlsx"), handout::workbook(&handout()?)?),
        Some(Export::WebPage) => (format!("{stem}-timetable.html"), handout::web_page(&handout()?)?.into()),
        Some(Export::Csv) => return write(project, Some(&Export::CsvWith(Separator::Comma)), notes, sent),
        Some(Export::CsvWith(separator)) => {
            (format!("{stem}-timetable.csv"), handout::csv(&handout()?, *separator, notes)?)
        }
        Some(Export::Calendars(wish)) => {
            let what = Export::CalendarsWith(wish.clone(), CalendarOptions::default());
            return write(project, Some(&what), notes, sent);
        }
        Some(Export::CalendarsWith(wish, options)) => {
            let (file, record) = handout::calendars(&handout()?, (wish, options), &project.calendar, notes)?;
            *sent = Some(record);
            (file.name, file.bytes)
        }
        Some(other) => return Err(format!("there is no writer for {other:?}").into()),
    };
    Ok(File { name, bytes })
}

fn data(whole: &TermProject, format: Format, notes: &mut Notes) -> Result<Vec<u8>, Box<dyn Error>> {
    let project = &match whole.as_project() {
        Some(project) => project,
        None => Project { rules: whole.brief.weights, ..Project::new(flatten(&whole.brief.data, notes)?) },
    };
    let instance = &project.instance;
    notes.drops("the weights", project.rules != Rules::default());
    notes.drops_work(whole, true);
    if format != Format::Xml && !instance.not_applied.is_empty() {
        let list = instance.not_applied.join("; ");
        notes.add(format!(
            "Drops the list of what is not applied, so no verdict on this file will name it: {list}."
        ));
    }
    Ok(match format {
        Format::Ctt | Format::Ectt => ctt::write(instance, format == Format::Ectt, notes).into_bytes(),
        Format::Xml => xml::write(instance, notes).into_bytes(),
        _ => return Err(format!("there is no writer for {format:?}").into()),
    })
}
