//! The file that a timetable goes to, in the format that its extension names.

use std::path::{Path, PathBuf};

use kicktable_formats::export;
use kicktable_model::Convention;
use kicktable_project::{Calendar, Export, Format, Project, Rejected, Separator};

use super::calendar::{self, CalendarFlags};
use crate::destination::Destination;
use crate::misuse::Misuse;
use crate::{input, output};

#[derive(clap::Args)]
#[command(next_help_heading = "Hand-outs")]
pub(crate) struct HandoutFlags {
    /// Between the columns of a .csv file: comma, or semicolon for Excel where numbers have a decimal comma [default: comma]
    #[arg(long, value_name = "NAME", value_parser = separator, requires = "output")]
    separator: Option<Separator>,
    #[command(flatten)]
    calendar: CalendarFlags,
}

fn separator(text: &str) -> Result<Separator, &'static str> {
    match text {
        "comma" | "," => Ok(Separator::Comma),
        "semicolon" | ";" => Ok(Separator::Semicolon),
        _ => Err("expected comma or semicolon"),
    }
}

pub(crate) struct Target<'a> {
    path: &'a Path,
    format: Export,
    /// The project's, with what the flags say and what was last handed out.
    calendar: Calendar,
    destination: Destination,
}

impl<'a> Target<'a> {
    /// Refuses, before there is a timetable to lose, whatever can be known not to work. `sources` are
    /// the files that `project` was read from.
    pub(crate) fn prepare(
        path: &'a Path,
        flags: &HandoutFlags,
        sources: &[PathBuf],
        project: &Project,
    ) -> Result<Self, Rejected> {
        if sources.iter().any(|source| input::is_same_file(path, source)) {
            return Err(output::failure(path, "this is the instance; the timetable needs a file of its own"));
        }
        let mut project = Project { calendar: flags.calendar.applied(&project.calendar), ..project.clone() };
        let format = format_of(path, flags, &project).map_err(|why| output::failure(path, why))?;
        if let Export::Calendars(request) = &format {
            (flags.calendar.recall(path, request.audience, &mut project))
                .and_then(|()| calendar::check_readers(&project, request.audience, request.only))
                .map_err(|why| output::failure(path, why))?;
        }
        let destination = Destination::prepare(path).map_err(|error| output::failure(path, error))?;
        Ok(Self { path, format, calendar: project.calendar, destination })
    }

    pub(crate) fn write(self, project: &Project) -> Result<(), Rejected> {
        let Self { path, mut format, calendar, destination } = self;
        let project = &Project { calendar, ..project.clone() };
        if let Export::Calendars(request) = &mut format {
            request.created = calendar::now();
        }
        let exported = export(project, &format).map_err(|why| output::failure(path, why))?;
        destination.write(&exported.file.bytes).map_err(|error| output::failure(path, error))?;
        for note in exported.notes {
            output::warn(format!("{}: {note}", path.display()));
        }
        Ok(())
    }
}

fn format_of(path: &Path, flags: &HandoutFlags, project: &Project) -> Result<Export, Misuse> {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    if flags.separator.is_some() && extension != "csv" {
        return Err(Misuse::Separator);
    }
    match extension.as_str() {
        "ics" | "zip" => {}
        "json" if flags.calendar.name_readers() => {
            return Err(Misuse::ReadersWithoutCalendars);
        }
        "json" => flags.calendar.check(project)?,
        _ if flags.calendar == CalendarFlags::default() => {}
        _ => {
            return Err(Misuse::CalendarFlags);
        }
    }
    let has_sol_file = project.problem.term.convention == Convention::Competition;
    Ok(match extension.as_str() {
        "xlsx" => Export::Workbook,
        "html" | "htm" => Export::WebPage,
        "csv" => Export::Csv(flags.separator.unwrap_or_default()),
        "json" => Export::Data(Format::Project),
        "ics" => flags.calendar.one(project)?,
        "zip" => flags.calendar.all(project)?,
        "xml" | "" if !has_sol_file => Export::Solution,
        _ if !has_sol_file => {
            return Err(Misuse::NoSolutionFile);
        }
        "ctt" | "ectt" | "xml" => {
            return Err(Misuse::NoTimetableFile(extension));
        }
        _ => Export::Solution,
    })
}
