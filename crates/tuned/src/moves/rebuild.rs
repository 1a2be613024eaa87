//! Destroy and repair: a lecture takes another period, and a few related ones are lifted and put back
//! one by one, each where it then costs least.

use kicktable_model::Transfer;
use kicktable_search::Score;

use super::Move;
pub(super) use super::kempe::target;
use crate::state::{Bound, Cell, Shift};
use crate::{Kind, State};

/// The lead among them. With more, a greedy repair seldom matches what was there.
const MOST_LIFTED: usize = 5;

pub(super) fn spell_out(state: &mut State, _: Kind, lead: Shift, shifts: &mut Vec<Shift>) -> Option<()> {
    state.rebuild(lead, shifts);
    shifts.retain(|shift| shift.from != shift.to);
    Some(())
}

#[inline(never)]
pub(super) fn delta(state: &mut State, kind: Kind, lead: Shift, bound: Bound) -> Option<i64> {
    state.with_shifts(|state, shifts| {
        spell_out(state, kind, lead, shifts)?;
        state.delta_by_trial(shifts, bound)
    })
}

impl State {
    /// All that a Rebuild move would lift, in the order in which it would go back, those that return to
    /// their own place too.
    pub fn rebuilding(&mut self, step: Move) -> Vec<Transfer> {
        let mut shifts = Vec::new();
        self.rebuild(step.lead, &mut shifts);
        shifts.iter().map(|shift| self.transfer(shift)).collect()
    }

    fn rebuild(&mut self, lead: Shift, shifts: &mut Vec<Shift>) {
        self.list_related(lead, shifts);
        shifts.iter().for_each(|shift| self.lift(shift.lecture, shift.from));
        for shift in shifts.iter_mut() {
            shift.to = if shift.lecture == lead.lecture {
                self.cell_in(shift.lecture, lead.to.period)
            } else {
                self.cheapest_cell(shift.lecture, lead)
            };
            self.put(shift.lecture, shift.to);
        }
        shifts.iter().for_each(|shift| self.lift(shift.lecture, shift.to));
        shifts.iter().for_each(|shift| self.put(shift.lecture, shift.from));
    }

    /// The lead, those in its way, and those with its people next to where it goes and where it was.
    fn list_related(&self, lead: Shift, shifts: &mut Vec<Shift>) {
        let mut add = |lecture: u32| {
            let place = self.grid.place(lecture);
            let is_new = shifts.iter().all(|shift| shift.course != place.course);
            if is_new && !place.is_pinned && shifts.len() < MOST_LIFTED {
                shifts.push(self.grid.sending(lecture, place.cell));
            }
        };
        let add_rivals = |period: u16, add: &mut dyn FnMut(u32)| {
            self.for_each_rival(lead.course, period, |rival| {
                self.grid.lecture_at(&self.tables, rival, period).into_iter().for_each(&mut *add);
            });
        };
        add(lead.lecture);
        add_rivals(lead.to.period, &mut add);
        self.rooms.lone_occupant(&self.tables, lead.to).into_iter().for_each(&mut add);
        for period in [lead.from, lead.to].into_iter().flat_map(|cell| self.tables.neighbours(cell.period)) {
            add_rivals(period, &mut add);
        }
    }

    /// Of equals its own, or else the first after a point that varies with the move.
    fn cheapest_cell(&mut self, lecture: u32, lead: Shift) -> Cell {
        let place = self.grid.place(lecture);
        let mut best: (Score, Cell) = (self.price(lecture, place.cell), place.cell);
        let count = self.tables.course(place.course).open_periods.len();
        let first = (lead.lecture as usize + usize::from(lead.to.period)) % count;
        for position in (first..count).chain(0..first) {
            let period = self.tables.course(place.course).open_periods[position];
            let rivals = self.clashes.at(&self.tables, place.course, period).count();
            let is_free =
                period == place.cell.period || self.grid.can_enter(&self.tables, place.course, period);
            if is_free && i64::from(rivals) <= best.0.violations {
                let cell = self.cell_in(lecture, period);
                let price = self.price(lecture, cell);
                if price < best.0 {
                    best = (price, cell);
                }
            }
        }
        best.1
    }

    /// In the best vacant room, or else in its own.
    fn cell_in(&self, lecture: u32, period: u16) -> Cell {
        let room = self.best_room(lecture, period, self.rooms.vacant.row(period.into()));
        Cell { period, room: room.unwrap_or(self.grid.place(lecture).cell.room) }
    }
}
