//! Reads the files that a command names. Warnings go to standard error.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use kicktable_formats::{Carried, Dialogue, OnUnknown};
use kicktable_model::Problem;
use kicktable_project::{Choices, Content, File, Loaded, Project, Reading, Rejected, choice_key, limits};

use crate::choices::{self, TableFlags};
use crate::output::{self, failure};

const TEXT_TABLES: [&str; 3] = ["csv", "tsv", "txt"];
const WORKBOOKS: [&str; 3] = ["xlsx", "ods", "xls"];

/// Reads files under the user's choices.
pub(crate) struct Reader<'a> {
    flags: &'a TableFlags,
    dialogue: Dialogue,
    /// The files that the term was read from.
    sources: Vec<PathBuf>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(flags: &'a TableFlags) -> Result<Self, Rejected> {
        let dialogue = Dialogue { choices: flags.choices()?, ..Dialogue::default() };
        Ok(Self { flags, dialogue, sources: Vec::new() })
    }

    /// What the tables that were read last came to, and what will not be checked.
    pub(crate) fn account(&self) -> &[String] {
        &self.dialogue.account
    }

    /// Reads a project, or as a new project a FET file, an instance in any format or a folder of tables.
    pub(crate) fn project(&mut self, path: &Path) -> Result<Project, Rejected> {
        let (mut paths, mut passed_over) =
            if path.is_dir() { tables_in(path)? } else { (vec![path.to_owned()], Vec::new()) };
        paths.extend(self.flags.with.iter().cloned());
        let mut project = self.read(&paths, None, self.dialogue.choices.clone())?;
        passed_over.retain(|workbook| !paths.iter().any(|read| is_same_file(read, workbook)));
        for workbook in passed_over {
            output::warn(format!(
                "{}: a workbook beside CSV files is read only if --with names it",
                workbook.display()
            ));
            let name = workbook.file_name().unwrap_or_default().display();
            project.problem.term_mut().leave_out(&[format!("the workbook “{name}” beside the CSV files")]);
        }
        let account = std::mem::take(&mut self.dialogue.account);
        for (purpose, paths) in [("bookings", &self.flags.bookings), ("pins", &self.flags.pins)] {
            for path in paths {
                let mut choices = self.dialogue.choices.clone();
                choices.insert(choice_key("timetable", "all"), purpose.to_owned());
                project = self.read(std::slice::from_ref(path), Some(&project), choices)?;
            }
        }
        self.dialogue.account = account;
        project.problem.term.not_applied.iter().for_each(|what| output::warn(format!("not applied: {what}")));
        Ok(project)
    }

    fn read(
        &mut self,
        paths: &[PathBuf],
        open: Option<&Project>,
        choices: Choices,
    ) -> Result<Project, Rejected> {
        self.sources.extend_from_slice(paths);
        let Reading { questions, choices, account, outcome, .. } =
            kicktable_formats::read(&read_files(paths)?, open, &choices);
        (self.dialogue.questions, self.dialogue.account) = (questions, account);
        self.dialogue.used.extend(choices);
        match (self.tell(outcome)?, open) {
            (Content::Instance(project) | Content::Project(project), None)
            | (Content::Amended(project), _) => Ok(project),
            _ => Err(failure(&paths[0], "this is not a timetable as a list or as week grids")),
        }
    }

    /// Reads a timetable in any format. The benchmarks' formats always skip what is unknown.
    pub(crate) fn timetable(
        &mut self,
        path: &Path,
        problem: &Problem,
        on_unknown: OnUnknown,
    ) -> Result<Carried, Rejected> {
        let outcome =
            kicktable_formats::read_timetable(&read_file(path)?, problem, on_unknown, &mut self.dialogue);
        self.tell(outcome)
    }

    /// What was not read of the last timetable, a phrase each.
    pub(crate) fn unread(&self) -> &[String] {
        &self.dialogue.unread
    }

    fn tell<T>(&mut self, mut outcome: Result<Loaded<T>, Rejected>) -> Result<T, Rejected> {
        let questions = std::mem::take(&mut self.dialogue.questions);
        for warning in outcome.as_ref().map_or_else(|rejected| &rejected.warnings, |loaded| &loaded.warnings)
        {
            output::warn(choices::with_flag(warning, &questions));
        }
        if let Err(rejected) = &mut outcome {
            rejected.errors = choices::with_flags(&rejected.errors, &questions);
        }
        outcome.map(|loaded| loaded.value)
    }

    /// Warns of each `--choose` that nothing asked for, which is probably misspelt. Gives the
    /// files that the term was read from, which no output may replace.
    pub(crate) fn finish(self) -> Vec<PathBuf> {
        let is_used = |key: &String| self.dialogue.used.keys().any(|used| used.eq_ignore_ascii_case(key));
        for (key, _) in self.flags.choose.iter().filter(|(key, _)| !is_used(key)) {
            output::warn(format!("--choose {key}: nothing in these files goes by that key"));
        }
        self.sources
    }
}

/// Its CSV files, or else its workbooks; and the workbooks among CSV files, which may be their copy, or a result.
fn tables_in(folder: &Path) -> Result<(Vec<PathBuf>, Vec<PathBuf>), Rejected> {
    let list = || fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>();
    let mut paths = list().map_err(|error| failure(folder, error))?;
    paths.retain(|path| {
        path.file_name().is_some_and(|name| {
            !name.as_encoded_bytes().starts_with(b".") && !name.as_encoded_bytes().starts_with(b"~$")
        })
    });
    paths.sort();
    let [texts, workbooks] = [TEXT_TABLES, WORKBOOKS].map(|extensions| {
        let is_one = |path: &&PathBuf| {
            extensions.iter().any(|known| path.extension().unwrap_or_default().eq_ignore_ascii_case(known))
        };
        Vec::from_iter(paths.iter().filter(is_one).cloned())
    });
    match (texts.is_empty(), workbooks.is_empty()) {
        (true, true) => Err(failure(folder, "the folder holds no CSV files and no workbooks")),
        (true, false) => Ok((workbooks, Vec::new())),
        _ => Ok((texts, workbooks)),
    }
}

fn read_file(path: &Path) -> Result<File, Rejected> {
    read_files(&[path.to_owned()]).map(|mut files| files.remove(0))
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
