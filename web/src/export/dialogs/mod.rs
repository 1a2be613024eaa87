//! The hand-outs that need the user's choices first.

mod audience;
mod calendar;
mod holidays;
mod print;
mod time_zone;

pub(super) use calendar::CalendarDialog;
pub(super) use print::PrintDialog;
