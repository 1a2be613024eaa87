//! The files of FET (Free Timetabling Software), versions 5 to 7, in its official mode.

mod constraints;
mod data;
mod days;
mod hours;
mod locks;
mod timetable;
mod tree;

use kicktable_model::Problem;
use kicktable_project::limits::NAME_CHARS;
use kicktable_project::reading::{Quoted, Report, Spot};
pub(crate) use timetable::{read_timetable, write_timetable};
use tree::Element;

pub(crate) const ROOT: &str = "fet";
pub(crate) const TIMETABLE_ROOT: &str = "Activities_Timetable";

/// The file's term, with its locked activities as pins.
pub(crate) fn read(text: &str, report: &mut Report) -> Option<Problem> {
    let (root, version) = tree::parse(text, report)?;
    check_mode(&root, &version, report)?;
    let mut data = data::read(&root, report)?;
    data.term.not_applied = constraints::read(&root, &mut data, report);
    (!report.has_errors()).then_some(())?;
    let mut term = data.term;
    let pins = locks::take_pins(&mut term);
    term.check_limits(NAME_CHARS)
        .and_then(|()| term.validate())
        .map_err(|fault| report.error(Spot::Whole, fault))
        .ok()?;
    Some(Problem { pins, ..Problem::new(term) })
}

/// FET 5 had no modes but forks, which put their name after the version.
fn check_mode(root: &Element, version: &str, report: &mut Report) -> Option<()> {
    let suffix = version.strip_prefix('5').and_then(|version| Some(version.split_once('-')?.1));
    let fork = suffix.filter(|name| name.starts_with(char::is_alphabetic) && !name.starts_with("snapshot"));
    let mode = root.child("Mode").map(|mode| (mode.spot, &*mode.text));
    match mode.or(fork.map(|fork| (Spot::Whole, fork))) {
        None | Some((_, "Official")) => Some(()),
        Some((spot, mode)) => report.refuse(
            spot,
            format_args!("this file is for FET's mode {}; only the official mode is read", Quoted(mode)),
        ),
    }
}
