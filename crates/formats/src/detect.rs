//! Tells a text file's format from what it holds.

use crate::{ctt, solution};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum TextFormat {
    Ctt,
    Xml,
    Project,
    Solution,
    Table,
}

pub(crate) fn detect(text: &str) -> TextFormat {
    let text = text.trim_start();
    let opening = text.lines().map(str::trim).filter(|line| !line.is_empty()).take(30);
    let opening: Vec<_> = opening.map(|line| &line[..line.floor_char_boundary(1000)]).collect();
    // A course's name may begin with a bracket, so solutions are ruled out before XML and JSON.
    if ctt::opens(&opening) {
        TextFormat::Ctt
    } else if solution::opens(&opening) {
        TextFormat::Solution
    } else if text.starts_with('<') {
        TextFormat::Xml
    } else if text.starts_with(['{', '[']) {
        TextFormat::Project
    } else {
        TextFormat::Table
    }
}
