//! A curriculum's day is neither too light nor too heavy, unless it is empty.

use super::definition::{Check, Definition, busiest_curriculum};
use crate::wording::{Breach, count, isolated};
use crate::{Instance, Lecture};

pub(super) const DEFINITION: Definition = Definition {
    key: "student_load",
    label: "Daily load",
    help: "Each lecture by which a curriculum's day is too light or too heavy.",
    data: Some("the daily minimum and maximum"),
    can_break,
    check: Check::CurriculumDay(check),
    describe,
};

fn can_break(instance: &Instance) -> bool {
    let (busiest, periods) = (busiest_curriculum(instance), instance.week.periods.len() as u32);
    busiest > 1 && instance.daily_load.is_some_and(|load| load.min > 1 || load.max < busiest.min(periods))
}

fn check(instance: &Instance, day: &[Lecture]) -> i64 {
    let given = day.len() as i64;
    instance.daily_load.map_or(0, |load| (i64::from(load.min) - given).max(given - i64::from(load.max)))
}

fn describe(breach: &Breach) -> String {
    let (instance, given) = (breach.instance, breach.lectures().len());
    let is_light = instance.daily_load.is_some_and(|load| given < load.min as usize);
    let side = if is_light { "below the minimum" } else { "above the maximum" };
    let day = isolated(&instance.week.days[usize::from(breach.first().slot.day)]);
    format!("{} has {} on {day}, {} {side}.", breach.who(), count(given, "lecture"), breach.units())
}
