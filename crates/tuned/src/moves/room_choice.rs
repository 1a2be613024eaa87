//! Finds rooms for lectures that change period.

use crate::State;
use crate::state::{Cell, Shift};
use kicktable_model::bits::{first_from, last_before};

const UNDECIDED: u16 = u16::MAX;

impl State {
    /// Gives each lecture of a chain a room that the chain leaves vacant: its own if it can.
    pub(crate) fn find_rooms(&mut self, shifts: &mut [Shift]) -> Option<()> {
        let mut vacant = std::mem::take(&mut self.scratch.vacant);
        let found = self.find_rooms_among(shifts, &mut vacant);
        self.scratch.vacant = vacant;
        found
    }

    #[inline]
    fn find_rooms_among(&self, shifts: &mut [Shift], vacant: &mut Vec<u64>) -> Option<()> {
        let periods = [shifts[0].from.period, shifts[0].to.period];
        let [first, second] = periods.map(|period| self.rooms.vacant.row(period.into()));
        vacant.resize(2 * first.len(), 0);
        for (index, (&a, &b)) in first.iter().zip(second).enumerate() {
            (vacant[index], vacant[first.len() + index]) = (a, b);
        }
        let start = |period| usize::from(period != periods[0]) * first.len();
        let bit_of =
            |cell: Cell| (start(cell.period) + usize::from(cell.room) / 64, 1_u64 << (cell.room % 64));
        for shift in shifts.iter() {
            let (word, bit) = bit_of(shift.from);
            vacant[word] |= bit;
        }
        let mut is_settled = true;
        for shift in shifts.iter_mut() {
            let (word, bit) = bit_of(shift.to);
            let has_home =
                self.tables.home(shift.course, shift.to.period).is_some_and(|home| home != shift.to.room);
            if vacant[word] & bit == 0 || has_home {
                (shift.to.room, is_settled) = (UNDECIDED, false);
            } else {
                vacant[word] ^= bit;
            }
        }
        if is_settled {
            return Some(());
        }
        for shift in shifts.iter_mut().filter(|shift| shift.to.room == UNDECIDED) {
            let rooms = &vacant[start(shift.to.period)..][..first.len()];
            shift.to.room = self.best_room(shift.lecture, shift.to.period, rooms)?;
            let (word, bit) = bit_of(shift.to);
            vacant[word] ^= bit;
        }
        Some(())
    }

    /// The cheapest of a few likely `vacant` rooms, unless each of them breaks a hard rule.
    ///
    /// The likely ones are those that the course uses and those nearest to its size, which spare
    /// the large rooms for large courses.
    pub(super) fn best_room(&self, lecture: u32, period: u16, vacant: &[u64]) -> Option<u16> {
        let (tables, place) = (&self.tables, self.grid.place(lecture));
        let mut best = None;
        let mut consider = |room: usize| {
            if vacant[room / 64] >> (room % 64) & 1 == 0 {
                return;
            }
            let to = Cell { period, room: room as u16 };
            let delta = self.rooms.arrival_score(tables, place.course, to);
            if best.is_none_or(|(least, _)| delta < least) {
                best = Some((delta, to));
            }
        };
        tables.home(place.course, period).into_iter().for_each(|room| consider(room.into()));
        if tables.stability_weight > 0 {
            self.grid
                .lectures_of(place.course)
                .for_each(|other| consider(self.grid.place(other).cell.room.into()));
        }
        let first_fit = usize::from(tables.course(place.course).first_fit);
        let unsuitable = tables.unsuitable_rooms(place.course);
        if let Some(building) = self.building_for(place.course, period) {
            let near = tables.buildings.row(building.into());
            let nearby =
                first_from(first_fit, vacant.len(), |word| vacant[word] & near[word] & !unsuitable[word]);
            nearby.into_iter().for_each(&mut consider);
        }
        let suitable = |word: usize| vacant[word] & !unsuitable[word];
        match first_from(first_fit, vacant.len(), suitable) {
            Some(room) => consider(room),
            None => {
                last_before(first_fit, suitable).into_iter().for_each(&mut consider);
                last_before(tables.rooms.len(), |word| vacant[word]).into_iter().for_each(&mut consider);
            }
        }
        best.map(|(_, cell)| cell)
            .filter(|&cell| tables.placement_score(place.course, cell).violations == 0)
            .map(|cell| cell.room)
    }

    /// A room that nobody is using in a period: the lecture's own if that will do, or else the best.
    #[inline]
    pub(super) fn best_vacant_room(&self, lecture: u32, period: u16) -> Option<u16> {
        let place = self.grid.place(lecture);
        let own = Cell { period, ..place.cell };
        if self.rooms.occupants(&self.tables, own) == 0
            && self.tables.placement_score(place.course, own).violations == 0
        {
            return Some(own.room);
        }
        self.best_room(lecture, period, self.rooms.vacant.row(period.into()))
    }
}
