//! All of a course's lectures go to one room, and swap with those there.

use super::dice::Dice;
use crate::state::{Bound, Cell, Shift};
use crate::{Kind, State};

#[inline(always)]
pub(super) fn target(state: &State, _: Kind, lead: Shift, dice: &mut Dice) -> Option<Cell> {
    Some(Cell { room: state.likely_room(lead.course, dice), ..lead.from })
}

pub(super) fn spell_out(state: &mut State, _: Kind, lead: Shift, shifts: &mut Vec<Shift>) -> Option<()> {
    let others = state.grid.lectures_of(lead.course).filter(|&lecture| lecture != lead.lecture);
    for lecture in std::iter::once(lead.lecture).chain(others) {
        let place = state.grid.place(lecture);
        let shift = state.grid.sending(lecture, Cell { room: lead.to.room, ..place.cell });
        if shift.from != shift.to && !place.is_pinned {
            shifts.push(shift);
            shifts.extend(state.partner(shift)?);
        }
    }
    Some(())
}

#[inline(never)]
pub(super) fn delta(state: &mut State, kind: Kind, lead: Shift, bound: Bound) -> Option<i64> {
    state.with_shifts(|state, shifts| {
        spell_out(state, kind, lead, shifts)?;
        state.rooms_delta(shifts, bound)
    })
}
