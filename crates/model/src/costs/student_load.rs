//! A curriculum's day is neither too light nor too heavy, unless it is empty.

use super::definition::{Case, Definition, busiest_curriculum};
use crate::roster::distinct;
use crate::rules::{DayLoad, PerDay};
use crate::{Bounds, Convention, Demand, People, Term, count};

pub(super) const DEFINITION: Definition = Definition {
    key: "student_load",
    label: "Daily load",
    help: "Each lecture by which a curriculum's day is too light or too heavy.",
    data: Some("the daily minimum and maximum"),
    can_break,
    demands,
    describe,
};

fn can_break(term: &Term) -> bool {
    let (busiest, periods) = (busiest_curriculum(term), term.week.periods.len() as u32);
    busiest > 1 && term.daily_load.is_some_and(|load| load.min > 1 || load.max < busiest.min(periods))
}

fn demands(term: &Term) -> Vec<Demand> {
    let Some(load) = term.daily_load else { return Vec::new() };
    let bounds = Bounds { least: load.min as i32, most: load.max as i32, or_none: true };
    let demand = Demand::from(DayLoad { people: People::EveryCurriculum, bounds });
    vec![demand.weighed((term.convention == Convention::Competition).then_some(PerDay::Load(bounds)))]
}

fn describe(case: &Case) -> String {
    let (given, noun) = match case.term.convention {
        Convention::Competition => (case.held.len(), "lecture"),
        _ => (distinct(case.held.iter().flat_map(|held| held.slots())).len(), "period"),
    };
    let is_light = case.term.daily_load.is_some_and(|load| given < load.min as usize);
    let side = if is_light { "below the minimum" } else { "above the maximum" };
    format!("{} has {} on {}, {} {side}.", case.who, count(given, noun), case.day(), case.units)
}
