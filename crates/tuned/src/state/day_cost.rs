//! What one day of one curriculum costs: isolated lectures, windows and student load.
//!
//! A day is a mask with a bit for each busy period.

use kicktable_model::{Constraint, Term, Weights};

/// Longer days are costed by formula, since their table would not stay in the cache.
const LONGEST_TABLED_DAY: usize = 15;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct DayCost {
    pub(super) isolated_weight: i64,
    window_weight: i64,
    load_weight: i64,
    load: (i64, i64),
    /// The cost of each mask, or nothing if days are long.
    pub(super) table: Vec<i64>,
    /// The most that a curriculum without clashes can gain when one of its lectures moves.
    pub(super) most_gain: i64,
}

pub(super) fn isolated(mask: u64) -> u64 {
    mask & !(mask << 1 | mask >> 1)
}

impl DayCost {
    pub(super) fn new(term: &Term, rules: &Weights) -> Self {
        let periods = term.week.periods.len();
        let mut costs = Self {
            isolated_weight: rules.soft_weight(Constraint::IsolatedLectures),
            window_weight: rules.soft_weight(Constraint::Windows),
            load_weight: term.daily_load.map_or(0, |_| rules.soft_weight(Constraint::StudentLoad)),
            load: term.daily_load.map_or((0, 0), |load| (load.min.into(), load.max.into())),
            table: Vec::new(),
            most_gain: 0,
        };
        // Leaving ends its own isolation, the longest window and a light day; arriving ends the
        // isolation of two neighbours, one period of a window and one lecture of a shortfall.
        costs.most_gain = 3 * costs.isolated_weight
            + (periods as i64 - 1) * costs.window_weight
            + costs.load.0.max(2) * costs.load_weight;
        if periods <= LONGEST_TABLED_DAY {
            costs.table = (0..1 << periods).map(|mask| costs.by_formula(mask, 0)).collect();
        }
        costs
    }

    /// The cost of a day without clashes.
    #[inline]
    pub(super) fn of(&self, mask: u64) -> i64 {
        if self.table.is_empty() { self.by_formula(mask, 0) } else { self.table[mask as usize] }
    }

    /// `extra` lectures share a period with another. Their isolation is not counted here.
    #[inline]
    pub(super) fn by_formula(&self, mask: u64, extra: u32) -> i64 {
        if mask == 0 {
            return 0;
        }
        let busy = i64::from(mask.count_ones());
        let span = i64::from(64 - mask.leading_zeros() - mask.trailing_zeros());
        let lectures = busy + i64::from(extra);
        i64::from(isolated(mask).count_ones()) * self.isolated_weight
            + (span - busy) * self.window_weight
            + (self.load.0 - lectures).max(lectures - self.load.1).max(0) * self.load_weight
    }
}
