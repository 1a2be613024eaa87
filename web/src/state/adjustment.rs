//! A change by hand, in Timetable or in Solve: a move, or a pin.

use kicktable_model::{Booking, Brief, Schedule, Term, Transfer};

use super::Sight;

#[derive(Clone, PartialEq)]
pub(crate) struct Adjustment {
    pub(super) timetable: Option<Schedule>,
    /// Unless they stay as they are.
    pub(super) pins: Option<Schedule>,
    /// What is on show afterwards.
    pub(super) sight: Sight,
}

impl Adjustment {
    /// The lectures that arrive by the first `marked` transfers are then singled out.
    pub(crate) fn moving(timetable: &Schedule, transfers: &[Transfer], marked: usize, sight: &Sight) -> Self {
        let highlighted = transfers.iter().take(marked).map(|transfer| transfer.to).collect();
        Self {
            timetable: Some(timetable.after(transfers)),
            pins: None,
            sight: Sight { highlighted, ..sight.cleared() },
        }
    }

    /// Pins the lectures, or frees them if they all are pinned.
    pub(crate) fn pinning(
        brief: &Brief,
        timetable: Option<&Schedule>,
        lectures: &[Booking],
        sight: Sight,
    ) -> Self {
        Self {
            timetable: timetable.cloned(),
            pins: Some(toggled_pins(&brief.data, &brief.pins, lectures)),
            sight,
        }
    }
}

pub(crate) fn are_pinned(pins: &Schedule, lectures: &[Booking]) -> bool {
    !lectures.is_empty() && lectures.iter().all(|&lecture| pins.holds(lecture))
}

fn toggled_pins(term: &Term, pins: &Schedule, lectures: &[Booking]) -> Schedule {
    let chosen = Schedule::from_iter(lectures.iter().copied());
    let others = pins.bookings().iter().filter(|pin| chosen.get(pin.lecture).is_none());
    // A place that a lecture does not fit cannot be its pin.
    let are_freed = are_pinned(pins, lectures);
    let mut pins = Schedule::from_iter(
        lectures.iter().filter(|&&one| !are_freed && term.can_pin(one)).chain(others).copied(),
    );
    pins.drop_surplus();
    pins
}
