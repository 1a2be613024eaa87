//! The musts that are broken now, and the weights that they have learnt.
//!
//! A search that only counts violations settles where a few of them are hard to shift. Raising the
//! weight of whatever stays broken makes it worth breaking something else instead, and fading lets
//! the search forget.

use std::collections::BTreeMap;

use kicktable_model::Slot;

use super::{Grid, Shift, State};
use crate::tables::Tables;

/// The weight of a must that has not been broken for long.
pub(crate) const UNIT_WEIGHT: i64 = 1024;
/// A weight that has risen so far in vain starts over. It may be what bars the way, where the way
/// begins with a step back.
const HEAVIEST: i32 = 512 * UNIT_WEIGHT as i32;
/// What a lesson adds to the weight of a broken must.
const RISE: u32 = 50;
/// More broken musts than this share a lesson, since each gets fewer tries between two lessons.
const PUPILS: u32 = 4;
const UNLISTED: u32 = u32::MAX;

/// How quickly weights fade.
#[derive(Clone, Copy)]
pub(crate) struct Pace {
    /// After this many lessons, each weight loses a 64th of what it has gained.
    lessons_per_fade: u32,
}

impl Pace {
    pub(crate) fn of(heeds_cost: bool) -> Self {
        // Among wishes, heavy weights would freeze the search, so there they fade sooner.
        Self { lessons_per_fade: if heeds_cost { 200 } else { 3000 } }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Fault {
    /// Several lectures in this cell, or in it and one that overlaps it by the clock.
    Clash(usize),
    Tracker(u32),
    /// This lecture is in a closed room.
    Misuse(u16),
}

/// Faults go by one number: cells, then trackers, then lectures. Tentative moves leave the list
/// alone, since its order steers the search.
pub(crate) struct Faults {
    listed: Vec<u32>,
    /// By number, the place in the list.
    positions: Vec<u32>,
    first_tracker: u32,
    first_lecture: u32,
    /// From the first tracker on. A cell's weight is in the grid.
    weights: Vec<i32>,
    /// The numbers whose weight is above the unit.
    raised: Vec<u32>,
    lessons: u32,
    pace: Pace,
}

impl Faults {
    pub(super) fn new(tables: &Tables) -> Self {
        let (cells, others) =
            (tables.rows.len() * tables.slots, tables.trackers.len() + tables.lectures.len());
        Self {
            listed: Vec::new(),
            positions: vec![UNLISTED; cells + others],
            first_tracker: cells as u32,
            first_lecture: (cells + tables.trackers.len()) as u32,
            weights: vec![UNIT_WEIGHT as i32; others],
            raised: Vec::new(),
            lessons: 0,
            pace: Pace::of(false),
        }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.listed.len()
    }

    #[inline]
    pub(crate) fn get(&self, position: usize) -> Option<Fault> {
        Some(match *self.listed.get(position)? {
            number if number < self.first_tracker => Fault::Clash(number as usize),
            number if number < self.first_lecture => Fault::Tracker(number - self.first_tracker),
            number => Fault::Misuse((number - self.first_lecture) as u16),
        })
    }

    #[inline]
    pub(crate) fn weight(&self, grid: &Grid, fault: Fault) -> i64 {
        match fault {
            Fault::Clash(cell) => grid.cells[cell].weight.into(),
            Fault::Tracker(tracker) => self.weight_of_tracker(tracker),
            Fault::Misuse(lecture) => self.weight_of_misuse(lecture),
        }
    }

    #[inline]
    pub(super) fn weight_of_tracker(&self, tracker: u32) -> i64 {
        self.weights[tracker as usize].into()
    }

    #[inline]
    pub(super) fn weight_of_misuse(&self, lecture: u16) -> i64 {
        self.weights[(self.first_lecture - self.first_tracker) as usize + usize::from(lecture)].into()
    }

    fn set(&mut self, fault: Fault, is_broken: bool) {
        let number = match fault {
            Fault::Clash(cell) => cell as u32,
            Fault::Tracker(tracker) => self.first_tracker + tracker,
            Fault::Misuse(lecture) => self.first_lecture + u32::from(lecture),
        };
        let position = self.positions[number as usize];
        if is_broken && position == UNLISTED {
            self.positions[number as usize] = self.listed.len() as u32;
            self.listed.push(number);
        } else if !is_broken && position != UNLISTED {
            self.positions[self.listed[self.listed.len() - 1] as usize] = position;
            self.positions[number as usize] = UNLISTED;
            self.listed.swap_remove(position as usize);
        }
    }

    pub(crate) fn learn(&mut self, grid: &mut Grid) {
        let Self { listed, first_tracker, weights, raised, .. } = self;
        let rise = (RISE * PUPILS).div_ceil(PUPILS.max(listed.len() as u32)) as i32;
        for &number in listed.iter() {
            let weight = weight_of(number, *first_tracker, weights, grid);
            raised.extend((*weight == UNIT_WEIGHT as i32).then_some(number));
            *weight = risen(*weight, rise);
        }
        self.lessons += 1;
        if self.lessons >= self.pace.lessons_per_fade {
            self.lessons = 0;
            self.fade(grid, |gain| gain - gain / 64 - 1);
        }
    }

    /// Puts every weight back, and goes on at another pace.
    pub(crate) fn forget(&mut self, grid: &mut Grid, pace: Pace) {
        self.fade(grid, |_| 0);
        (self.lessons, self.pace) = (0, pace);
    }

    fn fade(&mut self, grid: &mut Grid, kept: impl Fn(i32) -> i32) {
        self.raised.retain(|&number| {
            let weight = weight_of(number, self.first_tracker, &mut self.weights, grid);
            *weight = UNIT_WEIGHT as i32 + kept(*weight - UNIT_WEIGHT as i32);
            *weight > UNIT_WEIGHT as i32
        });
    }
}

fn risen(weight: i32, rise: i32) -> i32 {
    rise + if weight < HEAVIEST { weight } else { UNIT_WEIGHT as i32 }
}

fn weight_of<'a>(number: u32, first_tracker: u32, weights: &'a mut [i32], grid: &'a mut Grid) -> &'a mut i32 {
    match number.checked_sub(first_tracker) {
        Some(position) => &mut weights[position as usize],
        None => &mut grid.cells[number as usize].weight,
    }
}

impl State {
    /// Each time at which a clash has come to weigh more than 1, with the most that one weighs.
    pub fn raised_weights(&self) -> BTreeMap<Slot, f64> {
        let mut heaviest = BTreeMap::new();
        for &cell in self.faults.raised.iter().filter(|&&number| number < self.faults.first_tracker) {
            let (day, period) = self.tables.times[cell as usize % self.tables.slots];
            let weight = heaviest.entry(Slot { day, period }).or_insert(1.0_f64);
            *weight = weight.max(f64::from(self.grid.cells[cell as usize].weight) / UNIT_WEIGHT as f64);
        }
        heaviest
    }

    /// Brings the list up to date with the journal.
    pub(super) fn review_faults(&mut self) {
        for position in 0..self.journal.len() {
            let Shift { lecture, from, to } = self.journal[position];
            self.review_place(lecture, from);
            self.review_place(lecture, to);
        }
        for position in 0..self.old_readings.len() {
            self.review_tracker(self.old_readings[position].0);
        }
    }

    pub(super) fn review_place(&mut self, lecture: u16, spot: super::Spot) {
        let (tables, held) = (&self.tables, self.held_at(lecture, spot));
        let facts = tables.lecture(lecture);
        let room_rows = facts.first_room_rows.iter().filter(|_| held.room.is_some());
        for row in facts.rows[..facts.people]
            .iter()
            .copied()
            .chain(room_rows.map(|first| first + u32::from(spot.room)))
        {
            for cell in Grid::span(tables, row, held) {
                self.faults.set(Fault::Clash(cell), self.grid.has_clash(tables, cell));
            }
            if !tables.overlaps.is_empty() {
                for [_, cell] in Grid::overlapping(tables, row, held) {
                    self.faults.set(Fault::Clash(cell), self.grid.has_clash(tables, cell));
                }
            }
        }
        self.faults.set(Fault::Misuse(lecture), self.is_in_closed_room(lecture));
    }

    pub(super) fn review_tracker(&mut self, tracker: u32) {
        let is_must = self.tables.trackers[tracker as usize].unit.violations > 0;
        self.faults.set(Fault::Tracker(tracker), is_must && self.readings[tracker as usize].units > 0);
    }

    fn is_in_closed_room(&self, lecture: u16) -> bool {
        let held = self.held[usize::from(lecture)];
        held.room.is_some() && self.misuse(held, self.spot(lecture).room).violations > 0
    }

    /// Whether the lecture has a part in a broken must, tentative moves included.
    pub(crate) fn is_violator(&self, lecture: u16) -> bool {
        let (tables, held) = (&self.tables, self.held[usize::from(lecture)]);
        let facts = tables.lecture(lecture);
        let room_rows =
            held.room.iter().flat_map(|room| facts.first_room_rows.iter().map(|first| first + room.0));
        let mut cells = facts.rows[..facts.people]
            .iter()
            .copied()
            .chain(room_rows)
            .flat_map(|row| Grid::span(tables, row, held));
        let mut trackers =
            facts.rows.iter().flat_map(|&row| &tables.rows[row as usize].trackers).chain(&facts.time_links);
        cells.any(|cell| self.grid.has_clash(tables, cell))
            || trackers.any(|&tracker| {
                self.readings[tracker as usize].units > 0
                    && tables.trackers[tracker as usize].unit.violations > 0
            })
            || self.is_in_closed_room(lecture)
    }

    /// The lectures in a cell.
    pub(crate) fn occupants(&self, cell: usize) -> impl Iterator<Item = u16> {
        let (row, slot) = (cell / self.tables.slots, cell % self.tables.slots);
        let tables = &self.tables;
        let room = row.checked_sub(tables.first_room_row).map(|position| position % tables.rooms.len());
        let (listed, roaming) = match room {
            Some(room) => (&tables.rooms[room].lectures, &tables.roaming[..]),
            None => (&tables.rows[row].lectures, &[][..]),
        };
        listed.iter().chain(roaming).copied().filter(move |&lecture| {
            let (spot, facts) = (self.spot(lecture), || tables.lecture(lecture));
            room.is_none_or(|room| room == spot.room.into())
                && slot.wrapping_sub(spot.start.into()) < facts().length.into()
                && room.is_none_or(|room| facts().first_room_rows.contains(&((row - room) as u32)))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_weight_that_rises_in_vain_starts_over() {
        let weights = std::iter::successors(Some(UNIT_WEIGHT as i32), |&weight| Some(risen(weight, 50)));
        let from_the_top = weights.skip_while(|&weight| weight < HEAVIEST);
        assert_eq!(from_the_top.take(2).last(), Some(UNIT_WEIGHT as i32 + 50));
    }
}
