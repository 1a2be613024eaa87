//! What no timetable may do, whatever the rules.

mod clashes;
mod conflicts;

pub(crate) use clashes::{check_all_clashes, check_person};

use crate::scene::Scene;
use crate::{Convention, Held, LectureId, RoomNeed, Slot, Timetable, Topic, count, isolated};

pub(super) const PINS: Topic = topic("pins", "Pins", "Each lecture that is not where it is pinned.");
const ROOM_OCCUPANCY: Topic =
    topic("room_occupancy", "Double-booked rooms", "Each lecture in a room that is already taken.");
const AVAILABILITY: Topic = topic(
    "availability",
    "Closed periods",
    "Each period of a lecture at which its course or its people are away.",
);

const OWN_TOPICS: [Topic; 8] = [
    topic("lectures", "Without a time", "Each lecture that has no time."),
    topic("teacher_clashes", "Teachers' clashes", "Each period in which a teacher has a lecture too many."),
    topic("curriculum_clashes", "Students' clashes", "Each period in which a group has a lecture too many."),
    ROOM_OCCUPANCY,
    topic("breaks", "Breaks", "Each period of a lecture that runs into a break."),
    AVAILABILITY,
    topic("room_need", "Without a room", "Each lecture that lacks a room, or has one and takes none."),
    topic("closed_rooms", "Closed rooms", "Each period of a lecture in a room that is closed."),
];

const COMPETITION_TOPICS: [Topic; 4] = [
    topic("lectures", "Lecture count", "Each lecture too few or too many."),
    topic("conflicts", "Clashes", "Each time two courses with common students or one teacher meet at once."),
    AVAILABILITY,
    ROOM_OCCUPANCY,
];

const fn topic(key: &'static str, label: &'static str, help: &'static str) -> Topic {
    Topic { key, label, help: Some(help) }
}

pub(super) fn topics(convention: Convention) -> &'static [Topic] {
    if convention == Convention::Competition { &COMPETITION_TOPICS } else { &OWN_TOPICS }
}

/// Takes a key, the violations, their lectures and a sentence.
type Found<'a> = dyn FnMut(&'static str, i64, &[LectureId], &dyn Fn() -> String) + 'a;

pub(super) fn check(scene: &Scene, timetable: &Timetable, pins: &Timetable, found: &mut Found) {
    let term = scene.term;
    for id in term.lecture_ids().filter(|&id| scene.places_of(id).is_empty()) {
        let fault = if timetable.get(id).is_some() { "runs past the end of its day" } else { "has no time" };
        found("lectures", 1, &[id], &|| format!("{} {fault}.", term.lecture_name(id)));
    }
    check_surplus(scene, found);
    check_all_clashes(scene, found);
    scene.all().for_each(|held| check_place(scene, held, found));
    for &pin in pins.placements() {
        let places = scene.places_of(pin.lecture);
        let is_kept = places.iter().any(|held| {
            held.first_slot() == pin.start() && pin.room().is_none_or(|_| pin.room() == held.room)
        });
        if let Some(held) = places.first().filter(|_| !is_kept) {
            found(PINS.key, 1, &[pin.lecture], &|| {
                let room =
                    pin.room().map_or(String::new(), |room| format!(" in {}", isolated(&term[room].name)));
                format!(
                    "{}, but is pinned to {}{room}.",
                    held.describe(term),
                    term.week.slot_name(pin.start())
                )
            });
        }
    }
}

pub(crate) fn check_surplus(scene: &Scene, found: &mut Found) {
    let term = scene.term;
    for id in term.lecture_ids().filter(|&id| scene.places_of(id).len() > 1) {
        let (surplus, course) = (scene.places_of(id).len() - 1, term[id].course);
        found("lectures", surplus as i64, &[id], &|| {
            format!("{} has {} too many.", isolated(&term[course].name), count(surplus, "lecture"))
        });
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
    let away = |slot| {
        let person = people.iter().copied().find(|&person| roster.closed_to(person).contains(slot));
        person
            .map(|person| roster.name(person))
            .or(term[term[held.lecture].course].closed.contains(slot).then_some("it"))
    };
    fault("availability", held.slots().filter_map(away).count(), &|| {
        format!("when {} is unavailable", isolated(held.slots().find_map(away).unwrap_or_default()))
    });
    // The competition's validator skips a line without a room, and so misses its lecture.
    let key = if term.convention == Convention::Competition { "lectures" } else { "room_need" };
    match (term[held.lecture].room, held.room) {
        (RoomNeed::One, None) => fault(key, 1, &|| "and has no room".to_owned()),
        (RoomNeed::None, Some(_)) => fault(key, 1, &|| "and takes no room".to_owned()),
        _ => {}
    }
    let is_closed = |&slot: &Slot| held.room.is_some_and(|room| term[room].closed.contains(slot));
    fault("closed_rooms", held.slots().filter(is_closed).count(), &|| "when that room is closed".to_owned());
}
