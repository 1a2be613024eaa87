//! Fixtures and helpers for the tests of this crate.

pub(crate) mod exercise;

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use kicktable_formats::{export, read_project};
use kicktable_model::Term;
use kicktable_project::{Diagnostic, Export, Exported, File, Format, Project};

pub(crate) const CTT: &str = include_str!("../../fixtures/small.ctt");
pub(crate) const ECTT: &str = include_str!("../../fixtures/small.ectt");
pub(crate) const XML: &str = include_str!("../../fixtures/small.xml");
pub(crate) const SOLUTION: &str = include_str!("../../fixtures/small.sol");
/// Frozen: every later release must read this file. Its names are as awkward as names get.
pub(crate) const PROJECT_V1: &str = include_str!("../../fixtures/project-v1.json");
/// The first release's template, which the collection's formats can hold.
pub(crate) const PLAIN_WORKBOOK: &[u8] =
    include_bytes!("../../../../../tests/fixtures/released/command/template.xlsx");
pub(crate) const TABLES: [(&str, &str); 4] = [
    ("courses.csv", include_str!("../../fixtures/tables/courses.csv")),
    ("rooms.csv", include_str!("../../fixtures/tables/rooms.csv")),
    ("week.csv", include_str!("../../fixtures/tables/week.csv")),
    ("unavailability.csv", include_str!("../../fixtures/tables/unavailability.csv")),
];

pub(crate) fn file(name: &str, bytes: impl AsRef<[u8]>) -> File {
    File { name: name.to_owned(), bytes: bytes.as_ref().to_vec() }
}

pub(crate) fn file_at(path: &Path) -> File {
    file(&path.display().to_string(), fs::read(path).unwrap())
}

/// The folder of the public benchmarks, which are no part of the project.
pub(crate) fn benchmarks() -> Option<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/benchmarks");
    if !folder.is_dir() {
        assert!(std::env::var("KICKTABLE_REQUIRE_SHARED").as_deref() != Ok("1"), "../shared is missing");
        // The test harness hides what `eprintln!` prints in a test that passes.
        let test = std::thread::current();
        let line = format!("skipped, since ../shared is missing: {}\n", test.name().unwrap_or("a test"));
        io::stderr().write_all(line.as_bytes()).unwrap();
    }
    folder.is_dir().then_some(folder)
}

/// One file, under a name that says nothing of its format.
pub(crate) fn one(bytes: impl AsRef<[u8]>) -> Vec<File> {
    vec![file("in.txt", bytes)]
}

/// The CSV set, with some files replaced or added.
pub(crate) fn tables(changes: &[(&str, &str)]) -> Vec<File> {
    let kept = TABLES.iter().filter(|(name, _)| changes.iter().all(|(changed, _)| changed != name));
    kept.chain(changes).map(|(name, text)| file(name, text)).collect()
}

/// `text` with the first `old`, which must be there, replaced.
pub(crate) fn edit(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "{old:?} is not in the fixture");
    text.replacen(old, new, 1)
}

fn lines(diagnostics: &[Diagnostic]) -> Vec<String> {
    diagnostics.iter().map(Diagnostic::to_string).collect()
}

#[track_caller]
pub(crate) fn project(files: &[File]) -> Project {
    read_project(files).unwrap().value
}

#[track_caller]
pub(crate) fn term(files: &[File]) -> Term {
    Term::clone(&project(files).problem.term)
}

#[track_caller]
pub(crate) fn warnings(files: &[File]) -> Vec<String> {
    lines(&read_project(files).unwrap().warnings)
}

#[track_caller]
pub(crate) fn errors(files: &[File]) -> Vec<String> {
    lines(&read_project(files).map(|loaded| loaded.warnings).unwrap_err().errors)
}

#[track_caller]
pub(crate) fn assert_says(messages: &[String], expected: &str) {
    assert!(
        messages.iter().any(|message| message.contains(expected)),
        "{expected:?} is not in {messages:#?}"
    );
}

pub(crate) fn convert(project: &Project, format: Format) -> Exported {
    export(project, &Export::Data(format)).unwrap()
}
