//! Long Kempe chains, alone and in pairs.
//!
//! Two lectures of a curriculum that stand side by side are both isolated if either moves alone. A
//! pair takes them to two neighbouring periods at once, each by a chain of its own.

pub(super) use super::kempe::target;
use crate::state::{Bound, Shift};
use crate::{Kind, State};

const LONGEST_CHAIN: usize = 30;

pub(super) fn spell_out(state: &mut State, kind: Kind, lead: Shift, shifts: &mut Vec<Shift>) -> Option<()> {
    let second = state.list_chains(kind, lead, shifts)?;
    state.house_chains(shifts, second)
}

#[inline(never)]
pub(super) fn delta(state: &mut State, kind: Kind, lead: Shift, bound: Bound) -> Option<i64> {
    state.with_shifts(|state, shifts| {
        let second = state.list_chains(kind, lead, shifts)?;
        state.chains_delta(shifts, second, bound)
    })
}

impl State {
    /// Lists the shifts, which keep their rooms as yet. Gives where those of the second chain begin.
    #[inline(always)]
    fn list_chains(&self, kind: Kind, lead: Shift, shifts: &mut Vec<Shift>) -> Option<usize> {
        let beside = if kind == Kind::Pair { Some(self.periods_beside(lead)?) } else { None };
        shifts.push(lead);
        self.close_chain(shifts, 0)?;
        let second = shifts.len();
        if let Some((from, to)) = beside {
            let has_own = self.grid.lecture_at(&self.tables, lead.course, from).is_some();
            shifts.push(self.crossing(
                if has_own { lead.course } else { self.a_rival(lead, from) },
                from,
                to,
            )?);
            self.close_chain(shifts, second)?;
        }
        Some(second)
    }

    pub(crate) fn house_chains(&mut self, shifts: &mut [Shift], second: usize) -> Option<()> {
        let (first, second) = shifts.split_at_mut(second);
        self.find_rooms(first)?;
        if second.is_empty() { Some(()) } else { self.find_rooms(second) }
    }

    /// Where the lead has a neighbour, and where that is to go. The sides vary with the move, which
    /// has to be the same each time that it is made.
    #[inline(always)]
    fn periods_beside(&self, lead: Shift) -> Option<(u16, u16)> {
        let (tables, Shift { course, from, to, .. }) = (&self.tables, lead);
        let has_neighbour = |&period: &u16| {
            self.clashes.at(tables, course, period).count() > 0
                || self.grid.lecture_at(tables, course, period).is_some()
        };
        let sides = |period, turn: u16| {
            let [before, after] = tables.beside(period);
            if turn & 1 == 0 { [before, after] } else { [after, before] }.into_iter().flatten()
        };
        let turn = (lead.lecture as u16 ^ from.room).wrapping_add(to.period);
        let left = sides(from.period, turn).filter(|&period| period != to.period).find(has_neighbour)?;
        let entered = sides(to.period, turn >> 1).find(|&period| period != from.period && period != left)?;
        Some((left, entered))
    }

    /// The period has one.
    #[inline(always)]
    fn a_rival(&self, lead: Shift, period: u16) -> u16 {
        let rivals = self.clashes.at(&self.tables, lead.course, period);
        let (mut chosen, mut to_pass) =
            (rivals.lone(), (lead.to.period ^ lead.from.room) % rivals.count().max(1));
        if rivals.count() > 1 {
            self.for_each_rival(lead.course, period, |rival| {
                chosen = if to_pass == 0 { rival } else { chosen };
                to_pass = to_pass.wrapping_sub(1);
            });
        }
        chosen
    }

    /// Adds all that the shifts from `first` on take along.
    #[inline(always)]
    fn close_chain(&self, shifts: &mut Vec<Shift>, first: usize) -> Option<()> {
        let mut done = first;
        while let Some(&Shift { course, from, to, .. }) = shifts.get(done) {
            let rivals = self.clashes.at(&self.tables, course, to.period);
            let mut add = |rival: u16| {
                if shifts[first..].iter().all(|other| (other.course, other.from.period) != (rival, to.period))
                {
                    shifts.push(self.crossing(rival, to.period, from.period)?);
                }
                Some(())
            };
            match rivals.count() {
                0 => {}
                // Its one rival is the lecture that brought it in.
                1 if done > first => {}
                1 => add(rivals.lone())?,
                _ => {
                    let mut result = Some(());
                    self.for_each_rival(course, to.period, |rival| result = result.and_then(|()| add(rival)));
                    result.filter(|()| shifts.len() - first <= LONGEST_CHAIN)?;
                }
            }
            done += 1;
        }
        Some(())
    }
}
