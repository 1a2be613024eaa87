//! Reads solutions: `course room day period`, one lecture a line.

use std::collections::HashSet;

use kicktable_model::{Problem, limits};
use kicktable_project::reading::{Quoted, Report, Spot, parse_count};
use kicktable_project::text::{course_tokens, fold};

use crate::support::OnUnknown;
use crate::tables::{Carried, SolutionLine, place_lines};

fn parse(line: &str, spot: Spot) -> Option<SolutionLine<'_>> {
    let is_number = |word: &str| word.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit());
    let mut fields: Vec<_> = line.split_whitespace().take(5).collect();
    if fields.len() > 4 {
        // Between tabs, names can keep their spaces.
        fields = line.trim().split('\t').map(str::trim).take(5).collect();
    }
    let [course, room, day, period] = fields[..] else { return None };
    (is_number(day) && is_number(period)).then_some(SolutionLine { spot, course, room, day, period })
}

fn is_header(line: &str) -> bool {
    fold(line) == "courseroomdayperiod"
}

/// Whether a file with these first lines is a solution, and not a table that has four columns.
pub(crate) fn opens(lines: &[&str]) -> bool {
    let fits = |line: &str| parse(line, Spot::Whole).is_some_and(|line| parse_count(line.day).is_ok());
    let mut above = lines.iter().take_while(|line| !fits(line));
    let fitting = lines.iter().filter(|line| fits(line)).count();
    fitting > 0
        && 2 * fitting >= lines.len()
        && above.all(|line| is_header(line) || line.split(['\t', ';', ',']).count() < 3)
}

pub(crate) fn read(
    text: &str,
    problem: &Problem,
    on_unknown: OnUnknown,
    report: &mut Report,
) -> Option<Carried> {
    let lines = text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty() && !is_header(line));
    let count = lines.clone().take(limits::LECTURES + 1).count();
    report.within(Spot::Whole, "lectures", count, limits::LECTURES).then_some(())?;
    let has_lectures = lines.clone().any(|(line, _)| parse(line, Spot::Whole).is_some());
    let (courses, mut lectures) = (HashSet::<_>::from_iter(course_tokens(&problem.term)), Vec::new());
    for (line, number) in lines {
        let spot = Spot::Line(number);
        let names_a_course = || line.split_whitespace().next().is_some_and(|word| courses.contains(word));
        match parse(line, spot) {
            Some(lecture) => lectures.push(lecture),
            None if has_lectures && lectures.is_empty() && !names_a_course() => {
                report.warn(spot, format_args!("skipped: {} is not a lecture", Quoted(line)));
            }
            None => report
                .error(spot, format_args!("expected “course room day period” but found {}", Quoted(line))),
        }
    }
    Some(place_lines(&lectures, problem, on_unknown, report))
}
