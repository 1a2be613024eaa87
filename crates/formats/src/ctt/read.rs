//! Reads the rows of a `.ctt` or `.ectt` file.

use kicktable_model::{Course, Term, Week, limits};
use kicktable_project::reading::{Builder, Quoted, Report, Spot, parse_count};

use super::outline::{Key, Outline, Section};
use crate::support::collection::{read_closed_slot, read_daily_load, read_teacher, week};

const COURSE_COLUMNS: [&str; 6] =
    ["name", "teacher", "lectures", "minimum days", "students", "double lectures"];
const WITHOUT_DAYS: [&str; 4] = ["name", "teacher", "lectures", "students"];
const ROOM_COLUMNS: [&str; 3] = ["name", "capacity", "building"];

pub(crate) fn read(text: &str, fallback_name: &str, report: &mut Report) -> Option<Term> {
    let outline = Outline::of(text, report)?;
    check_row_counts(&outline, report);
    let week = read_week(&outline, report);
    let name = outline.field(Key::Name).map_or(fallback_name, |(_, name)| name);
    let mut builder = Builder::new(report, name, week);
    if let Some((spot, load)) = outline.field(Key::DailyLoad)
        && let Some([min, max]) = columns(builder.report, spot, load, &["daily minimum", "daily maximum"])
    {
        read_daily_load(&mut builder, spot, min, max);
    }
    read_courses(&outline, &mut builder);
    builder.check_lectures()?;
    read_rooms(&outline, &mut builder);
    for (spot, line) in outline.rows(Section::Curricula) {
        read_curriculum(&mut builder, spot, line);
    }
    read_constraints(&outline, &mut builder);
    builder.finish_import()
}

fn read_week(outline: &Outline, report: &mut Report) -> Week {
    let mut size = |key, keyword: &str| match outline.field(key) {
        Some((spot, value)) => Some((spot, report.count(spot, keyword, value)? as usize)),
        None => report.refuse(Spot::Whole, format_args!("the header has no “{keyword}:” line")),
    };
    let (days, periods) = (size(Key::Days, "Days"), size(Key::Periods, "Periods_per_day"));
    week(report, days, periods)
}

fn check_row_counts(outline: &Outline, report: &mut Report) {
    for &(key, spot, stated) in &outline.fields {
        if let Key::Rows(section) = key
            && let found = outline.row_count(section)
            && parse_count(stated) != Ok(found as u32)
            && stated.parse() != Ok(found)
        {
            let (stated, noun) = (Quoted(stated), section.noun());
            report.warn(
                spot,
                format_args!("the header says {stated} {noun} but the file has {found}; the rows count"),
            );
        }
    }
}

/// The words of a row that has one for each of `names`, padded with empty ones up to `N`.
fn columns<'a, const N: usize>(
    report: &mut Report,
    spot: Spot,
    line: &'a str,
    names: &[&str],
) -> Option<[&'a str; N]> {
    let (found, expected) = (width(line), names.len());
    if found != expected {
        let fault = if found < expected { "a column is missing" } else { "there is a column too many" };
        let (line, names) = (Quoted(line), std::fmt::from_fn(|f| f.write_str(&names.join(", "))));
        return report.refuse(spot, format_args!("{fault} in {line}: expected {names}"));
    }
    let mut words = line.split_whitespace();
    Some(std::array::from_fn(|_| words.next().unwrap_or("")))
}

fn width(line: &str) -> usize {
    line.split_whitespace().take(COURSE_COLUMNS.len() + 1).count()
}

fn first_word(line: &str) -> &str {
    line.split_whitespace().next().unwrap_or("")
}

fn is_extended(outline: &Outline) -> bool {
    [Key::DailyLoad, Key::Rows(Section::RoomConstraints)].iter().any(|&key| outline.field(key).is_some())
}

/// The columns that all rows of a section must have: a row that lacks one is ambiguous. The last
/// of `all` belongs to `.ectt` alone.
fn layout<'a>(outline: &Outline, section: Section, all: &'a [&'a str], report: &mut Report) -> &'a [&'a str] {
    let rows = || outline.rows(section).map(|(_, line)| line);
    let full = rows().filter(|line| width(line) == all.len()).count();
    let (last, plain) = (all[all.len() - 1], &all[..all.len() - 1]);
    if !is_extended(outline) {
        return if 2 * full > outline.row_count(section) { all } else { plain };
    }
    // If every row ends in a small number, that is the last column and another one is missing.
    let ends_small = |line: &str| {
        width(line) == plain.len() && line.split_whitespace().last().is_some_and(|word| word.len() == 1)
    };
    if full > 0 || rows().all(ends_small) {
        return all;
    }
    report.warn(Spot::Whole, format_args!("the {} have no “{last}” column", section.noun()));
    plain
}

fn read_courses(outline: &Outline, builder: &mut Builder) {
    // If every row lacks a column, it is the one that a file can do without.
    let is_short = |(_, line): (Spot, &str)| {
        width(line) == WITHOUT_DAYS.len()
            && line.split_whitespace().nth(1).is_some_and(|teacher| parse_count(teacher).is_err())
    };
    let lacks_days = outline.row_count(Section::Courses) > 1 && outline.rows(Section::Courses).all(is_short);
    let names = if lacks_days {
        builder
            .report
            .warn(Spot::Whole, "the courses have four columns, so they are taken to have no minimum days");
        &WITHOUT_DAYS
    } else {
        layout(outline, Section::Courses, &COURSE_COLUMNS, builder.report)
    };
    for (spot, line) in outline.rows(Section::Courses) {
        // A course with a bad row is added too, so that each mention of it is not another error.
        let mut course = Course { name: first_word(line).to_owned(), ..Course::default() };
        let mut teaching = kicktable_model::Outline::default();
        if let Some([_, teacher, lectures, min_days, students, double]) =
            columns(builder.report, spot, line, names)
        {
            let (min_days, students) = if lacks_days { ("1", min_days) } else { (min_days, students) };
            teaching.teacher = read_teacher(builder, spot, teacher);
            teaching.lectures = builder.report.count(spot, "lectures", lectures).unwrap_or(0);
            course.min_days = builder.report.count(spot, "minimum days", min_days).unwrap_or(0);
            teaching.students = builder.report.count(spot, "students", students).unwrap_or(0);
            course.double_lectures = builder.report.flag(spot, "double lectures", double);
        }
        builder.add_course(spot, course, teaching);
    }
}

fn read_rooms(outline: &Outline, builder: &mut Builder) {
    let names = layout(outline, Section::Rooms, &ROOM_COLUMNS, builder.report);
    for (spot, line) in outline.rows(Section::Rooms) {
        let fields =
            if width(line) == 1 { Some([""; 3]) } else { columns(builder.report, spot, line, names) };
        let [_, seats, building] = fields.unwrap_or(["", "0", ""]);
        builder.add_room_from_text(spot, first_word(line), (spot, seats), building);
    }
}

fn read_curriculum(builder: &mut Builder, spot: Spot, line: &str) {
    let name = Quoted(first_word(line));
    let curriculum = builder.add_curriculum(spot, name.0);
    let mut words = line.split_whitespace().skip(1).peekable();
    let after_second = words.clone().skip(1).take(2 * limits::COURSES).count();
    if !builder.report.within(spot, "courses in the curriculum", after_second, limits::COURSES) {
        return;
    }
    let second = words.peek().copied().unwrap_or("");
    match parse_count(second) {
        Ok(count) if count as usize == after_second => drop(words.next()),
        Ok(count) if builder.courses.names.get(second).is_some() => {
            let message = format_args!(
                "{count} could be a wrong count or a course of {name}; put the right count first"
            );
            builder.report.error(spot, message);
        }
        Ok(count) => {
            words.next();
            let message = format_args!(
                "curriculum {name} counts {count} courses but lists {after_second}; the list counts"
            );
            builder.report.warn(spot, message);
        }
        Err(_) => builder.report.warn(spot, format_args!("curriculum {name} has no count of its courses")),
    }
    for course in words {
        builder.enrol_named(spot, curriculum, course);
    }
}

fn read_constraints(outline: &Outline, builder: &mut Builder) {
    for (spot, line) in outline.rows(Section::Unavailability) {
        let Some([course, day, period]) = columns(builder.report, spot, line, &["course", "day", "period"])
        else {
            continue;
        };
        let course = builder.course(spot, course);
        read_closed_slot(builder, spot, course, day, period);
    }
    for (spot, line) in outline.rows(Section::RoomConstraints) {
        if let Some([course, room]) = columns(builder.report, spot, line, &["course", "room"]) {
            let course = builder.course(spot, course);
            builder.mark_unsuitable(spot, course, room);
        }
    }
}
