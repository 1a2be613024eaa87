//! Version 1 of the project file, which holds a term of the benchmark shape.

mod read;
mod schema;
mod write;

use kicktable_model::{Instance, Period, Rules};
pub(super) use read::read;
pub(super) use write::write;

pub(super) const VERSION: u32 = 1;

/// What a file is taken for if it does not say, as those of the first two releases do not. Nothing
/// that passes has a lecture whose people are unknown.
fn passes_for_benchmark(instance: &Instance, rules: &Rules) -> bool {
    rules.formulation().is_some()
        && instance.week.periods.iter().all(|period| *period == Period::default())
        && instance.courses.iter().all(|course| course.teacher.is_some())
        && instance.curricula_by_course().iter().all(|curricula| !curricula.is_empty())
}
