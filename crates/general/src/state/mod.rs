//! A timetable under search, with running totals.

mod anchor;
mod chain;
mod faults;
mod grid;
mod lifting;
mod rooms;
mod solution;
mod trackers;

use std::ops::Range;

pub(crate) use anchor::{Anchor, DISPLACEMENT_COST};
pub(crate) use chain::{Chain, Link};
use faults::Faults;
pub(crate) use faults::{Fault, Pace, UNIT_WEIGHT};
pub(crate) use grid::Grid;
use kicktable_model::{Evaluation, Held, LectureId, RoomId};
use kicktable_search::{Objective, Score};
pub use solution::Solution;

use crate::tables::Tables;

/// While weights are learnt, what a violation at its first weight counts for `until=feasible`.
/// Deltas are whole numbers, and must tell weights apart.
const FEASIBILITY_SCALE: i64 = 100;
/// For a move that is to stay. Under [`Objective::Feasibility`] the wishes are left unread.
pub(crate) const IN_FULL: Objective = Objective::Weighted(0);
/// A room that is still to be chosen.
pub(crate) const ANY_ROOM: u16 = u16::MAX;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Spot {
    pub(crate) start: u16,
    pub(crate) room: u16,
}

/// One lecture's part in a move.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Shift {
    pub(crate) lecture: u16,
    pub(crate) from: Spot,
    pub(crate) to: Spot,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Load {
    pub(crate) score: Score,
    /// The penalties of the broken musts, each times its weight. Only its changes mean anything.
    pub(crate) weighted_penalty: i64,
}

/// What a tentative move began with.
#[derive(Clone, Copy)]
pub(crate) struct Mark {
    pub(crate) shifts: usize,
    readings: usize,
    load: Load,
}

pub struct State {
    pub(crate) tables: Tables,
    /// By lecture, twice: as positions, and as the evaluators read it.
    pub(crate) spots: Vec<Spot>,
    pub(crate) held: Vec<Held>,
    pub(crate) grid: Grid,
    pub(crate) readings: Vec<Evaluation>,
    pub(crate) faults: Faults,
    pub(crate) load: Load,
    /// Whether deltas go by the weighted penalty, and not by the count of violations.
    pub(crate) is_learning: bool,
    /// Whether the member that has the token minds the wishes.
    pub(crate) heeds_cost: bool,
    /// The tentative moves: their shifts, the readings that they replaced, and where each begins.
    pub(crate) journal: Vec<Shift>,
    old_readings: Vec<(u32, Evaluation)>,
    pub(crate) marks: Vec<Mark>,
    stale: trackers::Stale,
    pub(crate) anchor: Option<Anchor>,
    pub(crate) chain: Chain,
}

impl State {
    #[inline]
    pub(crate) fn spot(&self, lecture: u16) -> Spot {
        self.spots[usize::from(lecture)]
    }

    #[inline]
    pub(crate) fn held_at(&self, lecture: u16, Spot { start, room }: Spot) -> Held {
        let (day, start) = self.tables.times[usize::from(start)];
        let room = (room < self.tables.no_room()).then_some(RoomId(room.into()));
        Held {
            lecture: LectureId(lecture.into()),
            day,
            start,
            end: start + self.tables.lecture(lecture).length,
            room,
        }
    }

    /// The weighted penalty of meeting its people at this start.
    #[inline]
    pub(crate) fn crowding(&self, lecture: u16, start: u16) -> i64 {
        let (facts, held) =
            (self.tables.lecture(lecture), self.held_at(lecture, Spot { start, room: ANY_ROOM }));
        facts.rows[..facts.people].iter().map(|&row| self.grid.crowding(&self.tables, row, held)).sum()
    }

    /// What a runner makes of the change since `before`.
    #[inline]
    fn price(&self, before: Load, objective: Objective) -> i64 {
        let (mut change, weighted_penalty) =
            (self.load.score - before.score, self.load.weighted_penalty - before.weighted_penalty);
        if let Some(anchor) = &self.anchor {
            change.cost /= anchor.unit;
        }
        match objective {
            _ if !self.is_learning => objective.value(change),
            Objective::Feasibility => weighted_penalty * FEASIBILITY_SCALE / UNIT_WEIGHT,
            Objective::Weighted(hard) => weighted_penalty.saturating_mul(hard) / UNIT_WEIGHT + change.cost,
        }
    }

    /// Begins a tentative move, whose shifts are then added to the journal.
    #[inline]
    pub(crate) fn open_move(&mut self) {
        let (shifts, readings) = (self.journal.len(), self.old_readings.len());
        self.marks.push(Mark { shifts, readings, load: self.load });
    }

    /// Makes the open move's shifts, and gives its price. Past `limit` it gives up and takes them back.
    pub(crate) fn make_shifts(&mut self, salt: u32, objective: Objective, limit: i64) -> Option<i64> {
        let mark = *self.marks.last()?;
        let shifts = mark.shifts..self.journal.len();
        self.note_stale(shifts.clone());
        self.shift(shifts, salt);
        let price = self.read_stale(mark.load, objective, limit);
        if price.is_none() {
            self.undo_move();
        }
        price
    }

    /// Everything leaves before anything arrives, so that the rooms are chosen among those then free.
    fn shift(&mut self, shifts: Range<usize>, salt: u32) {
        for position in shifts.clone() {
            let Shift { lecture, from, to } = self.journal[position];
            self.toggle_room::<false>(lecture, from);
            if from.start != to.start {
                self.toggle_time::<false>(lecture, from);
                self.toggle_time::<true>(lecture, to);
            }
        }
        let mut is_settled = true;
        for position in shifts.clone() {
            let Shift { lecture, from, to } = self.journal[position];
            let room = if to.room == ANY_ROOM {
                self.own_room_if_best(lecture, from.room, to.start)
            } else {
                Some(to.room)
            };
            room.into_iter().for_each(|room| self.settle(position, room));
            is_settled &= room.is_some();
        }
        for position in shifts.filter(|_| !is_settled) {
            let Shift { lecture, from, to } = self.journal[position];
            if to.room == ANY_ROOM {
                self.settle(position, self.best_room(lecture, from.room, to.start, salt));
            }
        }
    }

    #[inline]
    fn settle(&mut self, position: usize, room: u16) {
        self.journal[position].to.room = room;
        let Shift { lecture, to, .. } = self.journal[position];
        self.toggle_room::<true>(lecture, to);
        self.put(lecture, to);
    }

    #[inline]
    fn put(&mut self, lecture: u16, spot: Spot) {
        self.spots[usize::from(lecture)] = spot;
        self.held[usize::from(lecture)] = self.held_at(lecture, spot);
    }

    #[inline]
    fn toggle_time<const ENTERS: bool>(&mut self, lecture: u16, spot: Spot) {
        let (facts, held) = (self.tables.lecture(lecture), self.held_at(lecture, spot));
        self.load.score.cost += if ENTERS { 1 } else { -1 } * facts.starts.cost(spot.start);
        for &row in &facts.rows {
            self.grid.toggle::<ENTERS>(&self.tables, row, held, &mut self.load);
        }
    }

    #[inline]
    fn toggle_room<const ENTERS: bool>(&mut self, lecture: u16, spot: Spot) {
        let (facts, sign) = (self.tables.lecture(lecture), if ENTERS { 1 } else { -1 });
        self.load.score.cost += sign * facts.rooms.cost(spot.room);
        if spot.room == self.tables.no_room() {
            return;
        }
        let held = self.held_at(lecture, spot);
        for &first in &facts.first_room_rows {
            self.grid.toggle::<ENTERS>(&self.tables, first + u32::from(spot.room), held, &mut self.load);
        }
        let misuse = self.misuse(held, spot.room);
        self.load.score += Score { violations: sign * misuse.violations, cost: sign * misuse.cost };
        self.load.weighted_penalty += sign * misuse.violations * self.faults.weight_of_misuse(lecture);
    }

    pub(crate) fn undo_move(&mut self) {
        let Some(mark) = self.marks.pop() else { return };
        for position in mark.shifts..self.journal.len() {
            let Shift { lecture, from, to } = self.journal[position];
            if from.start != to.start {
                self.toggle_time::<false>(lecture, to);
                self.toggle_time::<true>(lecture, from);
            }
            self.toggle_room::<false>(lecture, to);
            self.toggle_room::<true>(lecture, from);
            self.put(lecture, from);
        }
        self.journal.truncate(mark.shifts);
        for (tracker, reading) in self.old_readings.drain(mark.readings..) {
            self.readings[tracker as usize] = reading;
        }
        self.load = mark.load;
    }

    pub(crate) fn commit_moves(&mut self) {
        self.review_faults();
        self.journal.clear();
        self.old_readings.clear();
        self.marks.clear();
    }
}
