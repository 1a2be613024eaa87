//! A curriculum's day has no free period between its lectures.

use super::definition::{Case, Definition, busiest_curriculum};
use crate::rules::{Gaps, Per};
use crate::{People, count};

pub(super) const DEFINITION: Definition = Definition {
    key: "windows",
    label: "Gaps",
    help: "Each free period inside a curriculum's day.",
    data: None,
    can_break: |term| term.week.periods.len() > 2 && busiest_curriculum(term) > 1,
    demands: |_| vec![Gaps { people: People::EveryCurriculum, most: 0, per: Per::Day }.into()],
    describe,
};

fn describe(case: &Case) -> String {
    format!("{} has {} between its lectures on {}.", case.who, count(case.units, "free period"), case.day())
}
