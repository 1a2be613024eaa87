//! The way out.

use std::error::Error;

use kicktable_model::Rules;
use kicktable_project::text::file_stem;
use kicktable_project::{CalendarOptions, Export, Exported, File, Format, Project, Separator, exported};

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
    let mut notes = Notes::default();
    let file = write(project, what, &mut notes).map_err(|error| error.to_string())?;
    Ok(exported(file, notes.finish()))
}

fn write(project: &Project, what: &Export, notes: &mut Notes) -> Result<File, Box<dyn Error>> {
    let (instance, stem) = (&*project.instance, file_stem(&project.instance.name));
    let timetable = || project.timetable.as_ref().ok_or("there is no timetable yet");
    let (name, bytes) = match what {
        Export::Data(format) => (format!("{stem}.{}", format.extension()), data(project, *format, notes)?),
        Export::Template => ("kicktable-template.xlsx".to_owned(), tables::template()?),
        Export::Workbook => (format!("{stem}-timetable.xlsx"), handout::workbook(instance, timetable()?)?),
        Export::Csv => return write(project, &Export::CsvWith(Separator::Comma), notes),
        Export::CsvWith(separator) => {
            (format!("{stem}-timetable.csv"), handout::csv(instance, timetable()?, *separator, notes)?)
        }
        Export::Calendars(wish) => {
            return handout::calendars(instance, timetable()?, wish, &CalendarOptions::default(), notes);
        }
        Export::CalendarsWith(wish, options) => {
            return handout::calendars(instance, timetable()?, wish, options, notes);
        }
        _ => return Err(format!("there is no writer for {what:?}").into()),
    };
    Ok(File { name, bytes })
}

fn data(project: &Project, format: Format, notes: &mut Notes) -> Result<Vec<u8>, Box<dyn Error>> {
    let instance = &project.instance;
    if format != Format::Project {
        let holds_rules = if format == Format::Xlsx {
            tables::holds_rules(project)
        } else {
            project.rules == Rules::default()
        };
        notes.drops("the weights", !holds_rules);
        notes.drops_work(project);
    }
    Ok(match format {
        Format::Ctt | Format::Ectt => ctt::write(instance, format == Format::Ectt, notes).into_bytes(),
        Format::Xml => xml::write(instance, notes).into_bytes(),
        Format::Xlsx => tables::write(project, notes)?,
        Format::Project => project.to_json().into_bytes(),
        _ => return Err(format!("there is no writer for {format:?}").into()),
    })
}
