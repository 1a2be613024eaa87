//! Works out all that a move takes along.

use kicktable_model::{Held, Tie};

use super::Move;
use super::ties::{any_tied_start, tied_start};
use crate::state::{ANY_ROOM, Chain, Grid, Link, Shift, Spot};
use crate::{Kind, State};

/// Longer chains are rarely accepted, and are slow to cost.
const LONGEST: usize = 16;
const LONGEST_IF_STRICT: usize = 10;
/// Lectures that are in the way and cannot make way. Each stays, as a clash.
const MOST_STUCK: u32 = 1;

impl Chain {
    #[inline]
    pub(super) fn shifts(&self) -> impl Iterator<Item = Shift> {
        self.links.iter().map(|link| link.shift)
    }

    #[inline]
    pub(super) fn spell_out(&mut self, state: &mut State, step: Move) -> Option<()> {
        self.links.clear();
        (self.number, self.stuck, self.tied, self.exempt) = (self.number + 1, 0, 0, 0);
        self.is_new(step.lead.lecture);
        self.links.push(Link { shift: step.lead, depth: 0 });
        let deepest = match step.kind {
            Kind::Whole => return self.gather_course(state, step.lead),
            Kind::Swap => return self.clear_room(state, step.lead),
            Kind::Rebuild => return self.rebuild(state, step),
            Kind::Clash => 0,
            Kind::Move | Kind::Eject => 1,
            Kind::Kempe | Kind::Long | Kind::Pair => u8::MAX,
            _ => return Some(()),
        };
        let mut done = 0;
        loop {
            while let Some(&link) = self.links.get(self.tied) {
                self.tied += 1;
                self.add_tied(state, link, step.salt)?;
            }
            let Some(&link) = self.links.get(done) else { return Some(()) };
            done += 1;
            if link.depth < deepest || step.is_strict {
                let length = self.links.len();
                self.add_those_in_the_way(state, link, step)?;
                (link.depth < deepest || self.links.len() == length).then_some(())?;
            }
        }
    }

    /// Whether this chain has not dealt with the lecture yet. From now on it has.
    #[inline]
    fn is_new(&mut self, lecture: u16) -> bool {
        std::mem::replace(&mut self.seen_by[usize::from(lecture)], self.number) != self.number
    }

    /// Adds a lecture, or gives `false` if it may not start there.
    #[inline]
    fn add(&mut self, state: &State, lecture: u16, start: i32, depth: u8) -> bool {
        let from = state.spot(lecture);
        let is_allowed = state.tables.lecture(lecture).starts.allows(start as usize);
        if is_allowed && start != from.start.into() {
            let to = Spot { start: start as u16, room: ANY_ROOM };
            self.links.push(Link { shift: Shift { lecture, from, to }, depth });
        }
        is_allowed
    }

    #[inline]
    fn add_tied(&mut self, state: &State, Link { shift, depth }: Link, salt: u32) -> Option<()> {
        for &number in &state.tables.lecture(shift.lecture).ties {
            let tracker = &state.tables.trackers[number as usize];
            let is_met = state.readings[number as usize].units == 0;
            // Now and then a tie lets go, or its lectures could never change their order.
            if tracker.tie != Tie::SameStart && salt.is_multiple_of(if is_met { 8 } else { 2 }) {
                continue;
            }
            for &other in &tracker.lectures {
                let start = tied_start(state, tracker, is_met, shift, other);
                if start == state.spot(other).start.into() || !self.is_new(other) {
                    continue;
                }
                if !self.add(state, other, start, depth) {
                    self.add(state, other, any_tied_start(state, tracker.tie, shift.to, other, salt)?, depth);
                }
                self.exempt += usize::from(depth == 0 || tracker.lectures.len() > LONGEST);
            }
        }
        Some(())
    }

    #[inline]
    fn add_those_in_the_way(&mut self, state: &State, link: Link, step: Move) -> Option<()> {
        let (tables, Shift { lecture, from, to }) = (&state.tables, link.shift);
        let (facts, held) = (tables.lecture(lecture), state.held_at(lecture, to));
        let (most_stuck, longest) =
            if step.is_strict { (0, LONGEST_IF_STRICT) } else { (MOST_STUCK, LONGEST) };
        // A lecture with a choice of rooms finds one later.
        let has_one_room = facts.rooms.open.len() == 1 && from.room != tables.no_room();
        let room_rows =
            facts.first_room_rows.iter().filter(|_| has_one_room).map(|first| first + u32::from(from.room));
        for row in facts.rows[..facts.people].iter().copied().chain(room_rows) {
            for_each_in(state, row, held, |other| {
                if self.is_new(other) {
                    let start = match step.kind {
                        Kind::Eject => self.refuge(state, other, step.salt),
                        _ => i32::from(state.spot(other).start) - way_back(state, link.shift, other),
                    };
                    self.stuck += u32::from(!self.add(state, other, start, link.depth + 1));
                }
            });
            (self.stuck <= most_stuck && self.links.len() <= longest + self.exempt).then_some(())?;
        }
        Some(())
    }

    /// The start at which a lecture clashes least once the chain so far has moved.
    fn refuge(&self, state: &State, lecture: u16, salt: u32) -> i32 {
        let (tables, facts, own) = (&state.tables, state.tables.lecture(lecture), state.spot(lecture));
        let (early, late) = facts.starts.open.split_at((salt >> 3) as usize % facts.starts.open.len());
        let (mut best, mut least) = (-1, i64::MAX);
        for &start in
            late.iter().chain(early).filter(|&&start| start.abs_diff(own.start) >= facts.length.into())
        {
            let held = state.held_at(lecture, Spot { start, ..own });
            let mut weighted_penalty = 0;
            for &row in
                facts.rows[..facts.people].iter().filter(|&&row| !state.grid.is_free(tables, row, held))
            {
                for cell in &state.grid.cells[Grid::span(tables, row, held)] {
                    let is_vacated = cell.count == 1 && self.seen_by[usize::from(cell.mix)] == self.number;
                    weighted_penalty += i64::from(cell.weight) * i64::from(cell.count > 0 && !is_vacated);
                }
            }
            if weighted_penalty < least {
                (best, least) = (start.into(), weighted_penalty);
            }
            if least == 0 {
                break;
            }
        }
        best
    }

    /// The other lectures of the lead's course follow it into its new room, if they may.
    fn gather_course(&mut self, state: &State, lead: Shift) -> Option<()> {
        let (tables, room) = (&state.tables, lead.to.room);
        for &lecture in &tables.by_course[tables.lecture(lead.lecture).course as usize] {
            let from = state.spot(lecture);
            if tables.lecture(lecture).rooms.allows(room.into()) && self.is_new(lecture) && from.room != room
            {
                self.links.push(Link { shift: Shift { lecture, from, to: Spot { room, ..from } }, depth: 0 });
            }
        }
        (self.links.len() <= LONGEST).then_some(())?;
        (0..self.links.len()).try_for_each(|position| self.clear_room(state, self.links[position].shift))
    }

    /// Those who are in the lead's new room at its time look for another.
    fn clear_room(&mut self, state: &State, lead: Shift) -> Option<()> {
        let (facts, held) = (state.tables.lecture(lead.lecture), state.held_at(lead.lecture, lead.to));
        for &first in facts.first_room_rows.iter().filter(|_| held.room.is_some()) {
            for_each_in(state, first + u32::from(lead.to.room), held, |lecture| {
                if self.is_new(lecture) {
                    let from = state.spot(lecture);
                    self.links.push(Link {
                        shift: Shift { lecture, from, to: Spot { room: ANY_ROOM, ..from } },
                        depth: 1,
                    });
                }
            });
        }
        Some(())
    }
}

/// Visits the lectures that a row has during `held`, some of them more than once.
#[inline(always)]
pub(super) fn for_each_in(state: &State, row: u32, held: Held, mut visit: impl FnMut(u16)) {
    for position in Grid::span(&state.tables, row, held) {
        let cell = state.grid.cells[position];
        match cell.count {
            0 => {}
            1 => visit(cell.mix),
            _ => state.occupants(position).for_each(&mut visit),
        }
    }
}

/// How far back a lecture goes that is in the way of a shift: as far as that came, unless the two
/// are neighbours that just change places.
#[inline]
fn way_back(state: &State, Shift { lecture, from, to }: Shift, other: u16) -> i32 {
    let distance = i32::from(to.start) - i32::from(from.start);
    let [own_length, other_length] = [lecture, other].map(|one| i32::from(state.tables.lecture(one).length));
    let apart = i32::from(state.spot(other).start) - i32::from(from.start);
    let are_neighbours = if distance > 0 { apart == own_length } else { -apart == other_length };
    if distance.abs() < own_length || are_neighbours && distance.abs() == other_length {
        own_length * distance.signum()
    } else {
        distance
    }
}
