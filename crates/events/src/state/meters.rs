//! Reads again the meters that a move may have changed.

use std::ops::Range;

use kicktable_model::Reading;
use kicktable_search::Objective;

use super::{Load, Shift, State};
use crate::tables::{Probe, Tables};

const FEW_LECTURES: usize = 6;

/// The meters and the watched rows that the move in hand touches, each listed once.
pub(super) struct Stale {
    meters: Vec<u32>,
    /// Links on many lectures, which are read last since most moves fail before.
    slow_meters: Vec<u32>,
    /// With their signatures from before.
    rows: Vec<(u32, u64)>,
    /// By meter and by row, the last move that listed it.
    meter_listed_by: Vec<u64>,
    row_listed_by: Vec<u64>,
    moves: u64,
}

impl Stale {
    pub(super) fn new(tables: &Tables) -> Self {
        let (meter_listed_by, row_listed_by) = (vec![0; tables.meters.len()], vec![0; tables.rows.len()]);
        Self {
            meters: Vec::new(),
            slow_meters: Vec::new(),
            rows: Vec::new(),
            meter_listed_by,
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
        stale.meters.clear();
        stale.rows.clear();
        stale.moves += 1;
        for &Shift { lecture, from, to } in &self.journal[shifts] {
            let (facts, is_retimed) = (self.tables.lecture(lecture), from.start != to.start);
            for &meter in if is_retimed { &facts.time_links } else { &facts.room_links } {
                if std::mem::replace(&mut stale.meter_listed_by[meter as usize], stale.moves) != stale.moves {
                    let is_slow = self.tables.meters[meter as usize].lectures.len() > FEW_LECTURES;
                    if is_slow { &mut stale.slow_meters } else { &mut stale.meters }.push(meter);
                }
            }
            for &row in facts.rows.iter().filter(|_| is_retimed) {
                if std::mem::replace(&mut stale.row_listed_by[row as usize], stale.moves) != stale.moves {
                    stale.rows.push((row, self.grid.signatures[row as usize]));
                }
            }
        }
    }

    /// Supposes at first that every stale meter is now content, so that the price can only rise as
    /// they are read, and gives up once it is past the limit.
    #[inline]
    pub(super) fn read_stale(&mut self, before: Load, objective: Objective, limit: i64) -> Option<i64> {
        for &(row, signature) in &self.stale.rows {
            if self.grid.signatures[row as usize] != signature {
                self.stale.meters.extend_from_slice(&self.tables.rows[row as usize].meters);
            }
        }
        self.stale.meters.append(&mut self.stale.slow_meters);
        if objective == Objective::Feasibility {
            self.stale.meters.retain(|&meter| self.tables.meters[meter as usize].unit.violations > 0);
        }
        for position in 0..self.stale.meters.len() {
            let meter = self.stale.meters[position];
            self.book(meter, self.readings[meter as usize], -1);
        }
        let mut price = self.price(before, objective);
        for position in 0..self.stale.meters.len() {
            if price > limit {
                return None;
            }
            let meter = self.stale.meters[position];
            let (old, new) = (self.readings[meter as usize], self.read(meter));
            if new != old {
                self.old_readings.push((meter, old));
                self.readings[meter as usize] = new;
            }
            if new.units > 0 {
                self.book(meter, new, 1);
                price = self.price(before, objective);
            }
        }
        (price <= limit).then_some(price)
    }

    #[inline]
    pub(super) fn read(&self, meter: u32) -> Reading {
        match &self.tables.meters[meter as usize].probe {
            Probe::Link(read) => read(&self.held),
            Probe::Days { row, read } => read(self.grid.week(&self.tables, *row)),
        }
    }

    #[inline]
    pub(super) fn book(&mut self, meter: u32, Reading { units, slope }: Reading, sign: i64) {
        if units == 0 {
            return;
        }
        let unit = self.tables.meters[meter as usize].unit;
        self.load.score.violations += sign * i64::from(units) * unit.violations;
        self.load.score.cost += sign * i64::from(units) * unit.cost;
        if unit.violations > 0 {
            self.load.strain += sign * i64::from(slope) * self.faults.weight_of_meter(meter);
        }
    }
}
