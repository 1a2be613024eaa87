//! Sorts the files that are opened together by what they hold, and reads them as one.

use std::borrow::Cow;

use kicktable_model::{Problem, Term, Timetable};
use kicktable_project::reading::{Report, Spot};
use kicktable_project::{Content, File, Project, read_from_outside};

use super::timetable::from_text;
use crate::detect::{TextFormat, detect, refuse_foreign};
use crate::sheets::{Book, is_workbook};
use crate::support::decode::{code_page, decode};
use crate::support::{OnUnknown, stem};
use crate::tables::{self, Dialogue};
use crate::{ctt, fet, xml};

pub(super) struct Pile<'a> {
    instances: Vec<(&'a str, TextFormat, Cow<'a, str>)>,
    solutions: Vec<(&'a str, TextFormat, Cow<'a, str>)>,
    table_files: Vec<&'a str>,
    book: Book,
}

impl<'a> Pile<'a> {
    pub(super) fn sort(files: &'a [File], report: &mut Report) -> Option<Self> {
        let (instances, solutions, table_files) = Default::default();
        let mut pile = Self { instances, solutions, table_files, book: tables::new_book() };
        let code_page = code_page(files.iter().map(|file| &*file.bytes).filter(|bytes| !is_workbook(bytes)));
        for File { name, bytes } in files {
            report.enter(name);
            if is_workbook(bytes) {
                pile.table_files.push(name);
                pile.book.add_workbook(name, bytes, report);
            } else if let Some(text) = decode(bytes, code_page, report)
                && refuse_foreign(&text, report).is_some()
            {
                match detect(&text) {
                    _ if text.trim().is_empty() && files.len() == 1 => {
                        report.error(Spot::Whole, "the file is empty")
                    }
                    _ if text.trim().is_empty() => {
                        report.warn(Spot::Whole, "the file is empty and is ignored")
                    }
                    format @ (TextFormat::Solution | TextFormat::FetTimetable) => {
                        pile.solutions.push((name, format, text))
                    }
                    TextFormat::Table => {
                        pile.table_files.push(name);
                        pile.book.add_csv(name, &text, tables::is_header, report);
                    }
                    format => pile.instances.push((name, format, text)),
                }
            }
        }
        let instances =
            pile.instances.iter().map(|instance| instance.0).chain(pile.table_files.first().copied());
        only_one("instance", instances, report);
        only_one("solution", pile.solutions.iter().map(|solution| solution.0), report);
        (!report.has_errors()).then_some(pile)
    }

    pub(super) fn read(
        self,
        current: Option<&Project>,
        dialogue: &mut Dialogue,
        report: &mut Report,
    ) -> Option<Content> {
        let fresh = |term| Content::Instance(Project::new(Problem::new(Term { is_benchmark: true, ..term })));
        let has_solution = !self.solutions.is_empty();
        let mut content = if let Some((name, format, text)) = self.instances.first() {
            report.enter(name);
            match format {
                TextFormat::Ctt => fresh(ctt::read(text, stem(name), report)?),
                TextFormat::Xml => fresh(xml::read(text, stem(name), report)?),
                TextFormat::Fet => Content::Instance(Project::new(fet::read(text, report)?)),
                _ => Content::Project(read_from_outside(text, report)?),
            }
        } else if let Some(first) = self.table_files.first() {
            report.enter(&self.table_files.join(", "));
            let name = if self.table_files.len() == 1 { stem(first) } else { "Timetable" };
            tables::read(&self.book, name, current.filter(|_| !has_solution), dialogue, report)?
        } else if !has_solution {
            return report.refuse(Spot::Whole, "all the files are empty");
        } else if let Some(project) = current {
            return self.timetable_for(&project.problem, report).map(Content::Timetable);
        } else {
            return report.refuse(Spot::Whole, "expected an instance, but this is a solution");
        };
        if let (Content::Instance(project) | Content::Project(project), true) = (&mut content, has_solution) {
            project.timetable = Some(self.timetable_for(&project.problem, report)?);
            project.problem.term_mut().leave_out(report.skipped().as_slice());
        }
        Some(content)
    }

    fn timetable_for(&self, problem: &Problem, report: &mut Report) -> Option<Timetable> {
        let (name, format, text) = &self.solutions[0];
        report.enter(name);
        let timetable = from_text(text, *format, problem, OnUnknown::Skip, report)?.timetable;
        if timetable.placements().is_empty() {
            let message = format_args!(
                "no lecture of this solution fits “{}”; open its own instance first",
                problem.term.name
            );
            return report.refuse(Spot::Whole, message);
        }
        Some(timetable)
    }
}

fn only_one<'a>(what: &str, mut names: impl Iterator<Item = &'a str>, report: &mut Report) {
    if let (Some(first), Some(second)) = (names.next(), names.next()) {
        report.enter(second);
        report.error(
            Spot::Whole,
            format_args!("this cannot be opened together with {first}; open one {what} at a time"),
        );
    }
}
