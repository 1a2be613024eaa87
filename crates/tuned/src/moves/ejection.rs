//! Ejections: a lecture in trouble takes a period, and its rivals there go wherever they fit best.
//!
//! A curriculum that fills the week traps single moves: its one free period is dear to enter, and
//! every other period offers a sideways move. An ejection enters it and clears up in one step.

use super::dice::Dice;
use crate::state::{Bound, Cell, Shift};
use crate::{Kind, State};

const MOST_EJECTED: u16 = 4;

#[inline(always)]
pub(super) fn target(state: &State, _: Kind, lead: Shift, dice: &mut Dice) -> Option<Cell> {
    Some(Cell { period: dice.pick(&state.tables.course(lead.course).open_periods)?, ..lead.from })
}

pub(super) fn spell_out(state: &mut State, _: Kind, lead: Shift, shifts: &mut Vec<Shift>) -> Option<()> {
    let (tables, period) = (&state.tables, lead.to.period);
    if state.clashes.at(tables, lead.course, period).count() > MOST_EJECTED {
        return None;
    }
    shifts.push(lead);
    state.for_each_rival(lead.course, period, |rival| {
        let lecture = state.grid.lecture_at(tables, rival, period);
        shifts.extend(lecture.and_then(|lecture| refuge(state, lecture, lead)));
    });
    let vacated = shifts.get(1).map(|shift| shift.from.room);
    shifts[0].to.room = state.best_vacant_room(lead.lecture, period).or(vacated).unwrap_or(lead.to.room);
    Some(())
}

#[inline(never)]
pub(super) fn delta(state: &mut State, kind: Kind, lead: Shift, bound: Bound) -> Option<i64> {
    state.with_shifts(|state, shifts| {
        spell_out(state, kind, lead, shifts)?;
        state.delta_by_trial(shifts, bound)
    })
}

/// Sends a lecture to the period where it has fewest rivals once `lead` has moved.
fn refuge(state: &State, lecture: u32, lead: Shift) -> Option<Shift> {
    let place = Some(state.grid.place(lecture)).filter(|place| !place.is_pinned)?;
    let open = &state.tables.course(place.course).open_periods;
    // Ties go to the first after a point that varies with the move, so that they do not repeat.
    let (early, late) = open.split_at((lead.lecture as usize + usize::from(lead.from.period)) % open.len());
    let free =
        late.iter().chain(early).filter(|&&period| state.grid.can_enter(&state.tables, place.course, period));
    let &period = free.min_by_key(|&&period| {
        state.clashes.at(&state.tables, place.course, period).count() - u16::from(period == lead.from.period)
    })?;
    let room = state.best_vacant_room(lecture, period);
    let fallback = if period == lead.from.period { lead.from.room } else { place.cell.room };
    Some(state.grid.sending(lecture, Cell { period, room: room.unwrap_or(fallback) }))
}
