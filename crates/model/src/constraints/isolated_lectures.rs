//! Each lecture of a curriculum has another just before or after it.

use super::definition::{Check, Definition, Report, Succession, busiest_curriculum};
use crate::Instance;
use crate::wording::Breach;

pub(super) const DEFINITION: Definition = Definition {
    key: "isolated_lectures",
    label: "Isolated",
    help: "Each lecture with no neighbour in its curriculum's day.",
    data: None,
    can_break: |instance| instance.week.periods.len() > 1 && busiest_curriculum(instance) > 1,
    check: Check::Succession(check),
    describe,
};

fn check(_: &Instance, periods: Succession, report: &mut Report) {
    if periods.just_before().is_none() && periods.just_after().is_none() {
        report(periods.now.len() as i64, periods.now);
    }
}

fn describe(breach: &Breach) -> String {
    let (who, courses, when) = (breach.who(), breach.courses(), breach.when());
    format!("{who} has {courses} on {when}, with nothing just before or after.")
}
