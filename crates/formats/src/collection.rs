//! What the collection's formats (`.ctt`, `.ectt` and `.xml`) have in common: they cannot leave
//! out a teacher or the daily load, so stand-ins mark those that are absent.

use kicktable_timetable::{CourseId, DailyLoad, TeacherId};

use crate::builder::Builder;
use crate::problem::{Quoted, Spot};
use crate::values::is_placeholder;

/// Followed by a number, so that other tools see no clash between such courses.
const NO_TEACHER: &str = "NoTeacher_";
const NO_DAILY_LOAD: DailyLoad = DailyLoad { min: 0, max: 999 };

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
    let min = builder.report.count(spot, "daily minimum", min);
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
        builder.instance.courses[course.index()].unavailable.insert(slot);
    }
}
