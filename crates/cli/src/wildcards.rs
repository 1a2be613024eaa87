//! Expands `*` and `?` in paths, which the shells of Windows leave to the command.

use std::path::{Path, PathBuf};

use glob::MatchOptions;
use kicktable_project::Rejected;

use crate::output::failure;

/// A path that exists stands for itself. The matches of a pattern come in alphabetical order.
pub(crate) fn expand(paths: &[PathBuf]) -> Result<Vec<PathBuf>, Rejected> {
    Ok(paths.iter().map(|path| matches(path)).collect::<Result<Vec<_>, _>>()?.concat())
}

fn matches(path: &Path) -> Result<Vec<PathBuf>, Rejected> {
    let Some(pattern) = path.to_str().filter(|text| text.contains(['*', '?']) && !path.exists()) else {
        return Ok(vec![path.to_owned()]);
    };
    let options = MatchOptions { case_sensitive: !cfg!(windows), ..MatchOptions::new() };
    // Brackets are ordinary in the names of folders.
    let found =
        glob::glob_with(&pattern.replace('[', "[[]"), options).map_err(|error| failure(path, error.msg))?;
    let mut found = found.collect::<Result<Vec<_>, _>>().map_err(|error| failure(path, error))?;
    found.retain(|found| is_hidden(path) || !is_hidden(found));
    if found.is_empty() { Err(failure(path, "no file matches")) } else { Ok(found) }
}

fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}
