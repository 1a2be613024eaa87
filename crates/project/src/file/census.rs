//! Counts the items of a project file without keeping them, so that one past a limit is refused
//! before it takes memory.

use kicktable_model::limits;
use serde::Deserialize;
use serde::de::IgnoredAny;

use super::{v1, v2};
use crate::reading::{PLACES, Report, Spot};

/// Its items have no size, so it holds only its length.
type Counted = Vec<IgnoredAny>;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Lists {
    version: u32,
    days: Counted,
    periods: Counted,
    teachers: Counted,
    rooms: Counted,
    courses: Counted,
    curricula: Counted,
    lectures: Counted,
    rules: Counted,
    pins: Counted,
    timetable: Option<Counted>,
}

#[derive(Deserialize)]
struct Curricula {
    curricula: Vec<Curriculum>,
}

#[derive(Deserialize)]
struct Curriculum {
    courses: Counted,
}

/// Gives `None` past a limit. A file that cannot be counted passes, for the reader to say why.
pub(super) fn check(text: &str, report: &mut Report) -> Option<()> {
    let Some(lists) = serde_json::from_str(text)
        .ok()
        .filter(|lists: &Lists| [v1::VERSION, v2::VERSION].contains(&lists.version))
    else {
        return Some(());
    };
    let mut fits = true;
    for (what, items, limit) in [
        ("days", &lists.days, limits::DAYS),
        ("periods a day", &lists.periods, limits::PERIODS_PER_DAY),
        ("teachers", &lists.teachers, limits::TEACHERS),
        ("rooms", &lists.rooms, limits::ROOMS),
        ("courses", &lists.courses, limits::COURSES),
        ("curricula", &lists.curricula, limits::CURRICULA),
        ("lectures", &lists.lectures, limits::GENERAL_LECTURES),
        ("rules", &lists.rules, limits::RULES),
        ("pins", &lists.pins, limits::LECTURES),
        ("lectures", &lists.timetable.unwrap_or_default(), limits::LECTURES),
    ] {
        fits &= report.within(Spot::Whole, what, items.len(), limit);
    }
    fits.then_some(())?;
    let curricula = serde_json::from_str(text).map_or_else(|_| Vec::new(), |file: Curricula| file.curricula);
    let places = curricula.iter().map(|curriculum| curriculum.courses.len()).sum();
    report.within(Spot::Whole, PLACES, places, limits::MEMBERSHIPS).then_some(())
}
