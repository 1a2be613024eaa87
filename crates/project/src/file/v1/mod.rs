//! Version 1 of the project file, which holds a term course by course, as the competition does.

mod ids;
mod read;
mod schema;
mod write;

use kicktable_model::{Period, Term, Weights};
pub(super) use read::read;
pub(super) use write::write;

pub(super) const VERSION: u32 = 1;

/// What a file is taken for if it does not say, as those of the first two releases do not. Nothing
/// that passes has a lecture whose people are unknown.
fn passes_for_benchmark(term: &Term, rules: &Weights) -> bool {
    rules.formulation().is_some()
        && term.week.periods.iter().all(|period| *period == Period::default())
        && term
            .lectures
            .iter()
            .chain(&term.untaught)
            .all(|one| !one.teachers.is_empty() && !one.curricula.is_empty())
}
