//! A curriculum's day has no free period between its lectures.

use super::definition::{Check, Definition, Report, Succession, busiest_curriculum};
use crate::Instance;
use crate::wording::{Breach, count};

pub(super) const DEFINITION: Definition = Definition {
    key: "windows",
    label: "Gaps",
    help: "Each free period inside a curriculum's day.",
    data: None,
    can_break: |instance| instance.week.periods.len() > 2 && busiest_curriculum(instance) > 1,
    check: Check::Succession(check),
    describe,
};

fn check(_: &Instance, Succession { now, next, .. }: Succession, report: &mut Report) {
    if let Some(next) = next {
        let gap = next[0].slot.period - now[0].slot.period - 1;
        report(gap.into(), &[now[0], next[0]]);
    }
}

fn describe(breach: &Breach) -> String {
    format!("{} has a gap of {} after {}.", breach.who(), count(breach.units(), "period"), breach.when())
}
