//! A course keeps to one room.

use super::definition::{Case, Definition, any_course, by_course};
use crate::listed;
use crate::roster::distinct;
use crate::rules::RoomCount;

pub(super) const DEFINITION: Definition = Definition {
    key: "room_stability",
    label: "Extra rooms",
    help: "Each room that a course uses after its first.",
    data: None,
    can_break: |term| term.rooms.len() > 1 && any_course(term, |_, lectures| lectures > 1),
    demands: |term| by_course(term, |_, lectures| Some(RoomCount { lectures, most: 1 }.into())),
    describe,
};

fn describe(case: &Case) -> String {
    let rooms = distinct(case.held.iter().filter_map(|held| held.room));
    let names = listed(rooms.iter().map(|&room| case.term[room].name.as_str()));
    format!("{} uses {} rooms: {names}.", case.who, rooms.len())
}
