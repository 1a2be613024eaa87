//! Ejections: a lecture in trouble takes a period, and its rivals there go wherever they fit best.
//!
//! A curriculum that fills the week traps single moves: its one free period is dear to enter, and
//! every other period offers a sideways move. An ejection enters it and clears up in one step.

use crate::State;
use crate::state::{Bound, Cell, Shift};

const MOST_EJECTED: u16 = 4;

impl State {
    pub(super) fn eject(&self, lead: Shift, shifts: &mut Vec<Shift>) -> Option<()> {
        let (tables, period) = (&self.tables, lead.to.period);
        if self.clashes.at(tables, lead.course, period).count() > MOST_EJECTED {
            return None;
        }
        shifts.push(lead);
        self.for_each_rival(lead.course, period, |rival| {
            let lecture = self.grid.lecture_at(tables, rival, period);
            shifts.extend(lecture.and_then(|lecture| self.refuge(lecture, lead)));
        });
        let vacated = shifts.get(1).map(|shift| shift.from.room);
        shifts[0].to.room = self.best_vacant_room(lead.lecture, period).or(vacated).unwrap_or(lead.to.room);
        Some(())
    }

    #[inline(never)]
    pub(super) fn eject_delta(&mut self, lead: Shift, bound: Bound) -> Option<i64> {
        self.with_shifts(|state, shifts| {
            state.eject(lead, shifts)?;
            state.delta_by_trial(shifts, bound)
        })
    }

    /// Sends a lecture to the period where it has fewest rivals once `lead` has moved.
    fn refuge(&self, lecture: u32, lead: Shift) -> Option<Shift> {
        let place = Some(self.grid.place(lecture)).filter(|place| !place.is_pinned)?;
        let open = &self.tables.course(place.course).open_periods;
        // Ties go to the first after a point that varies with the move, so that they do not repeat.
        let (early, late) =
            open.split_at((lead.lecture as usize + usize::from(lead.from.period)) % open.len());
        let free = late
            .iter()
            .chain(early)
            .filter(|&&period| self.grid.can_enter(&self.tables, place.course, period));
        let &period = free.min_by_key(|&&period| {
            self.clashes.at(&self.tables, place.course, period).count()
                - u16::from(period == lead.from.period)
        })?;
        let room = self.best_vacant_room(lecture, period);
        let fallback = if period == lead.from.period { lead.from.room } else { place.cell.room };
        Some(self.grid.sending(lecture, Cell { period, room: room.unwrap_or(fallback) }))
    }
}
