//! Reads the files that a command names. Warnings go to standard error.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use kicktable_formats::{File, Loaded, Problem, Rejected, Strangers, limits};
use kicktable_model::{Earlier, Instance};
use kicktable_project::TermProject;
use kicktable_term::{Data, Schedule};

use crate::output;

/// Reads a project, or as a new project a FET file, an instance in any format or a folder of CSV files.
pub(crate) fn project(path: &Path) -> Result<TermProject, Rejected> {
    let paths = if path.is_dir() { tables_in(path)? } else { vec![path.to_owned()] };
    let project = tell_warnings(kicktable_formats::read_term(&read_files(&paths)?))?;
    if project.brief.data.is_real() {
        project.brief.data.not_applied.iter().for_each(|what| output::warn(format!("not applied: {what}")));
    }
    Ok(project)
}

/// Reads a solution, or the timetable of a project. The benchmarks' format always skips strangers.
pub(crate) fn schedule(path: &Path, data: &Data, strangers: Strangers) -> Result<Schedule, Rejected> {
    if let Some(instance) = data.instance() {
        return earlier(path, instance).map(|earlier| Schedule::from(&earlier.intact));
    }
    let files = read_files(&[path.to_owned()])?;
    tell_warnings(kicktable_formats::read_schedule(&files[0], data, strangers))
}

/// As [`schedule`], with what is left of the lectures whose room or time has gone.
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
