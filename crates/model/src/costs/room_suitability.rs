//! A course stays out of the rooms that do not suit it.

use super::definition::{Case, Definition, any_course, by_course};
use crate::rules::{InRooms, Rooms};
use crate::{Demand, Term};

pub(super) const DEFINITION: Definition = Definition {
    key: "room_suitability",
    label: "Unsuitable rooms",
    help: "Each lecture in a room that does not suit it.",
    data: Some("the unsuitable rooms"),
    can_break: |term| any_course(term, |course, _| !course.unsuitable_rooms.is_empty()),
    demands,
    describe,
};

fn demands(term: &Term) -> Vec<Demand> {
    by_course(term, |course, lectures| {
        course.unsuitable_rooms.first()?;
        let mut suitable = Vec::from_iter(term.room_ids().map(Some));
        course.unsuitable_rooms.iter().for_each(|room| suitable[room.index()] = None);
        let rooms = Rooms::Listed(suitable.into_iter().flatten().collect());
        Some(InRooms { lectures, rooms, or_none: true }.into())
    })
}

fn describe(case: &Case) -> String {
    format!("{} meets on {} in {}, which does not suit it.", case.title(), case.when(), case.room(0))
}
