//! A curriculum does not change building between two lectures in a row.

use super::definition::{Check, Definition, Report, Succession, busiest_curriculum};
use crate::Instance;
use crate::wording::{Breach, isolated};

pub(super) const DEFINITION: Definition = Definition {
    key: "travel_distance",
    label: "Travel",
    help: "Each time a curriculum changes building without a break.",
    data: Some("the buildings"),
    can_break,
    check: Check::Succession(check),
    describe,
};

fn can_break(instance: &Instance) -> bool {
    let has_buildings = instance.rooms.iter().any(|room| room.building != instance.rooms[0].building);
    has_buildings && instance.week.periods.len() > 1 && busiest_curriculum(instance) > 1
}

fn check(instance: &Instance, periods: Succession, report: &mut Report) {
    for &from in periods.now {
        for &to in periods.just_after().unwrap_or_default() {
            report((instance[from.room].building != instance[to.room].building).into(), &[from, to]);
        }
    }
}

fn describe(breach: &Breach) -> String {
    let (from, to) = (breach.room(), isolated(&breach.instance[breach.last().room].name));
    format!("{} changes building, from {from} to {to}, straight after {}.", breach.who(), breach.when())
}
