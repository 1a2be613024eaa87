//! Tells a text file's format from what it holds.

use kicktable_project::reading::{Report, Spot};

use crate::{ctt, fet, solution};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum TextFormat {
    Ctt,
    Xml,
    Fet,
    FetTimetable,
    Project,
    Solution,
    Table,
}

pub(crate) fn detect(text: &str) -> TextFormat {
    let text = text.trim_start();
    let opening = text.lines().map(str::trim).filter(|line| !line.is_empty()).take(30);
    let opening: Vec<_> = opening.map(|line| &line[..line.floor_char_boundary(1000)]).collect();
    // A course's name may begin with a bracket, so solutions are ruled out before XML and JSON.
    if root(text) == fet::ROOT {
        TextFormat::Fet
    } else if root(text) == fet::TIMETABLE_ROOT {
        TextFormat::FetTimetable
    } else if is_a_project_within(text) {
        TextFormat::Project
    } else if ctt::opens(&opening) {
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

/// The name of the first element, if the text may be XML.
fn root(text: &str) -> &str {
    let mut tags = text.strip_prefix('<').unwrap_or_default().split('<');
    let tag = tags.find(|tag| !tag.starts_with(['?', '!'])).unwrap_or_default();
    tag.split(['>', '/', ' ', '\t', '\n']).next().unwrap_or_default()
}

/// Whether it is a project, whatever has become of its beginning.
fn is_a_project_within(text: &str) -> bool {
    text.trim_end().ends_with('}')
        && ["\"kicktable-project\"", "\"courses\":"].iter().any(|mark| text.contains(mark))
}

/// Gives `None`, and an error that names it, for a known format that Kicktable does not read.
pub(crate) fn refuse_foreign(text: &str, report: &mut Report) -> Option<()> {
    foreign(text.trim_start()).map_or(Some(()), |format| {
        report.refuse(
            Spot::Whole,
            format_args!("this format looks like {format}, which Kicktable does not read"),
        )
    })
}

fn foreign(text: &str) -> Option<&'static str> {
    let head = &text[..text.floor_char_boundary(4000)];
    let lines = Vec::from_iter(head.lines().filter(|line| !line.trim().is_empty()).take(3));
    let numbers = |line: &str| {
        line.split_whitespace().try_fold(0, |count, word| word.parse::<u32>().ok().map(|_| count + 1))
    };
    let root = root(text).to_lowercase();
    let is_planners_json = || {
        text.starts_with('{')
            && !text.contains("\"kicktable-project\"")
            && ["timeslotList", "lessonList", "lectureList", "timeslots"]
                .iter()
                .any(|key| text.contains(&format!("\"{key}\"")))
    };
    if head.starts_with("[Exams:") {
        Some("that of ITC-2007's examination track")
    } else if lines.iter().map(|line| numbers(line)).eq([Some(4), Some(1), Some(1)]) {
        Some("that of ITC-2002, or of ITC-2007's post-enrolment track")
    } else if ["courseschedule", "examination", "org.optaplanner"].iter().any(|name| root.starts_with(name))
        || is_planners_json()
    {
        Some("OptaPlanner's")
    } else if root.starts_with("document") && head.to_lowercase().contains("untis")
        || !lines.is_empty() && lines.iter().all(|line| is_from_untis(line))
    {
        Some("Untis's")
    } else {
        None
    }
}

/// Its timetables have a number, four quoted names, a day and a period. Its lessons have four numbers first.
fn is_from_untis(line: &str) -> bool {
    let kind = |field: &str| match field {
        "" => '-',
        _ if field.starts_with('"') => 'q',
        _ if field.parse::<u32>().is_ok() => '0',
        _ => '?',
    };
    let shape = String::from_iter(line.trim().split([',', ';']).map(kind));
    let fits = |pattern: &str| {
        shape.len() > pattern.len()
            && shape
                .chars()
                .zip(pattern.chars())
                .all(|(own, meant)| own == meant || own == '-' && meant == 'q')
    };
    fits("0qqqq00") && shape.ends_with('-') || fits("0000qqq") && shape.len() > 30
}
