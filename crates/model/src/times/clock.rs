//! What the clock says of the periods beyond their order: long gaps, and overlaps.
//!
//! FET knows no clock, so a term from there goes by the order alone.

use std::ops::Range;

use crate::bits::ones;

use crate::{Held, Period, Term, Week};

/// A shorter gap is only time to change rooms, unless it is marked as a break.
const BREAK_MINUTES: u16 = 40;

impl Period {
    /// Without a later end, all that is known to be taken is its first minute.
    fn minutes(&self) -> Option<Range<u16>> {
        let start = self.start?.0;
        Some(start..self.end.map_or(0, |end| end.0).max(start.saturating_add(1)))
    }

    fn overlaps(&self, other: &Self) -> bool {
        self.minutes().zip(other.minutes()).is_some_and(|(a, b)| a.start < b.end && b.start < a.end)
    }
}

impl Week {
    /// Each pair of periods that overlap by the clock, with the first in the list first.
    pub fn overlapping_periods(&self) -> impl Iterator<Item = [u8; 2]> {
        let pairs = (0..self.periods.len()).flat_map(|second| (0..second).map(move |first| [first, second]));
        pairs
            .filter(|&[a, b]| self.periods[a].overlaps(&self.periods[b]))
            .map(|pair| pair.map(|one| one as u8))
    }
}

impl Term {
    /// A bit for each period that is not the neighbour of the one before it: it is marked so, or a
    /// long gap lies between them.
    pub fn after_breaks(&self) -> u64 {
        let is_gap = |pair: &[Period]| {
            let times = pair[0].end.zip(pair[1].start).filter(|_| !self.is_from_fet());
            times.is_some_and(|(end, start)| start.0.saturating_sub(end.0) >= BREAK_MINUTES)
        };
        let gaps =
            (1..).zip(self.week.periods.windows(2)).map(|(period, pair)| u64::from(is_gap(pair)) << period);
        self.week.after_breaks() | gaps.sum::<u64>()
    }

    /// By period, a bit for each other period that overlaps it. It is empty if none do.
    pub fn overlaps(&self) -> Vec<u64> {
        let mut overlaps = Vec::new();
        for [first, second] in self.week.overlapping_periods().filter(|_| !self.is_from_fet()) {
            overlaps.resize(self.week.periods.len(), 0);
            overlaps[usize::from(first)] |= 1 << second;
            overlaps[usize::from(second)] |= 1 << first;
        }
        overlaps
    }
}

impl Held {
    /// A bit for each of its periods and each that overlaps one, given [`Term::overlaps`].
    #[inline]
    pub fn reach(self, overlaps: &[u64]) -> u64 {
        let own = overlaps.get(self.start.into()..self.end.into()).unwrap_or_default();
        own.iter().fold(self.mask(), |reach, more| reach | more)
    }

    /// Each of its periods with each period that overlaps it.
    pub fn overlapping(self, overlaps: &[u64]) -> impl Iterator<Item = [usize; 2]> {
        (self.start.into()..self.end.into()).flat_map(|own: usize| {
            ones(overlaps.get(own..=own).unwrap_or_default()).map(move |other| [own, other])
        })
    }
}
