//! The week, sets of its times, and the weeks of the term.

use kicktable_model::Slot;

/// A set of slots, as a bit for each period of each day.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Times(Vec<u64>);

impl Times {
    pub fn on(&self, day: u8) -> u64 {
        self.0.get(usize::from(day)).copied().unwrap_or(0)
    }

    pub fn contains(&self, slot: Slot) -> bool {
        self.on(slot.day) >> slot.period & 1 == 1
    }

    pub fn slots(&self) -> impl Iterator<Item = Slot> {
        let all = (0..self.0.len() as u8).flat_map(|day| (0..64).map(move |period| Slot { day, period }));
        all.filter(|&slot| self.contains(slot))
    }

    pub fn add(&mut self, other: &Self) {
        self.0.resize(self.0.len().max(other.0.len()), 0);
        self.0.iter_mut().zip(&other.0).for_each(|(day, more)| *day |= more);
    }
}

impl FromIterator<Slot> for Times {
    fn from_iter<I: IntoIterator<Item = Slot>>(slots: I) -> Self {
        let mut days = Vec::new();
        for Slot { day, period } in slots {
            days.resize(days.len().max(usize::from(day) + 1), 0);
            days[usize::from(day)] |= 1 << period;
        }
        Self(days)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Period {
    pub name: String,
    /// Whether a break that has no period of its own, such as lunch, comes just before.
    pub follows_break: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Week {
    pub days: Vec<String>,
    pub periods: Vec<Period>,
    /// When nothing is taught: breaks, and the ends of short days.
    pub breaks: Times,
}

impl Week {
    /// Every slot, day by day.
    pub fn slots(&self) -> impl Iterator<Item = Slot> + use<> {
        let periods = self.periods.len() as u8;
        (0..self.days.len() as u8).flat_map(move |day| (0..periods).map(move |period| Slot { day, period }))
    }

    /// A bit for each period that is not the neighbour of the one before it.
    pub fn after_breaks(&self) -> u64 {
        (0..).zip(&self.periods).map(|(number, period)| u64::from(period.follows_break) << number).sum()
    }

    pub fn day_name(&self, day: u8) -> &str {
        &self.days[usize::from(day)]
    }

    pub fn slot_name(&self, slot: Slot) -> String {
        format!("{} {}", self.day_name(slot.day), self.periods[usize::from(slot.period)].name)
    }
}

/// Weeks of the term, as a bit for each, from the first on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Weeks(pub u64);

impl Weeks {
    pub const ALL: Self = Self(u64::MAX);

    pub fn contains(self, week: u8) -> bool {
        self.0 >> week & 1 == 1
    }
}
