//! What the collection's formats (`.ctt`, `.ectt` and `.xml`) have in common: they cannot leave
//! out a teacher or the daily load, so stand-ins mark those that are absent.

use std::collections::HashSet;

use kicktable_model::{CourseId, DailyLoad, Outline, TeacherId, Term, Week, limits};
use kicktable_project::reading::{Builder, Quoted, Report, Spot, check_week};
use kicktable_project::text::is_placeholder;

use crate::support::notes::Notes;

/// Followed by a number, so that other tools see no clash between such courses.
const NO_TEACHER: &str = "NoTeacher_";
pub(crate) const NO_DAILY_LOAD: DailyLoad = DailyLoad { min: 0, max: 999 };

/// After an error the largest week stands in, so that the other errors still show.
pub(crate) fn week(report: &mut Report, days: Option<(Spot, usize)>, periods: Option<(Spot, usize)>) -> Week {
    match days.zip(periods).filter(|&(days, periods)| check_week(report, days, periods)) {
        Some(((_, days), (_, periods))) => Week::numbered(days, periods),
        None => Week::numbered(limits::DAYS, limits::PERIODS_PER_DAY),
    }
}

pub(crate) fn read_teacher(builder: &mut Builder, spot: Spot, name: &str) -> Option<TeacherId> {
    if name.trim().is_empty() || name.strip_prefix(NO_TEACHER).is_some_and(|rest| rest.parse::<u32>().is_ok())
    {
        return None;
    }
    // These formats define a clash by the name alone, and costs must agree with other tools'.
    if builder.teachers.names.get(name).is_none() && is_placeholder(name) {
        let name = Quoted(name);
        let message = format_args!(
            "{name} looks like a placeholder, but in this format it is one teacher whose courses clash"
        );
        builder.report.warn(spot, message);
    }
    builder.teacher_or_new(spot, name)
}

pub(crate) fn read_daily_load(builder: &mut Builder, spot: Spot, min: &str, max: &str) {
    // Some of the collection's files say so that there is no minimum.
    let min = builder.report.count(spot, "daily minimum", if min == "-1" { "0" } else { min });
    if let (Some(min), Some(max)) = (min, builder.report.count(spot, "daily maximum", max))
        && (DailyLoad { min, max }) != NO_DAILY_LOAD
    {
        builder.set_daily_load(spot, min, max);
    }
}

pub(crate) fn read_closed_slot(
    builder: &mut Builder,
    spot: Spot,
    course: Option<CourseId>,
    day: &str,
    period: &str,
) {
    let day = builder.report.count(spot, "day", day);
    if let (Some(day), Some(period)) = (day, builder.report.count(spot, "period", period))
        && let (Some(slot), Some(course)) = (builder.slot(spot, day, period), course)
    {
        builder.term.courses[course.index()].closed.insert(slot);
    }
}

/// A course's teacher, given what the file calls the teachers.
pub(crate) fn teacher_of(course: CourseId, outline: Outline, teachers: &[String]) -> String {
    match outline.teacher {
        Some(teacher) => teachers[teacher.index()].clone(),
        None => format!("{NO_TEACHER}{}", course.index() + 1),
    }
}

/// Notes what none of these formats can hold.
pub(crate) fn note_losses(term: &Term, outlines: &[Outline], notes: &mut Notes) {
    let (week, teaching) =
        (&term.week, HashSet::<_>::from_iter(outlines.iter().filter_map(|one| one.teacher)));
    notes.drops("the names of the days", week.days != Week::numbered(week.days.len(), 0).days);
    notes.drops(
        "the clock times of the periods",
        week.periods.iter().any(|one| one.start.or(one.end).is_some()),
    );
    notes.drops("the teachers who have no course", teaching.len() < term.teachers.len());
    if term.teachers.iter().any(|teacher| !teacher.closed.is_empty()) {
        notes.add("Writes each teacher's unavailability as that of their courses.");
    }
    if outlines.iter().any(|course| course.teacher.is_none()) {
        notes.add(format!(
            "Gives each course that has no teacher a stand-in of its own, “{NO_TEACHER}” and a number."
        ));
    }
}
