//! Pins that come as a timetable. They add to those that are there, and replace none.

use kicktable_model::{LectureId, Problem};
use kicktable_project::reading::Quoted;

use super::{Entry, place_rows};
use crate::tables::inquiry::Inquiry;

pub(super) fn add(entries: Vec<Entry>, problem: &mut Problem, inquiry: &mut Inquiry) -> Option<()> {
    let Some(place) = entries.first().map(|entry| entry.place) else { return Some(()) };
    let (term, old) = (&problem.term, &problem.pins);
    let name = |lecture: LectureId| Quoted(&term[term[lecture].course].name);
    let mut pins = Vec::new();
    let new = place_rows(entries, problem, old, inquiry).timetable;
    for &pin in new.placements() {
        match old.at(pin.lecture, pin.start()).and_then(|same| same.room()) {
            Some(room) if pin.room().is_some_and(|other| other != room) => {
                let (name, room) = (name(pin.lecture), Quoted(&term[room].name));
                return inquiry
                    .refuse(place, format_args!("{name} is pinned to {room} at that time already"));
            }
            room => pins.push(pin.in_room(pin.room().or(room))),
        }
    }
    pins.extend(old.placements().iter().filter(|pin| new.at(pin.lecture, pin.start()).is_none()));
    problem.pins = pins.into_iter().collect();
    match term.lecture_ids().find(|&id| problem.pins.of(id).len() > 1) {
        Some(id) => inquiry.refuse(place, format_args!("{} has more pins than lectures", name(id))),
        None => Some(()),
    }
}
