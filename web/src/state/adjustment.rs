//! A change by hand, in Timetable or in Solve: a move, or a pin.

use kicktable_term::{Booking, Brief, Data, Schedule, Transfer};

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

fn toggled_pins(term: &Data, pins: &Schedule, lectures: &[Booking]) -> Schedule {
    let (chosen, pinned) = (Schedule::from_iter(lectures.iter().copied()), pins.bookings().iter().copied());
    if are_pinned(pins, lectures) {
        return pinned.filter(|pin| chosen.at(pin.lecture, pin.start).is_none()).collect();
    }
    // A lecture of a real term has one pin at most, and a place that it does not fit cannot be one.
    let fits = |lecture: &&Booking| term.can_pin(**lecture);
    let others = pinned.filter(|pin| !term.is_real() || chosen.get(pin.lecture).is_none());
    lectures.iter().filter(fits).copied().chain(others).collect()
}
