//! Reads solutions: `course room day period`, one lecture a line.

use std::collections::HashSet;

use kicktable_timetable::{CourseId, Instance, Lecture, RoomId, Slot, Timetable, limits};

use crate::lookup::Names;
use crate::problem::{Quoted, Report, Spot};
use crate::spelling::fold;
use crate::tokens::{course_tokens, room_tokens};
use crate::values::parse_count;

struct Row<'a> {
    course: &'a str,
    room: &'a str,
    day: &'a str,
    period: &'a str,
}

fn row(line: &str) -> Option<Row<'_>> {
    let is_number = |word: &str| word.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit());
    let mut fields: Vec<_> = line.split_whitespace().take(5).collect();
    if fields.len() > 4 {
        // Between tabs, names can keep their spaces.
        fields = line.trim().split('\t').map(str::trim).take(5).collect();
    }
    let [course, room, day, period] = fields[..] else { return None };
    (is_number(day) && is_number(period)).then_some(Row { course, room, day, period })
}

fn is_header(line: &str) -> bool {
    fold(line) == "courseroomdayperiod"
}

/// Whether a file with these first lines is a solution, and not a table that has four columns.
pub(crate) fn opens(lines: &[&str]) -> bool {
    let fits = |line: &str| row(line).is_some_and(|row| parse_count(row.day).is_ok());
    let mut above = lines.iter().take_while(|line| !fits(line));
    let fitting = lines.iter().filter(|line| fits(line)).count();
    fitting > 0
        && 2 * fitting >= lines.len()
        && above.all(|line| is_header(line) || line.split(['\t', ';', ',']).count() < 3)
}

/// Finds an item by its word in an `.ectt` file or by its full name.
fn lookup<'a>(kind: &'static str, tokens: Vec<String>, full: impl Iterator<Item = &'a String>) -> Names {
    let mut names = Names::new(kind, full.cloned());
    for (position, token) in tokens.into_iter().enumerate() {
        names.insert(token, position);
    }
    names
}

/// Skips, with a warning, what the competition's validator skips.
pub(crate) fn read(text: &str, instance: &Instance, report: &mut Report) -> Option<Timetable> {
    let lines = text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty() && !is_header(line));
    let count = text.lines().filter(|line| !line.trim().is_empty()).take(limits::LECTURES + 1).count();
    if !report.within(Spot::Whole, "lectures", count, limits::LECTURES) {
        return None;
    }
    let courses = lookup("course", course_tokens(instance), instance.courses.iter().map(|c| &c.name));
    let rooms = lookup("room", room_tokens(instance), instance.rooms.iter().map(|r| &r.name));
    let first_row = lines.clone().find(|(line, _)| row(line).is_some()).map_or(0, |(_, number)| number);
    let (mut lectures, mut taken) = (Vec::new(), HashSet::new());
    for (line, number) in lines {
        let spot = Spot::Line(number);
        let Some(row) = row(line) else {
            let names_a_course = line.split_whitespace().next().and_then(|word| courses.get(word)).is_some();
            if number < first_row && !names_a_course {
                report.warn(spot, format_args!("skipped: {} is not a lecture", Quoted(line)));
            } else {
                report.error(
                    spot,
                    format_args!("expected “course room day period” but found {}", Quoted(line)),
                );
            }
            continue;
        };
        let Some(course) = courses.get(row.course).map(CourseId::new) else {
            report.warn(spot, format_args!("skipped: {}", courses.unknown(row.course)));
            continue;
        };
        let Some(room) = rooms.get(row.room).map(RoomId::new) else {
            report.warn(spot, format_args!("skipped: {}", rooms.unknown(row.room)));
            continue;
        };
        let index = |text| parse_count(text).ok().and_then(|index| u8::try_from(index).ok());
        let slot = index(row.day).zip(index(row.period)).map(|(day, period)| Slot { day, period });
        let (day, period) = (Quoted(row.day), Quoted(row.period));
        match slot.filter(|&slot| instance.week.contains(slot)) {
            None => report.warn(spot, format_args!("skipped: day {day}, period {period} is out of range")),
            Some(slot) if taken.insert((course, slot)) => lectures.push(Lecture { course, slot, room }),
            Some(_) => {
                let course = Quoted(row.course);
                report
                    .warn(spot, format_args!("skipped: {course} is repeated on day {day}, period {period}"));
            }
        }
    }
    Some(lectures.into())
}
