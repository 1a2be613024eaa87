//! A set of slots that is cheap to combine.

use std::ops::{BitAnd, BitOr, Not, Range};

use kicktable_model::limits::DAYS;
use kicktable_model::{Slot, Times, Week};

/// For each day a bit a period, so that a row costs the same however much it closes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tables) struct Slots(pub(in crate::tables) [u64; DAYS]);

impl Slots {
    pub(in crate::tables) const NONE: Self = Self([0; DAYS]);
    pub(in crate::tables) const ALL: Self = Self([u64::MAX; DAYS]);

    /// Both have a bit for each.
    pub(in crate::tables) fn new(days: u64, periods: u64) -> Self {
        Self(std::array::from_fn(|day| periods * (days >> day & 1)))
    }

    /// With each run made at least so many periods long.
    pub(super) fn lasting(self, periods: u32) -> Self {
        Self(self.0.map(|day| {
            let starts = day & !(day << 1);
            (0..periods.min(u64::BITS)).fold(day, |all, later| all | starts << later)
        }))
    }

    pub(in crate::tables) fn times(self, week: &Week) -> Times {
        week.slots().filter(|slot| self.0[usize::from(slot.day)] >> slot.period & 1 == 1).collect()
    }

    /// Each run of periods, with its day.
    pub(in crate::tables) fn runs(self, week: &Week) -> Vec<(u8, Range<u8>)> {
        let slots = Vec::from_iter(self.times(week).slots());
        let runs = slots.chunk_by(|a, b| *b == Slot { period: a.period + 1, ..*a });
        runs.map(|run| (run[0].day, run[0].period..run[0].period + run.len() as u8)).collect()
    }
}

impl Default for Slots {
    fn default() -> Self {
        Self::NONE
    }
}

impl BitOr for Slots {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|day| self.0[day] | other.0[day]))
    }
}

impl BitAnd for Slots {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(std::array::from_fn(|day| self.0[day] & other.0[day]))
    }
}

impl Not for Slots {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0.map(|day| !day))
    }
}
