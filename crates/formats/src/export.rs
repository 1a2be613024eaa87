//! The way out.

use std::error::Error;

use kicktable_timetable::Rules;

use crate::notes::Notes;
use crate::{
    CalendarOptions, Export, Exported, File, Format, Project, Separator, ctt, file_stem, handout, tables, xml,
};

/// Writes a file, or says in a sentence why it cannot.
pub fn export(project: &Project, what: &Export) -> Result<Exported, String> {
    let mut notes = Notes::default();
    let file = write(project, what, &mut notes).map_err(|error| error.to_string())?;
    let media_type = match file.name.rsplit('.').next() {
        Some("xlsx") => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        Some("json") => "application/json",
        Some("xml") => "application/xml",
        Some("zip") => "application/zip",
        Some("csv") => "text/csv",
        Some("ics") => "text/calendar",
        // Browsers add ".txt" to plain text with an extension that they do not know.
        _ => "application/octet-stream",
    };
    Ok(Exported { file, media_type: media_type.to_owned(), notes: notes.finish() })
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
    })
}
