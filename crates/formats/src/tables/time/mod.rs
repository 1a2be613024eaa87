//! Days and times: how people write them, the week that they make, and what they close.

mod closing;
mod grid;
mod half;
mod phrase;
mod plan;
mod week;

pub(super) use closing::{Marks, Meaning, marks_of, meaning_of};
pub(super) use grid::even_periods;
pub(super) use half::{Half, half_of_early_times, is_past_noon};
pub(super) use phrase::{HOUR, MIDNIGHT, Phrase, Span, bare_numbers, clock, is_time};
pub(super) use plan::{Fit, Plan, Slots, ask_for_length, between_semicolons, has_end, lacks_an_end};
pub(super) use week::{Implied, read_week, timed};
