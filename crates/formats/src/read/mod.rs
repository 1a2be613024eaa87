//! The one way in.

mod pile;
mod timetable;

use kicktable_project::reading::Report;
use kicktable_project::{Choices, Content, File, Loaded, Project, Reading, Rejected, TermProject};
use pile::Pile;
pub use timetable::{read_earlier, read_schedule, read_timetable};

use crate::limits;
use crate::tables::Dialogue;

/// Reads files that belong together: one instance or project, or the tables of one term, and at most
/// one solution. A timetable on its own is read for `current`.
pub fn read(files: &[File], current: Option<&TermProject>, choices: &Choices) -> Reading {
    let mut dialogue = Dialogue { choices: choices.clone(), ..Dialogue::default() };
    let outcome = check_sizes(files).and_then(|()| {
        let mut report = Report::default();
        let content =
            Pile::sort(files, &mut report).and_then(|pile| pile.read(current, &mut dialogue, &mut report));
        report.finish(content)
    });
    let Dialogue { used: choices, questions, sheets, account, .. } = dialogue;
    Reading { sheets, questions, choices, account, outcome }
}

/// Reads a project, or an instance in any format as a new project. A term that an instance cannot
/// hold, such as a FET file's, is refused.
///
/// ```
/// use kicktable_formats::{File, read_project};
///
/// let file = |name: &str, text: &str| File { name: name.into(), bytes: text.into() };
/// let courses = file("courses.csv", "Course,Lectures,Students\nAlgebra,1,25");
/// let rooms = file("rooms.csv", "Room,Seats\nMain Hall,80");
/// assert_eq!(read_project(&[courses.clone(), rooms])?.value.instance.rooms[0].seats, 80);
///
/// let refusal = read_project(&[courses, file("rooms.csv", "Room,Seats\nMain Hall,many")]).unwrap_err();
/// assert_eq!(refusal.to_string(), "rooms.csv, line 2, column B: capacity: “many” is not a number");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn read_project(files: &[File]) -> Result<Loaded<Project>, Rejected> {
    let Loaded { value, warnings } = read_term(files)?;
    Ok(Loaded { value: value.into_project(&files[0].name)?, warnings })
}

/// As [`read_project`], for any term.
pub fn read_term(files: &[File]) -> Result<Loaded<TermProject>, Rejected> {
    let Loaded { value, warnings } = read(files, None, &Choices::new()).outcome?;
    match value {
        Content::Instance(value) | Content::Project(value) => Ok(Loaded { value, warnings }),
        _ => unreachable!("a timetable on its own is refused when no project is open"),
    }
}

fn check_sizes(files: &[File]) -> Result<(), Rejected> {
    limits::check_sizes(files.iter().map(|file| (file.name.as_str(), file.bytes.len() as u64)))
}
