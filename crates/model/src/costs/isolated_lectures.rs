//! Each lecture of a curriculum has another just before or after it.

use super::definition::{Case, Definition, busiest_curriculum};
use crate::rules::{LonePeriods, PerDay};
use crate::{Convention, Demand, People, Term};

pub(super) const DEFINITION: Definition = Definition {
    key: "isolated_lectures",
    label: "Isolated",
    help: "Each lecture of one period with no neighbour in its curriculum's day.",
    data: None,
    can_break: |term| term.week.periods.len() > 1 && busiest_curriculum(term) > 1,
    demands,
    describe,
};

fn demands(term: &Term) -> Vec<Demand> {
    let demand = Demand::from(LonePeriods { people: People::EveryCurriculum });
    vec![demand.weighed((term.convention == Convention::Competition).then_some(PerDay::Isolated))]
}

fn describe(case: &Case) -> String {
    format!("{} has {} on {}, with nothing just before or after.", case.who, case.titles(), case.when())
}
