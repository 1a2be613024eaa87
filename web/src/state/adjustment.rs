//! A change by hand, in Timetable or in Solve: a move, or a pin.

use kicktable_model::{Placement, Problem, Term, Timetable, Transfer};

use super::Selection;

#[derive(Clone, PartialEq)]
pub(crate) struct Adjustment {
    pub(super) timetable: Option<Timetable>,
    /// Unless they stay as they are.
    pub(super) pins: Option<Timetable>,
    /// What is on show afterwards.
    pub(super) selection: Selection,
}

impl Adjustment {
    /// The lectures that arrive by the first `marked` transfers are then singled out.
    pub(crate) fn moving(
        timetable: &Timetable,
        transfers: &[Transfer],
        marked: usize,
        selection: &Selection,
    ) -> Self {
        let highlighted = transfers.iter().take(marked).map(|transfer| transfer.to).collect();
        Self {
            timetable: Some(timetable.after(transfers)),
            pins: None,
            selection: Selection { highlighted, ..selection.cleared() },
        }
    }

    /// Pins the lectures, or frees them if they all are pinned.
    pub(crate) fn pinning(
        problem: &Problem,
        timetable: Option<&Timetable>,
        lectures: &[Placement],
        selection: Selection,
    ) -> Self {
        Self {
            timetable: timetable.cloned(),
            pins: Some(toggled_pins(&problem.term, &problem.pins, lectures)),
            selection,
        }
    }
}

pub(crate) fn are_pinned(pins: &Timetable, lectures: &[Placement]) -> bool {
    !lectures.is_empty() && lectures.iter().all(|&lecture| pins.holds(lecture))
}

fn toggled_pins(term: &Term, pins: &Timetable, lectures: &[Placement]) -> Timetable {
    let chosen = Timetable::from_iter(lectures.iter().copied());
    let others = pins.placements().iter().filter(|pin| chosen.get(pin.lecture).is_none());
    // A place that a lecture does not fit cannot be its pin.
    let are_freed = are_pinned(pins, lectures);
    let mut pins = Timetable::from_iter(
        lectures.iter().filter(|&&one| !are_freed && term.can_pin(one)).chain(others).copied(),
    );
    pins.drop_surplus();
    pins
}
