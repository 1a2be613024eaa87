//! Every item of `kicktable_formats` in release 0.1.0.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::sync::Arc;

use kicktable_formats::{
    Audience, Calendars, Export, Exported, File, Format, Loaded, Problem, Project, Rejected, export, limits,
    read_project, read_timetable, write_solution,
};
use kicktable_search::Budget;
use kicktable_timetable::{ClockTime, Instance, Rules, Timetable};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::is;

const _: u64 = limits::FILE_BYTES;
const _: u64 = limits::UNPACKED_BYTES;
const _: usize = limits::COLUMNS;
const _: usize = limits::CELL_BYTES;
const _: usize = limits::NESTING;
const _: usize = limits::NAME_CHARS;
fn call_check_sizes<'a>(files: impl IntoIterator<Item = (&'a str, u64)>) -> Result<(), Rejected> {
    limits::check_sizes(files)
}

fn audience(value: Audience) {
    match value {
        Audience::Curricula | Audience::Teachers | Audience::Rooms => {}
    }
}
const _: [Audience; 3] = Audience::ALL;
const _: fn(Audience) -> &'static str = Audience::label;
implements!(Audience: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, Serialize, DeserializeOwned);

fn calendars(
    audience: Audience,
    only: Option<u32>,
    term: (String, String),
    day_start: ClockTime,
    period_minutes: u16,
    created: i64,
) -> Calendars {
    Calendars { audience, only, term, day_start, period_minutes, created }
}
implements!(Calendars: Send, Sync, Clone, Debug, PartialEq, Eq, Serialize, DeserializeOwned);

fn export_kind(value: Export) {
    match value {
        Export::Data(value) => is::<Format>(value),
        Export::Calendars(value) => is::<Calendars>(value),
        Export::Template | Export::Workbook | Export::Csv => {}
        _ => {}
    }
}
implements!(Export: Send, Sync, Clone, Debug, PartialEq, Eq, Serialize, DeserializeOwned);

fn exported(Exported { file, media_type, notes, .. }: Exported) -> (File, String, Vec<String>) {
    (file, media_type, notes)
}
implements!(Exported: Send, Sync, Clone, Debug, PartialEq, Eq, Serialize, DeserializeOwned);

fn file(name: String, bytes: Vec<u8>) -> File {
    File { name, bytes }
}
implements!(File: Send, Sync, Clone, Debug, PartialEq, Eq, Serialize, DeserializeOwned);

fn format(value: Format) {
    match value {
        Format::Ctt | Format::Ectt | Format::Xml | Format::Xlsx | Format::Project => {}
        _ => {}
    }
}
const _: [Format; 5] = Format::ALL;
const _: fn(Format) -> &'static str = Format::extension;
implements!(Format: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, Serialize, DeserializeOwned);

fn loaded<T>(value: T, warnings: Vec<Problem>) -> Loaded<T> {
    Loaded { value, warnings }
}
implements!(Loaded<()>: Send, Sync, Clone, Debug, PartialEq, Serialize, DeserializeOwned);

fn problem(place: String, message: String) -> Problem {
    Problem { place, message }
}
implements!(Problem: Send, Sync, Clone, Debug, PartialEq, Eq, Serialize, DeserializeOwned, Display);

fn rejected(errors: Vec<Problem>, warnings: Vec<Problem>) -> Rejected {
    Rejected { errors, warnings }
}
implements!(Rejected: Send, Sync, Clone, Debug, PartialEq, Eq, Serialize, DeserializeOwned, From<Problem>, Display, Error);

fn project(
    instance: Arc<Instance>,
    rules: Rules,
    strategy: String,
    seed: Option<u64>,
    budget: Option<Budget>,
    workers: Option<u32>,
    pins: Timetable,
    timetable: Option<Timetable>,
) -> Project {
    Project { instance, rules, strategy, seed, budget, workers, pins, timetable }
}
fn project_new(instance: impl Into<Arc<Instance>>) -> Project {
    Project::new(instance)
}
const _: fn(&Project) -> String = Project::to_json;
const _: fn(&str, &str) -> Result<Loaded<Project>, Rejected> = Project::from_json;
implements!(Project: Send, Sync, Clone, Debug, PartialEq, Serialize, DeserializeOwned);

const _: fn(&Instance, &Timetable) -> String = write_solution;

const _: fn(&Project, &Export) -> Result<Exported, String> = export;

const _: fn(&[File]) -> Result<Loaded<Project>, Rejected> = read_project;

const _: fn(&File, &Instance) -> Result<Loaded<Timetable>, Rejected> = read_timetable;
