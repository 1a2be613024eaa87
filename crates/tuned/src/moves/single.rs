//! Moves of a single lecture. Under Move and Swap it trades places with the one whose room it takes.

use super::dice::Dice;
use crate::state::{Bound, Cell, Shift};
use crate::{Kind, State};

#[inline(always)]
pub(super) fn target(
    state: &State,
    kind: Kind,
    Shift { lecture, course, from, .. }: Shift,
    dice: &mut Dice,
) -> Option<Cell> {
    let (tables, periods) = (&state.tables, &state.tables.course(course).open_periods);
    Some(match kind {
        Kind::Time => Cell { period: dice.pick(periods)?, ..from },
        Kind::Room => {
            let other = dice.roll(tables.rooms.len() - 1) as u16;
            Cell { room: other + u16::from(other >= from.room && tables.rooms.len() > 1), ..from }
        }
        Kind::Swap => Cell { room: state.likely_room(course, dice), ..from },
        Kind::Move => {
            let period = state.quiet_period(course, dice)?;
            Cell {
                period,
                room: tables.home(course, period).unwrap_or_else(|| state.likely_room(course, dice)),
            }
        }
        // Clash.
        _ => {
            let period = dice
                .pick(periods)
                .filter(|&period| period != from.period || state.is_in_bad_room(lecture))?;
            let room = state.best_vacant_room(lecture, period);
            Cell { period, room: room.unwrap_or_else(|| dice.roll(tables.rooms.len()) as u16) }
        }
    })
}

pub(super) fn spell_out(state: &mut State, kind: Kind, lead: Shift, shifts: &mut Vec<Shift>) -> Option<()> {
    shifts.extend([Some(lead), follower(state, kind, lead)?].into_iter().flatten());
    Some(())
}

#[inline(always)]
pub(super) fn delta(state: &mut State, kind: Kind, lead: Shift, bound: Bound) -> Option<i64> {
    match follower(state, kind, lead)? {
        Some(partner) => state.swap_delta([lead, partner], bound),
        None => state.single_delta(lead, bound),
    }
}

#[inline(always)]
fn follower(state: &State, kind: Kind, lead: Shift) -> Option<Option<Shift>> {
    if matches!(kind, Kind::Move | Kind::Swap) { state.partner(lead) } else { Some(None) }
}

impl State {
    /// The shift of the lecture that `lead` displaces, if it displaces just one. The outer `None`
    /// says that this lecture cannot go where `lead` comes from.
    #[inline(always)]
    pub(super) fn partner(&self, lead: Shift) -> Option<Option<Shift>> {
        let Some(lecture) = self.rooms.lone_occupant(&self.tables, lead.to) else { return Some(None) };
        let place = self.grid.place(lecture);
        let can_follow = (lead.from.period == lead.to.period)
            | self.grid.can_enter(&self.tables, place.course, lead.from.period);
        (can_follow & !place.is_pinned).then_some(Some(Shift {
            lecture,
            course: place.course,
            from: lead.to,
            to: lead.from,
        }))
    }
}
