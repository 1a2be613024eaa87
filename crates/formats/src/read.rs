//! The one way in.

use std::borrow::Cow;

use kicktable_fet::{Strangers, write_timetable};
use kicktable_model::{Earlier, Instance, Timetable};
use kicktable_project::reading::{Report, Spot};
use kicktable_project::{
    Choice, Content, File, Loaded, Project, Reading, Rejected, SheetPreview, TermProject, read_from_outside,
};
use kicktable_term::{Data, Schedule, Term};

use crate::detect::{TextFormat, detect};
use crate::support::decode::decode;
use crate::tables::Sheets;
use crate::{ctt, limits, solution, xml};

const ZIP_MARK: &[u8] = b"PK\x03\x04";
const OTHER_TERM: &str = "this timetable is for another kind of term; open its own data first";
const OLD_OFFICE_MARK: &[u8] = b"\xD0\xCF\x11\xE0";

/// Reads files that belong together: one instance or project, or the tables of one instance, and
/// at most one solution. A solution on its own is read for `current`.
pub fn read(files: &[File], current: Option<&Data>, choices: &[Choice]) -> Reading {
    let mut sheets = Vec::new();
    let outcome = check_sizes(files).and_then(|()| {
        let mut report = Report::default();
        let content = Pile::sort(files, &mut report)
            .and_then(|pile| pile.read(current, choices, &mut sheets, &mut report));
        report.finish(content)
    });
    Reading { sheets, outcome }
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
    let Loaded { value, warnings } = read(files, None, &[]).outcome?;
    match value {
        Content::Instance(value) | Content::Project(value) => Ok(Loaded { value, warnings }),
        Content::Timetable(_) => unreachable!("a solution on its own is refused when no instance is open"),
    }
}

/// Reads a solution, or the timetable of a project, for `instance`. As in the competition's
/// validator, it may be empty.
///
/// ```
/// use kicktable_formats::{File, read_project, read_timetable, write_solution};
///
/// # let file = |name: &str, text: &str| File { name: name.into(), bytes: text.into() };
/// # let courses = file("courses.csv", "Course,Lectures,Students\nAlgebra,1,25");
/// # let rooms = file("rooms.csv", "Room,Seats\nMain Hall,80");
/// let instance = read_project(&[courses, rooms])?.value.instance;
/// let loaded = read_timetable(&file("old.sol", "Algebra Main_Hall 0 2\nLatin Main_Hall 0 3"), &instance)?;
/// assert_eq!(write_solution(&instance, &loaded.value), "Algebra Main_Hall 0 2\n");
/// assert_eq!(loaded.warnings[0].to_string(), "old.sol, line 2: skipped: there is no course “Latin”");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn read_timetable(file: &File, instance: &Instance) -> Result<Loaded<Timetable>, Rejected> {
    read_earlier(file, instance).map(|Loaded { value, warnings }| Loaded { value: value.intact, warnings })
}

/// As [`read_timetable`], and keeps what is left of the lectures whose room or time has gone.
pub fn read_earlier(file: &File, instance: &Instance) -> Result<Loaded<Earlier>, Rejected> {
    check_sizes(std::slice::from_ref(file))?;
    let mut report = Report::default();
    report.enter(&file.name);
    if file.bytes.starts_with(ZIP_MARK) {
        report.error(Spot::Whole, "this is a workbook, not a solution");
        return report.finish(None);
    }
    let earlier = decode(&file.bytes, &mut report).and_then(|text| match detect(&text) {
        TextFormat::Solution | TextFormat::Table => solution::read(&text, instance, &mut report),
        TextFormat::Ctt | TextFormat::Xml => {
            report.refuse(Spot::Whole, "this is an instance, not a solution")
        }
        TextFormat::Project => {
            let project = read_from_outside(&text, &mut report)?.as_project();
            let project = project.or_else(|| report.refuse(Spot::Whole, OTHER_TERM))?;
            let timetable =
                project.timetable.or_else(|| report.refuse(Spot::Whole, "the project has no timetable"))?;
            Some(solution::carry(&project.instance, &timetable, instance, &mut report))
        }
    });
    report.finish(earlier)
}

/// Reads a timetable in FET's format, or that of a project, for a real term.
pub fn read_schedule(file: &File, term: &Term, strangers: Strangers) -> Result<Loaded<Schedule>, Rejected> {
    check_sizes(std::slice::from_ref(file))?;
    let mut report = Report::default();
    report.enter(&file.name);
    let schedule = match str::from_utf8(&file.bytes).ok().filter(|text| detect(text) == TextFormat::Project) {
        Some(text) => read_from_outside(text, &mut report)
            .and_then(|project| carry(&project, file, term, strangers, &mut report)),
        None => kicktable_fet::read_timetable(file, term, strangers, &mut report),
    };
    report.finish(schedule)
}

/// Lectures go by their ids, and times and rooms by their names, just as in FET's format.
fn carry(
    project: &TermProject,
    file: &File,
    term: &Term,
    strangers: Strangers,
    report: &mut Report,
) -> Option<Schedule> {
    let timetable =
        project.timetable.as_ref().or_else(|| report.refuse(Spot::Whole, "the project has no timetable"))?;
    if !project.brief.data.is_real() {
        return report.refuse(Spot::Whole, OTHER_TERM);
    }
    let name = format!("the timetable of {}", file.name);
    let written = File { name, bytes: write_timetable(&project.brief.data, timetable).into_bytes() };
    kicktable_fet::read_timetable(&written, term, strangers, report)
}

fn check_sizes(files: &[File]) -> Result<(), Rejected> {
    limits::check_sizes(files.iter().map(|file| (file.name.as_str(), file.bytes.len() as u64)))
}

/// A file's name without its folders and its extension.
fn stem(name: &str) -> &str {
    let name = name.rsplit(['/', '\\']).next().unwrap_or(name);
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    &stem[..stem.floor_char_boundary(limits::NAME_CHARS)]
}

/// The files, sorted by what they hold.
#[derive(Default)]
struct Pile<'a> {
    instances: Vec<(&'a str, TextFormat, Cow<'a, str>)>,
    solutions: Vec<(&'a str, Cow<'a, str>)>,
    fet_files: Vec<&'a File>,
    fet_timetables: Vec<&'a File>,
    table_files: Vec<&'a str>,
    sheets: Sheets,
}

impl<'a> Pile<'a> {
    fn sort(files: &'a [File], report: &mut Report) -> Option<Self> {
        let mut pile = Self::default();
        for file @ File { name, bytes } in files {
            report.enter(name);
            if kicktable_fet::opens(bytes) {
                pile.fet_files.push(file);
            } else if kicktable_fet::is_timetable(bytes) {
                pile.fet_timetables.push(file);
            } else if bytes.starts_with(ZIP_MARK) {
                pile.table_files.push(name);
                pile.sheets.add_workbook(name, bytes, report);
            } else if bytes.starts_with(OLD_OFFICE_MARK) {
                report.error(
                    Spot::Whole,
                    "this is an old .xls workbook or has a password; save it as a plain .xlsx",
                );
            } else if let Some(text) = decode(bytes, report) {
                match detect(&text) {
                    _ if text.trim().is_empty() && files.len() == 1 => {
                        report.error(Spot::Whole, "the file is empty")
                    }
                    _ if text.trim().is_empty() => {
                        report.warn(Spot::Whole, "the file is empty and is ignored")
                    }
                    TextFormat::Solution => pile.solutions.push((name, text)),
                    TextFormat::Table => {
                        pile.table_files.push(name);
                        pile.sheets.add_csv(stem(name), &text, report);
                    }
                    format => pile.instances.push((name, format, text)),
                }
            }
        }
        let instances =
            pile.instances.iter().map(|instance| instance.0).chain(pile.table_files.first().copied());
        let name = |file: &&'a File| file.name.as_str();
        only_one("instance", instances.chain(pile.fet_files.iter().map(name)), report);
        let solutions = pile.solutions.iter().map(|solution| solution.0);
        only_one("solution", solutions.chain(pile.fet_timetables.iter().map(name)), report);
        (!report.has_errors()).then_some(pile)
    }

    fn read(
        mut self,
        current: Option<&Data>,
        choices: &[Choice],
        previews: &mut Vec<SheetPreview>,
        report: &mut Report,
    ) -> Option<Content> {
        let fresh = |instance| Content::Instance(Project::new(instance).into());
        let has_solution = !self.solutions.is_empty() || !self.fet_timetables.is_empty();
        let mut content = if let Some(file) = self.fet_files.first() {
            Content::Instance(TermProject::new(kicktable_fet::read(file, report)?))
        } else if let Some((name, format, text)) = self.instances.first() {
            report.enter(name);
            match format {
                TextFormat::Ctt => fresh(ctt::read(text, stem(name), report)?),
                TextFormat::Xml => fresh(xml::read(text, stem(name), report)?),
                _ => Content::Project(read_from_outside(text, report)?),
            }
        } else if let Some(first) = self.table_files.first() {
            report.enter(&self.table_files.join(", "));
            let name = if self.table_files.len() == 1 { stem(first) } else { "Timetable" };
            Content::Instance(std::mem::take(&mut self.sheets).read(name, choices, previews, report)?.into())
        } else if !has_solution {
            return report.refuse(Spot::Whole, "all the files are empty");
        } else if let Some(data) = current {
            return self.timetable_for(data, report).map(Content::Timetable);
        } else {
            return report.refuse(Spot::Whole, "expected an instance, but this is a solution");
        };
        if let (Content::Instance(project) | Content::Project(project), true) = (&mut content, has_solution) {
            project.timetable = Some(self.timetable_for(&project.brief.data, report)?);
        }
        Some(content)
    }

    fn timetable_for(&self, data: &Data, report: &mut Report) -> Option<Schedule> {
        let schedule = match (data.instance(), &self.solutions[..], &self.fet_timetables[..]) {
            (Some(instance), [(name, text)], _) => {
                report.enter(name);
                Schedule::from(&solution::read(text, instance, report)?.intact)
            }
            (None, _, [file]) => kicktable_fet::read_timetable(file, data, Strangers::Skip, report)?,
            _ => return report.refuse(Spot::Whole, OTHER_TERM),
        };
        if schedule.bookings().is_empty() {
            let message =
                format_args!("no lecture of this solution fits “{}”; open its own instance first", data.name);
            return report.refuse(Spot::Whole, message);
        }
        Some(schedule)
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
