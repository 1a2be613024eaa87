//! The one way in.

mod pile;
mod timetable;

use kicktable_project::reading::Report;
use kicktable_project::{Choices, Content, File, Loaded, Project, Reading, Rejected};
use pile::Pile;
pub use timetable::read_timetable;

use crate::limits;
use crate::tables::Dialogue;

/// Reads files that belong together: one instance or project, or the tables of one term, and at most
/// one solution. A timetable on its own is read for `current`.
pub fn read(files: &[File], current: Option<&Project>, choices: &Choices) -> Reading {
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

/// As [`read`], where no project is open and no question about tables is answered.
pub fn read_project(files: &[File]) -> Result<Loaded<Project>, Rejected> {
    let Loaded { value, warnings } = read(files, None, &Choices::new()).outcome?;
    match value {
        Content::Instance(value) | Content::Project(value) => Ok(Loaded { value, warnings }),
        _ => unreachable!("a timetable on its own is refused when no project is open"),
    }
}

fn check_sizes(files: &[File]) -> Result<(), Rejected> {
    limits::check_sizes(files.iter().map(|file| (file.name.as_str(), file.bytes.len() as u64)))
}
