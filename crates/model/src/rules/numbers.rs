//! The numbers and conditions that several kinds of rule have.

use serde::{Deserialize, Serialize};

use crate::scene::{Diary, Report, Scene};
use crate::{TagId, Term, Times, count, isolated};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bounds {
    pub least: i32,
    pub most: i32,
    /// Whether 0 is allowed too.
    pub or_none: bool,
}

impl Bounds {
    pub fn at_least(least: u32) -> Self {
        Self { least: least as i32, most: i32::MAX, or_none: false }
    }

    pub fn at_most(most: u32) -> Self {
        Self { least: 0, most: most as i32, or_none: false }
    }

    /// How far a number that is not negative lies outside.
    #[inline]
    pub(super) fn miss(self, value: i32) -> i32 {
        if self.or_none && value == 0 { 0 } else { (self.least - value).max(value - self.most).max(0) }
    }

    pub(super) fn words(self, noun: &str) -> String {
        let amount = |number: i32| count(number as usize, noun);
        let range = match (self.least, self.most) {
            (least, i32::MAX) => format!("at least {}", amount(least)),
            (0, most) => format!("at most {}", amount(most)),
            (least, most) => format!("{least} to {}", amount(most)),
        };
        if self.or_none && self.least > 0 { format!("none or {range}") } else { range }
    }
}

/// What a limit on a count holds for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Per {
    Day,
    Week,
}

impl Per {
    pub(super) fn words(self) -> &'static str {
        if self == Self::Day { "a day" } else { "a week" }
    }

    /// Reports by how much the days' counts pass `most`.
    pub(super) fn check(
        self,
        scene: &Scene,
        diary: &Diary,
        counts: impl Iterator<Item = usize>,
        most: u32,
        report: &mut Report,
    ) {
        let excess = |count: usize| count as i64 - i64::from(most);
        match self {
            Self::Week => {
                let count = counts.sum();
                report(diary.all_week(), excess(count), &diary.lectures, &|| {
                    format!("{} has {count}", diary.who)
                });
            }
            Self::Day => {
                for ((count, lectures), day) in counts.zip(diary.days()).zip(0..) {
                    report(diary.on(day), excess(count), lectures, &|| {
                        format!("{} has {count} on {}", diary.who, scene.term.week.day_name(day))
                    });
                }
            }
        }
    }

    /// The same excess, for an evaluator.
    #[inline]
    pub(super) fn excess(self, counts: impl Iterator<Item = i32>, most: i32) -> i32 {
        match self {
            Self::Day => counts.map(|count| (count - most).max(0)).sum(),
            Self::Week => (counts.sum::<i32>() - most).max(0),
        }
    }
}

/// The units of one breach that is so many periods off. FET counts it once however far off it is,
/// which as a wish would make one very bad day cheaper than two slightly bad ones.
#[inline]
pub(super) fn units_off(periods: i32, is_from_fet: bool) -> i32 {
    periods.clamp(0, if is_from_fet { 1 } else { i32::MAX })
}

pub(super) fn tagged(term: &Term, tag: Option<TagId>) -> String {
    tag.map_or(String::new(), |tag| format!(" of {}", isolated(&term[tag])))
}

pub(super) fn during(term: &Term, times: &Option<Times>) -> String {
    times.as_ref().map_or(String::new(), |times| format!(" within {}", term.week.words_for(times)))
}

/// For each day, the periods that count.
pub(super) fn masks(times: &Option<Times>, term: &Term) -> Vec<u64> {
    let whole_day = u64::MAX.unbounded_shr(64 - term.week.periods.len() as u32);
    (0..term.week.days.len() as u8)
        .map(|day| times.as_ref().map_or(whole_day, |times| times.on(day)))
        .collect()
}
