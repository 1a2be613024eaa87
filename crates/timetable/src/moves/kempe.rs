//! Kempe chains: a lecture crosses to another period, those that it would clash with there cross
//! back, and so on. A chain never adds a conflict.

use crate::State;
use crate::bits::for_each_one;
use crate::state::{Bound, Cell, Shift};

/// Longer chains are rarely accepted, and are slow to cost.
const LONGEST_CHAIN: usize = 12;

pub(super) struct Chain {
    shifts: [Shift; LONGEST_CHAIN],
    length: usize,
}

impl Chain {
    #[inline(always)]
    pub(super) fn new(lead: Shift) -> Self {
        Self { shifts: [lead; LONGEST_CHAIN], length: 1 }
    }

    #[inline(always)]
    pub(super) fn shifts(&mut self) -> &mut [Shift] {
        &mut self.shifts[..self.length]
    }
}

impl State {
    /// Adds all that the lead takes along. With `keeps_rooms`, that includes a lecture whose room
    /// is needed. Every shift keeps its room for now.
    #[inline(always)]
    pub(super) fn grow_chain(&self, chain: &mut Chain, keeps_rooms: bool) -> Option<()> {
        let mut done = 0;
        while done < chain.length {
            let Shift { course, from, to, .. } = chain.shifts[done];
            let mut rivals = self.clashes.at(&self.tables, course, to.period);
            // The counts usually show that the rivals are in the chain already, or name the one
            // that is not.
            for other in &chain.shifts[..chain.length] {
                let is_rival = (other.from.period == to.period)
                    & self.tables.conflicts.contains(course.into(), other.course.into());
                rivals = if is_rival { rivals.without(other.course) } else { rivals };
            }
            match rivals.count() {
                0 => {}
                1 => self.extend_chain(chain, rivals.lone(), to.period, from.period)?,
                more if chain.length + usize::from(more) > self.tables.knobs[0] => return None,
                _ => self.extend_by_search(chain, course, to.period, from.period)?,
            }
            if keeps_rooms
                && let Some(lecture) = self.rooms.lone_occupant(&self.tables, to)
                && chain.shifts().iter().all(|shift| shift.lecture != lecture)
            {
                self.extend_chain(chain, self.grid.place(lecture).course, to.period, from.period)?;
            }
            done += 1;
        }
        Some(())
    }

    #[inline(always)]
    fn extend_chain(&self, chain: &mut Chain, course: u16, from: u16, to: u16) -> Option<()> {
        let lecture = self.grid.lecture_at(&self.tables, course, from)?;
        let place = self.grid.place(lecture);
        if place.is_pinned
            | !self.grid.can_enter(&self.tables, course, to)
            | (chain.length >= self.tables.knobs[0])
        {
            return None;
        }
        *chain.shifts.get_mut(chain.length)? =
            Shift { lecture, course, from: place.cell, to: Cell { period: to, ..place.cell } };
        chain.length += 1;
        Some(())
    }

    #[inline(always)]
    fn extend_by_search(&self, chain: &mut Chain, course: u16, from: u16, to: u16) -> Option<()> {
        let (conflicts, taught) =
            (self.tables.conflicts.row(course.into()), self.grid.taught.row(from.into()));
        let mut result = Some(());
        for_each_one(conflicts.iter().zip(taught).map(|(a, b)| a & b), |rival| {
            let is_listed = |shift: &Shift| usize::from(shift.course) == rival && shift.from.period == from;
            if result.is_some() && !chain.shifts().iter().any(is_listed) {
                result = self.extend_chain(chain, rival as u16, from, to);
            }
        });
        result
    }

    #[inline(always)]
    pub(super) fn kempe_delta(&mut self, lead: Shift, keeps_rooms: bool, bound: Bound) -> Option<i64> {
        let mut chain = Chain::new(lead);
        self.grow_chain(&mut chain, keeps_rooms)?;
        self.chain_delta(chain.shifts(), Self::find_rooms, bound)
    }
}
