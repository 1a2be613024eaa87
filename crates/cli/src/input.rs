//! Reads the files that a command names. Warnings go to standard error.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use kicktable_fet::Import;
use kicktable_formats::{File, Loaded, Problem, Project, Rejected, limits};
use kicktable_model::{Earlier, Instance, Timetable};
use kicktable_term::Schedule;

use crate::output;

/// What is to be timetabled.
pub(crate) enum Document {
    Project(Box<Project>),
    Fet(Box<Import>),
}

/// Reads a project, a FET file, or as a new project an instance in any format or a folder of CSV files.
pub(crate) fn document(path: &Path) -> Result<Document, Rejected> {
    let paths = if path.is_dir() { tables_in(path)? } else { vec![path.to_owned()] };
    Ok(match &read_files(&paths)?[..] {
        [file] if kicktable_fet::opens(&file.bytes) => {
            Document::Fet(tell_warnings(kicktable_fet::read(file))?.into())
        }
        files => Document::Project(tell_warnings(kicktable_formats::read_project(files))?.into()),
    })
}

/// As [`document`], for the commands that take no FET file.
pub(crate) fn project(path: &Path) -> Result<Project, Rejected> {
    match document(path)? {
        Document::Project(project) => Ok(*project),
        Document::Fet(_) => {
            Err(failure(path, "this is a FET file, which only solve, check and diagnose take"))
        }
    }
}

/// Reads a timetable in FET's format.
pub(crate) fn schedule(path: &Path, import: &Import) -> Result<Schedule, Rejected> {
    let files = read_files(&[path.to_owned()])?;
    tell_warnings(kicktable_fet::read_timetable(&files[0], import))
}

/// Reads a solution, or the timetable of a project.
pub(crate) fn timetable(path: &Path, instance: &Instance) -> Result<Timetable, Rejected> {
    earlier(path, instance).map(|earlier| earlier.intact)
}

/// As [`timetable`], with what is left of the lectures whose room or time has gone.
pub(crate) fn earlier(path: &Path, instance: &Instance) -> Result<Earlier, Rejected> {
    let files = read_files(&[path.to_owned()])?;
    tell_warnings(kicktable_formats::read_earlier(&files[0], instance))
}

fn tell_warnings<T>(outcome: Result<Loaded<T>, Rejected>) -> Result<T, Rejected> {
    for warning in outcome.as_ref().map_or_else(|rejected| &rejected.warnings, |loaded| &loaded.warnings) {
        output::warn(warning);
    }
    outcome.map(|loaded| loaded.value)
}

pub(crate) fn failure(path: &Path, cause: impl ToString) -> Rejected {
    Problem { place: path.display().to_string(), message: cause.to_string() }.into()
}

fn tables_in(folder: &Path) -> Result<Vec<PathBuf>, Rejected> {
    let list = || fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>();
    let mut paths = list().map_err(|error| failure(folder, error))?;
    paths.retain(|path| {
        let hidden = path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
        let extension = path.extension().unwrap_or_default();
        !hidden && ["csv", "tsv", "txt"].iter().any(|known| extension.eq_ignore_ascii_case(known))
    });
    paths.sort();
    if paths.is_empty() { Err(failure(folder, "the folder holds no CSV files")) } else { Ok(paths) }
}

fn read_files(paths: &[PathBuf]) -> Result<Vec<File>, Rejected> {
    let names: Vec<_> = paths.iter().map(|path| path.display().to_string()).collect();
    let sizes = paths.iter().map(|path| fs::metadata(path).map_or(0, |metadata| metadata.len()));
    limits::check_sizes(names.iter().map(String::as_str).zip(sizes))?;
    let read = |(path, name): (&PathBuf, String)| {
        let mut bytes = Vec::new();
        // A pipe tells no size in advance.
        let read =
            fs::File::open(path).and_then(|file| file.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes));
        read.map(|_| File { name, bytes }).map_err(|error| failure(path, error))
    };
    paths.iter().zip(names).map(read).collect()
}

pub(crate) fn is_same_file(a: &Path, b: &Path) -> bool {
    fs::canonicalize(a).is_ok_and(|a| fs::canonicalize(b).is_ok_and(|b| a == b))
}
