//! Moves that swap with the lecture whose room they take.

use crate::State;
use crate::state::{Bound, Cell, Shift};

impl State {
    /// The shift of the lecture that `lead` displaces, if it displaces just one. The outer `None`
    /// says that this lecture cannot go where `lead` comes from.
    #[inline(always)]
    pub(crate) fn partner(&self, lead: Shift) -> Option<Option<Shift>> {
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

    /// Sends every lecture of the lead's course to the lead's new room.
    pub(super) fn gather_course(&self, lead: Shift, shifts: &mut Vec<Shift>) -> Option<()> {
        let others = self.grid.lectures_of(lead.course).filter(|&lecture| lecture != lead.lecture);
        for lecture in std::iter::once(lead.lecture).chain(others) {
            let place = self.grid.place(lecture);
            let shift = self.grid.sending(lecture, Cell { room: lead.to.room, ..place.cell });
            if shift.from != shift.to && !place.is_pinned {
                shifts.push(shift);
                shifts.extend(self.partner(shift)?);
            }
        }
        Some(())
    }

    #[inline(never)]
    pub(super) fn whole_delta(&mut self, lead: Shift, bound: Bound) -> Option<i64> {
        self.with_shifts(|state, shifts| {
            state.gather_course(lead, shifts)?;
            state.rooms_delta(shifts, bound)
        })
    }
}
