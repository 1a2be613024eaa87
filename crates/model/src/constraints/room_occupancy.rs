//! A room holds one lecture at a time.

use super::definition::{Check, Definition, PeriodCheck, when_at_once};
use crate::wording::Breach;
use crate::{Instance, Rules};

pub(super) const DEFINITION: Definition = Definition {
    key: "room_occupancy",
    label: "Double-booked rooms",
    help: "Each lecture in a room that is already taken.",
    data: None,
    can_break: |_| true,
    check: Check::Periods(check),
    describe,
};

fn check(_: &Instance, _: &Rules) -> PeriodCheck {
    Box::new(|period, report| {
        for room in period.chunk_by(|a, b| a.room == b.room) {
            report(room.len() as i64 - 1, room);
        }
    })
}

fn describe(breach: &Breach) -> String {
    format!("{} are in {} together on {}.", breach.courses(), breach.room(), when_at_once(breach))
}
