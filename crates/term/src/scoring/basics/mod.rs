//! What no timetable may do, whatever the rules.

mod clashes;

pub(crate) use clashes::check_all_clashes;
use kicktable_model::{Slot, isolated};

use super::Scene;
use crate::{Held, LectureId, RoomNeed, Schedule, Topic};

const fn topic(key: &'static str, label: &'static str) -> Topic {
    Topic { key, label, help: None }
}

pub(super) const TOPICS: [Topic; 9] = [
    topic("lectures", "Without a time"),
    topic("teacher_clashes", "Teachers' clashes"),
    topic("curriculum_clashes", "Students' clashes"),
    topic("room_occupancy", "Double-booked rooms"),
    topic("breaks", "Breaks"),
    topic("availability", "Closed periods"),
    topic("room_need", "Without a room"),
    topic("closed_rooms", "Closed rooms"),
    topic("pins", "Pins"),
];

/// Takes a key, the violations, their lectures and a sentence.
type Found<'a> = dyn FnMut(&'static str, i64, &[LectureId], &dyn Fn() -> String) + 'a;

pub(super) fn check(scene: &Scene, schedule: &Schedule, pins: &Schedule, found: &mut Found) {
    let term = scene.term;
    for id in term.lecture_ids().filter(|&id| scene.places(&[id]).is_empty()) {
        let is_placed = schedule.get(id).is_some();
        let fault = if is_placed { "runs past the end of its day" } else { "has no time" };
        found("lectures", 1, &[id], &|| format!("{} {fault}.", term.lecture_name(id)));
    }
    check_all_clashes(scene, found);
    for held in scene.all() {
        check_place(scene, held, found);
        let pin = pins.get(held.lecture).filter(|_| !pins.holds(held.booking()));
        if let Some(pin) = pin {
            let room = pin.room.map_or(String::new(), |room| format!(" in {}", isolated(&term[room].name)));
            found("pins", 1, &[held.lecture], &|| {
                format!("{}, but is pinned to {}{room}.", held.describe(term), term.week.slot_name(pin.start))
            });
        }
    }
}

fn check_place(scene: &Scene, held: Held, found: &mut Found) {
    let (term, roster) = (scene.term, scene.roster);
    let mut fault = |key, violations: usize, words: &dyn Fn() -> String| {
        found(key, violations as i64, &[held.lecture], &|| format!("{}, {}.", held.describe(term), words()));
    };
    let in_breaks = held.slots().filter(|&slot| term.week.breaks.contains(slot)).count();
    let spanned = held.slots().skip(1).filter(|slot| scene.follows_break(slot.period));
    fault("breaks", in_breaks + spanned.count(), &|| "and runs into a break".to_owned());

    let people = roster.people_at(held.lecture);
    let away = |slot| people.iter().copied().find(|&person| roster.closed_to(person).contains(slot));
    fault("availability", held.slots().filter_map(away).count(), &|| {
        format!(
            "when {} is unavailable",
            isolated(held.slots().find_map(away).map_or("", |person| roster.name(person)))
        )
    });

    match (term[held.lecture].room, held.room) {
        (RoomNeed::One, None) => fault("room_need", 1, &|| "and has no room".to_owned()),
        (RoomNeed::None, Some(_)) => fault("room_need", 1, &|| "and takes no room".to_owned()),
        _ => {}
    }
    let is_closed = |&slot: &Slot| held.room.is_some_and(|room| term[room].closed.contains(slot));
    fault("closed_rooms", held.slots().filter(is_closed).count(), &|| "when that room is closed".to_owned());
}
