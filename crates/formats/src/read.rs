//! The one way in.

use kicktable_timetable::{Instance, Timetable};
use serde::{Deserialize, Serialize};

use crate::decode::decode;
use crate::detect::{TextFormat, detect};
use crate::problem::{Report, Spot};
use crate::{Loaded, Project, Rejected, ctt, limits, project, solution};

/// A file's name serves in messages. Its format is told from its bytes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub bytes: Vec<u8>,
}

/// Reads a project, or an instance in any format as a new project.
pub fn read_project(files: &[File]) -> Result<Loaded<Project>, Rejected> {
    limits::check_sizes(files.iter().map(|file| (file.name.as_str(), file.bytes.len() as u64)))?;
    let mut report = Report::default();
    let project = files.first().and_then(|file| {
        report.enter(&file.name);
        let text = decode(&file.bytes, &mut report)?;
        match detect(&text) {
            TextFormat::Ctt => ctt::read(&text, &file.name, &mut report).map(Project::new),
            TextFormat::Project => project::read(&text, &mut report),
            _ => report.refuse(Spot::Whole, "this is not an instance"),
        }
    });
    report.finish(project)
}

/// Reads a solution for `instance`.
pub fn read_timetable(file: &File, instance: &Instance) -> Result<Loaded<Timetable>, Rejected> {
    limits::check_sizes([(file.name.as_str(), file.bytes.len() as u64)])?;
    let mut report = Report::default();
    report.enter(&file.name);
    let text = decode(&file.bytes, &mut report);
    let timetable = text.and_then(|text| solution::read(&text, instance, &mut report));
    report.finish(timetable)
}
