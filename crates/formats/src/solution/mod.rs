//! Reads solutions: `course room day period`, one lecture a line.

use std::collections::HashSet;
use std::fmt::Display;

use kicktable_model::{CourseId, Earlier, Instance, Lecture, RoomId, Slot, TimeMap, Timetable, limits};
use kicktable_project::reading::{Names, Quoted, Report, Spot, parse_count};
use kicktable_project::text::{course_tokens, fold, room_tokens};
use kicktable_term::{Data, Schedule};

use crate::tables::place_lines;

struct Row<'a> {
    course: &'a str,
    room: &'a str,
    day: &'a str,
    period: &'a str,
}

impl Row<'_> {
    fn slot(&self) -> Option<Slot> {
        let index = |text| parse_count(text).ok().and_then(|index| u8::try_from(index).ok());
        Some(Slot { day: index(self.day)?, period: index(self.period)? })
    }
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

/// Gathers lectures, and warns of those that the competition's validator would skip.
struct Gatherer<'a> {
    courses: Names,
    rooms: Names,
    report: &'a mut Report,
    intact: Vec<Lecture>,
    roomless: Vec<(CourseId, Slot)>,
    timeless: Vec<CourseId>,
    taken: HashSet<(CourseId, Slot)>,
}

impl<'a> Gatherer<'a> {
    fn new(instance: &Instance, report: &'a mut Report) -> Self {
        let (intact, roomless, timeless, taken) = Default::default();
        let courses = lookup("course", course_tokens(instance), instance.courses.iter().map(|c| &c.name));
        let rooms = lookup("room", room_tokens(instance), instance.rooms.iter().map(|r| &r.name));
        Self { courses, rooms, report, intact, roomless, timeless, taken }
    }

    /// `time` is how the file gives the slot, which is `None` if the week lacks it.
    fn add(&mut self, spot: Spot, (course, room): (&str, &str), slot: Option<Slot>, time: impl Display) {
        let Some(id) = self.courses.get(course).map(CourseId::new) else {
            return self.report.skip(spot, self.courses.unknown(course));
        };
        match (slot, self.rooms.get(room).map(RoomId::new)) {
            (None, _) => {
                self.report.skip(spot, format_args!("{time} is out of range"));
                self.timeless.push(id);
            }
            (Some(slot), None) => {
                self.report.skip(spot, self.rooms.unknown(room));
                self.roomless.push((id, slot));
            }
            (Some(slot), Some(room)) if self.taken.insert((id, slot)) => {
                self.intact.push(Lecture { course: id, slot, room });
            }
            _ => self.report.skip(spot, format_args!("{} is repeated on {time}", Quoted(course))),
        }
    }

    fn finish(mut self) -> Earlier {
        self.roomless.retain(|&time| self.taken.insert(time));
        Earlier { intact: self.intact.into(), roomless: self.roomless, timeless: self.timeless }
    }
}

/// The timetable of another instance, whose items are found by name and whose times by the clock.
pub(crate) fn carry(from: &Instance, timetable: &Timetable, to: &Instance, report: &mut Report) -> Earlier {
    let (courses, rooms) = (course_tokens(from), room_tokens(from));
    let times = TimeMap::between(&from.week, &to.week);
    let mut gatherer = Gatherer::new(to, report);
    for (index, lecture) in timetable.lectures().iter().enumerate() {
        let names = (&*courses[lecture.course.index()], &*rooms[lecture.room.index()]);
        let slot = times.get(lecture.slot);
        gatherer.add(Spot::Entry("timetable", index), names, slot, from.week.slot_label(lecture.slot));
    }
    gatherer.finish()
}

/// As [`read`], for a real term. A long lecture has a line for its start, or one for each of its periods.
pub(crate) fn read_real(text: &str, data: &Data, is_lenient: bool, report: &mut Report) -> Option<Schedule> {
    let lines = text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty() && !is_header(line));
    report.within(Spot::Whole, "lectures", lines.clone().count(), limits::LECTURES).then_some(())?;
    if let Some((line, number)) = lines.clone().find(|(line, _)| row(line).is_none()) {
        return report.refuse(
            Spot::Line(number),
            format_args!("expected “course room day period” but found {}", Quoted(line)),
        );
    }
    let rows = lines.filter_map(|(line, number)| {
        row(line).map(|row| (Spot::Line(number), row.course, row.room, row.slot()))
    });
    Some(place_lines(rows, data, is_lenient, report))
}

pub(crate) fn read(text: &str, instance: &Instance, report: &mut Report) -> Option<Earlier> {
    let lines = text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty() && !is_header(line));
    let count = text.lines().filter(|line| !line.trim().is_empty()).take(limits::LECTURES + 1).count();
    if !report.within(Spot::Whole, "lectures", count, limits::LECTURES) {
        return None;
    }
    let first_row = lines.clone().find(|(line, _)| row(line).is_some()).map_or(0, |(_, number)| number);
    let mut gatherer = Gatherer::new(instance, report);
    for (line, number) in lines {
        let spot = Spot::Line(number);
        let Some(row) = row(line) else {
            let course = line.split_whitespace().next().and_then(|word| gatherer.courses.get(word));
            let (report, line) = (&mut *gatherer.report, Quoted(line));
            if number < first_row && course.is_none() {
                report.warn(spot, format_args!("skipped: {line} is not a lecture"));
            } else {
                report.error(spot, format_args!("expected “course room day period” but found {line}"));
            }
            continue;
        };

        let (day, period) = (Quoted(row.day), Quoted(row.period));
        let slot = row.slot().filter(|&slot| instance.week.contains(slot));
        gatherer.add(spot, (row.course, row.room), slot, format_args!("day {day}, period {period}"));
    }
    Some(gatherer.finish())
}
