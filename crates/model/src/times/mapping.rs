//! Finds the times of one week in another.

use super::{Period, Slot, Week};

/// Days go by name, and periods by their start.
pub struct TimeMap {
    pub days: Vec<Option<usize>>,
    pub periods: Vec<Option<usize>>,
}

impl TimeMap {
    pub fn between(old: &Week, new: &Week) -> Self {
        // The benchmark formats keep a week's shape and lose its labels.
        let is_unlabelled = |week: &Week| {
            let has_no_clock = week.periods.iter().all(|period| period.start.or(period.end).is_none());
            has_no_clock && week.days == Week::numbered(week.days.len(), 0).days
        };
        let has_same_shape = (new.days.len(), new.periods.len()) == (old.days.len(), old.periods.len());
        let goes_by_number = has_same_shape && (is_unlabelled(old) || is_unlabelled(new));
        let day = |(number, name)| {
            if goes_by_number { Some(number) } else { new.days.iter().position(|other| other == name) }
        };
        Self {
            days: old.days.iter().enumerate().map(day).collect(),
            periods: period_positions(&old.periods, &new.periods),
        }
    }

    pub fn get(&self, slot: Slot) -> Option<Slot> {
        let (day, period) = (self.days[usize::from(slot.day)]?, self.periods[usize::from(slot.period)]?);
        Some(Slot { day: day as u8, period: period as u8 })
    }
}

/// A period is known by its start. Its number stands in only where there is no start to go by, and
/// never for a period that another has become.
fn period_positions(old: &[Period], new: &[Period]) -> Vec<Option<usize>> {
    let by_start = |(position, period): (usize, &Period)| {
        let start = Some(period.start?);
        let earlier_twins = old[..position].iter().filter(|other| other.start == start).count();
        (0..new.len()).filter(|&other| new[other].start == start).nth(earlier_twins)
    };
    let timed: Vec<_> = old.iter().enumerate().map(by_start).collect();
    let by_number = |position: usize| {
        let is_same = match (old[position].start, new.get(position)?.start) {
            (None, None) => true,
            (Some(_), Some(_)) => false,
            // The same day was given its times, or has lost them.
            _ => old.len() == new.len(),
        };
        (is_same && !timed.contains(&Some(position))).then_some(position)
    };
    (0..old.len()).map(|position| timed[position].or_else(|| by_number(position))).collect()
}
