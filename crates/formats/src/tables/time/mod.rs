//! Days and times: the week that they make, and what they close.

mod closing;
mod error;
mod grid;
mod half;
mod plan;
mod week;

pub(super) use closing::{Marks, Meaning, marks_of, meaning_of};
pub(super) use error::TimeError;
pub(super) use grid::even_periods;
pub(super) use half::half_of_early_times;
pub(super) use plan::{Fit, Plan, Slots, ask_for_length, between_semicolons, has_end, lacks_an_end};
pub(super) use week::{Implied, read_week, timed};
