//! When a lecture meets.

use serde::{Deserialize, Serialize};

use super::{Slot, Weeks};

/// Days of the week, as a bit for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Days(pub u64);

/// A lecture meets from `start` for `length`, on each of these days in each of these weeks. Both count the
/// week's periods, and are wide enough to count minutes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Time {
    pub days: Days,
    pub start: u16,
    pub length: u16,
    pub weeks: Weeks,
}

impl Time {
    /// Once in each of the weeks.
    #[inline]
    pub fn once(start: Slot, length: u8, weeks: Weeks) -> Self {
        Self {
            days: Days(1_u64.unbounded_shl(start.day.into())),
            start: start.period.into(),
            length: length.into(),
            weeks,
        }
    }

    /// The start of its first meeting in a week.
    #[inline]
    pub fn first_slot(self) -> Slot {
        Slot { day: self.days.0.trailing_zeros() as u8, period: self.start as u8 }
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.days.0 & other.days.0 != 0
            && self.weeks.0 & other.weeks.0 != 0
            && self.start < other.start + other.length
            && other.start < self.start + self.length
    }
}
