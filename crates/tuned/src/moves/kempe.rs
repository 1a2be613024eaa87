//! Kempe chains: a lecture crosses to another period, those that it would clash with there cross
//! back, and so on. A chain never adds a conflict.

use super::dice::Dice;
use crate::state::{Bound, Cell, Shift};
use crate::{Kind, State};

/// Longer chains are rarely accepted, and are slow to cost.
const LONGEST_CHAIN: usize = 6;

/// Its shifts keep their rooms until [`State::find_rooms`] has seen them.
struct Chain {
    shifts: [Shift; LONGEST_CHAIN],
    length: usize,
}

impl Chain {
    #[inline(always)]
    fn new(lead: Shift) -> Self {
        Self { shifts: [lead; LONGEST_CHAIN], length: 1 }
    }

    #[inline(always)]
    fn shifts(&mut self) -> &mut [Shift] {
        &mut self.shifts[..self.length]
    }
}

#[inline(always)]
pub(super) fn target(
    state: &State,
    _: Kind,
    Shift { course, from, .. }: Shift,
    dice: &mut Dice,
) -> Option<Cell> {
    let period = if state.zone.is_some() {
        state.spreading_period(course, from.period, dice)?
    } else {
        state.quiet_period(course, dice)?
    };
    Some(Cell { period, ..from })
}

pub(super) fn spell_out(state: &mut State, _: Kind, lead: Shift, shifts: &mut Vec<Shift>) -> Option<()> {
    let mut chain = Chain::new(lead);
    state.grow_chain(&mut chain)?;
    state.find_rooms(chain.shifts())?;
    shifts.extend_from_slice(chain.shifts());
    Some(())
}

/// Most chains have one or two lectures, and code for each of these lengths has no loops.
#[inline(never)]
pub(super) fn delta(state: &mut State, _: Kind, lead: Shift, bound: Bound) -> Option<i64> {
    let rivals = state.clashes.at(&state.tables, lead.course, lead.to.period);
    if rivals.count() == 0 {
        return state.chain_delta(&mut [lead], bound);
    }
    if rivals.count() == 1 && state.clashes.at(&state.tables, rivals.lone(), lead.from.period).count() == 1 {
        let rival = state.crossing(rivals.lone(), lead.to.period, lead.from.period)?;
        return state.chain_delta(&mut [lead, rival], bound);
    }
    state.long_kempe_delta(lead, bound)
}

impl State {
    #[inline(never)]
    fn long_kempe_delta(&mut self, lead: Shift, bound: Bound) -> Option<i64> {
        let mut chain = Chain::new(lead);
        self.grow_chain(&mut chain)?;
        self.chain_delta(chain.shifts(), bound)
    }

    /// Adds all that the lead takes along.
    #[inline(always)]
    fn grow_chain(&self, chain: &mut Chain) -> Option<()> {
        // For each lecture, the one that brought it in.
        let mut parents = [0; LONGEST_CHAIN];
        let mut done = 0;
        while done < chain.length {
            let Shift { course, from, to, .. } = chain.shifts[done];
            let mut rivals = self.clashes.at(&self.tables, course, to.period);
            if done > 0 {
                rivals = rivals.without(parents[done]);
            }
            let mut add = |rival: u16| {
                let shift = self.crossing(rival, to.period, from.period)?;
                if !chain
                    .shifts
                    .iter()
                    .fold(false, |is_listed, other| is_listed | (other.lecture == shift.lecture))
                {
                    *chain.shifts.get_mut(chain.length)? = shift;
                    parents[chain.length] = course;
                    chain.length += 1;
                }
                Some(())
            };
            match rivals.count() {
                0 => {}
                1 => add(rivals.lone())?,
                _ => {
                    let mut result = Some(());
                    self.for_each_rival(course, to.period, |rival| result = result.and_then(|()| add(rival)));
                    result?;
                }
            }
            done += 1;
        }
        Some(())
    }

    /// Visits each course in the period that conflicts with `course`.
    #[inline(always)]
    pub(crate) fn for_each_rival(&self, course: u16, period: u16, mut visit: impl FnMut(u16)) {
        let taught = self.grid.taught.row(period.into());
        self.tables.conflicts.for_each_among(course.into(), taught, |rival, _| visit(rival as u16));
    }

    /// The shift of a course's lecture between two periods, if it may make it.
    #[inline(always)]
    pub(super) fn crossing(&self, course: u16, from: u16, to: u16) -> Option<Shift> {
        let lecture = self.grid.lecture_at(&self.tables, course, from)?;
        let place = self.grid.place(lecture);
        let shift = Shift { lecture, course, from: place.cell, to: Cell { period: to, ..place.cell } };
        (!place.is_pinned & self.grid.can_enter(&self.tables, course, to)).then_some(shift)
    }
}
