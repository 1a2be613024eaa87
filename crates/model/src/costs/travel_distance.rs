//! A curriculum does not change building between two lectures in a row.

use super::definition::{Case, Definition, busiest_curriculum};
use crate::rules::{Changes, Per, PerDay};
use crate::{Convention, Demand, People, Term, count};

pub(super) const DEFINITION: Definition = Definition {
    key: "travel_distance",
    label: "Travel",
    help: "Each time a curriculum changes building without a break.",
    data: Some("the buildings"),
    can_break,
    demands,
    describe,
};

fn can_break(term: &Term) -> bool {
    let has_buildings = term.rooms.iter().any(|room| room.building != term.rooms[0].building);
    has_buildings && term.week.periods.len() > 1 && busiest_curriculum(term) > 1
}

fn demands(term: &Term) -> Vec<Demand> {
    let changes = Changes {
        people: People::EveryCurriculum,
        of_building: true,
        most: 0,
        per: Per::Day,
        within: Some(1),
    };
    vec![
        Demand::from(changes).weighed((term.convention == Convention::Competition).then_some(PerDay::Travel)),
    ]
}

fn describe(case: &Case) -> String {
    let who = case.who;
    match case.held {
        [_, _] => format!(
            "{who} changes building, from {} to {}, straight after {}.",
            case.room(0),
            case.room(1),
            case.when()
        ),
        _ => {
            format!("{who} changes building {} without a break on {}.", count(case.units, "time"), case.day())
        }
    }
}
