//! The files of FET (Free Timetabling Software), versions 5 to 7, in its official mode.
//!
//! This crate serves Kicktable's own crates.

mod constraints;
mod data;
mod names;
mod timetable;
mod tree;

use kicktable_project::reading::{Quoted, Report, Spot};
use kicktable_project::{File, Loaded, Rejected};
use kicktable_term::Term;
pub use timetable::{read_timetable, write_timetable};
use tree::Element;

/// A FET file as a term.
#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    pub term: Term,
    /// What the file asks for and the term lacks. No verdict on the term covers these.
    pub not_applied: Vec<String>,
    /// The keys of the activities that are switched off.
    inactive: Vec<u32>,
}

/// Whether a file that begins with these bytes is one of FET's.
pub fn opens(bytes: &[u8]) -> bool {
    let mut tags = bytes[..bytes.len().min(4096)].split(|&byte| byte == b'<').skip(1);
    let root = tags.find(|tag| !tag.starts_with(b"?") && !tag.starts_with(b"!"));
    root.and_then(|tag| tag.strip_prefix(b"fet")?.first()).is_some_and(|next| b"> \t\r\n".contains(next))
}

pub fn read(file: &File) -> Result<Loaded<Import>, Rejected> {
    let mut report = Report::default();
    let import = tree::parse(file, "fet", &mut report).and_then(|root| {
        check_mode(&root, &mut report)?;
        let mut data = data::read(&root, &mut report)?;
        let not_applied = constraints::read(&root, &mut data, &mut report);
        Some(Import { term: data.term, not_applied, inactive: data.inactive })
    });
    report.finish(import)
}

/// FET 5 had no modes but forks, which put their name after the version.
fn check_mode(root: &Element, report: &mut Report) -> Option<()> {
    let suffix = root.version.strip_prefix('5').and_then(|version| Some(version.split_once('-')?.1));
    let fork = suffix.filter(|name| name.starts_with(char::is_alphabetic) && !name.starts_with("snapshot"));
    let mode = root.child("Mode").map(|mode| (mode.spot(), &*mode.text));
    match mode.or(fork.map(|fork| (Spot::Whole, fork))) {
        None | Some((_, "Official")) => Some(()),
        Some((spot, mode)) => report.refuse(
            spot,
            format_args!("this file is for FET's mode {}; only the official mode is read", Quoted(mode)),
        ),
    }
}
