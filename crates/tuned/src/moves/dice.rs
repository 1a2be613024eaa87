//! Small random numbers, and the periods and rooms that they favour.

use crate::State;

/// Several small random numbers from one draw. Each takes the high bits and leaves the rest.
pub(super) struct Dice(pub(super) u64);

impl Dice {
    #[inline(always)]
    pub(super) fn roll(&mut self, sides: usize) -> usize {
        let face = ((self.0 >> 32) * sides as u64) >> 32;
        self.0 = self.0.wrapping_mul(sides as u64);
        face as usize
    }

    #[inline(always)]
    pub(super) fn pick<T: Copy>(&mut self, items: &[T]) -> Option<T> {
        items.get(self.roll(items.len())).copied()
    }
}

impl State {
    /// Of two open periods, the one with fewer rivals. One rival is as good as none, since a swap
    /// with it is as likely to pay as a free period.
    #[inline(always)]
    pub(super) fn quiet_period(&self, course: u16, dice: &mut Dice) -> Option<u16> {
        let periods = &self.tables.course(course).open_periods;
        let (a, b) = (dice.pick(periods)?, dice.pick(periods)?);
        Some(std::hint::select_unpredictable(self.crowd(course, b) < self.crowd(course, a), b, a))
    }

    /// The same, but first of all the one that leaves the course more of the days that it wants.
    #[inline(always)]
    pub(super) fn spreading_period(&self, course: u16, from: u16, dice: &mut Dice) -> Option<u16> {
        let (tables, periods) = (&self.tables, &self.tables.course(course).open_periods);
        let drawback = |period| {
            let spread = self.spread.delta(tables, course, (tables.day(from), tables.day(period)));
            (from == period, spread, self.crowd(course, period))
        };
        let (a, b) = (dice.pick(periods)?, dice.pick(periods)?);
        Some(std::hint::select_unpredictable(drawback(b) < drawback(a), b, a))
    }

    #[inline(always)]
    fn crowd(&self, course: u16, period: u16) -> u16 {
        let is_taken = !self.grid.can_enter(&self.tables, course, period);
        self.clashes.at(&self.tables, course, period).count().max(1) | u16::from(is_taken) << 15
    }

    /// A room that the course uses, a room that is large enough, or now and then any room.
    #[inline(always)]
    pub(super) fn likely_room(&self, course: u16, dice: &mut Dice) -> u16 {
        let (lectures, rooms) = (self.grid.lectures_of(course), self.tables.rooms.len());
        let choice = dice.roll(8);
        let used = self.grid.place(lectures.start + dice.roll(lectures.len()) as u32).cell.room;
        let first_fit = usize::from(self.tables.course(course).first_fit).min(rooms - 1);
        let smallest = std::hint::select_unpredictable(choice == 0, 0, first_fit);
        let other = (smallest + dice.roll(rooms - smallest)) as u16;
        std::hint::select_unpredictable(choice >= 5, used, other)
    }
}
