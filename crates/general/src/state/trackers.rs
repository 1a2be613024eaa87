//! Reads again the trackers that a move may have changed.

use std::ops::Range;

use kicktable_model::Evaluation;
use kicktable_search::Objective;

use super::{Load, Shift, State};
use crate::tables::{Probe, Tables};

const FEW_LECTURES: usize = 6;

/// The trackers and the watched rows that the move in hand touches, each listed once.
pub(super) struct Stale {
    trackers: Vec<u32>,
    /// Links on many lectures, which are read last since most moves fail before.
    slow_trackers: Vec<u32>,
    /// With their signatures from before.
    rows: Vec<(u32, u64)>,
    /// By tracker and by row, the last move that listed it.
    tracker_listed_by: Vec<u64>,
    row_listed_by: Vec<u64>,
    moves: u64,
}

impl Stale {
    pub(super) fn new(tables: &Tables) -> Self {
        let (tracker_listed_by, row_listed_by) = (vec![0; tables.trackers.len()], vec![0; tables.rows.len()]);
        Self {
            trackers: Vec::new(),
            slow_trackers: Vec::new(),
            rows: Vec::new(),
            tracker_listed_by,
            row_listed_by,
            moves: 0,
        }
    }
}

impl State {
    /// Must come before the shifts are made.
    #[inline]
    pub(super) fn note_stale(&mut self, shifts: Range<usize>) {
        let stale = &mut self.stale;
        stale.trackers.clear();
        stale.rows.clear();
        stale.moves += 1;
        for &Shift { lecture, from, to } in &self.journal[shifts] {
            let (facts, is_retimed) = (self.tables.lecture(lecture), from.start != to.start);
            for &tracker in if is_retimed { &facts.time_links } else { &facts.room_links } {
                if std::mem::replace(&mut stale.tracker_listed_by[tracker as usize], stale.moves)
                    != stale.moves
                {
                    let is_slow = self.tables.trackers[tracker as usize].lectures.len() > FEW_LECTURES;
                    if is_slow { &mut stale.slow_trackers } else { &mut stale.trackers }.push(tracker);
                }
            }
            for &row in facts.rows.iter().filter(|_| is_retimed) {
                if std::mem::replace(&mut stale.row_listed_by[row as usize], stale.moves) != stale.moves {
                    stale.rows.push((row, self.grid.signatures[row as usize]));
                }
            }
        }
    }

    /// Supposes at first that every stale tracker is now content, so that the price can only rise as
    /// they are read, and gives up once it is past the limit.
    #[inline]
    pub(super) fn read_stale(&mut self, before: Load, objective: Objective, limit: i64) -> Option<i64> {
        for &(row, signature) in &self.stale.rows {
            if self.grid.signatures[row as usize] != signature {
                self.stale.trackers.extend_from_slice(&self.tables.rows[row as usize].trackers);
            }
        }
        self.stale.trackers.append(&mut self.stale.slow_trackers);
        if objective == Objective::Feasibility {
            self.stale.trackers.retain(|&tracker| self.tables.trackers[tracker as usize].unit.violations > 0);
        }
        for position in 0..self.stale.trackers.len() {
            let tracker = self.stale.trackers[position];
            self.book(tracker, self.readings[tracker as usize], -1);
        }
        let mut price = self.price(before, objective);
        for position in 0..self.stale.trackers.len() {
            if price > limit {
                return None;
            }
            let tracker = self.stale.trackers[position];
            let (old, new) = (self.readings[tracker as usize], self.read(tracker));
            if new != old {
                self.old_readings.push((tracker, old));
                self.readings[tracker as usize] = new;
            }
            if new.units > 0 {
                self.book(tracker, new, 1);
                price = self.price(before, objective);
            }
        }
        (price <= limit).then_some(price)
    }

    #[inline]
    pub(super) fn read(&self, tracker: u32) -> Evaluation {
        match &self.tables.trackers[tracker as usize].probe {
            Probe::Link(read) => read(&self.held),
            Probe::Days { row, read } => read(self.grid.week(&self.tables, *row)),
        }
    }

    #[inline]
    pub(super) fn book(&mut self, tracker: u32, Evaluation { units, penalty }: Evaluation, sign: i64) {
        if units == 0 {
            return;
        }
        let unit = self.tables.trackers[tracker as usize].unit;
        self.load.score.violations += sign * i64::from(units) * unit.violations;
        self.load.score.cost += sign * i64::from(units) * unit.cost;
        if unit.violations > 0 {
            self.load.weighted_penalty += sign * i64::from(penalty) * self.faults.weight_of_tracker(tracker);
        }
    }
}
