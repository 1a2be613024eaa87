//! What no timetable may do, whatever the rules.

use std::collections::BTreeMap;

use kicktable_model::{Slot, listed};

use super::Scene;
use crate::{Held, LectureId, Person, RoomNeed, Schedule, Topic};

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
            let room = pin.room.map_or(String::new(), |room| format!(" in {}", term[room].name));
            found("pins", 1, &[held.lecture], &|| {
                format!("{}, but is pinned to {}{room}.", held.describe(term), term.week.slot_name(pin.start))
            });
        }
    }
}

pub(crate) fn check_all_clashes(scene: &Scene, found: &mut Found) {
    let (term, roster) = (scene.term, scene.roster);
    for person in roster.everyone().filter(|&person| !roster.may_clash(person)) {
        let key = if matches!(person, Person::Teacher(_)) { "teacher_clashes" } else { "curriculum_clashes" };
        for diary in scene.diaries_of(person, None) {
            check_clashes(scene, key, &diary.who, diary.lectures(), found);
        }
    }
    for &week in roster.kinds_of_week() {
        let mut by_room = BTreeMap::<_, Vec<Held>>::new();
        for held in scene.all().filter(|held| term[held.lecture].weeks.contains(week)) {
            held.room.into_iter().for_each(|room| by_room.entry(room).or_default().push(held));
        }
        for (room, lectures) in by_room {
            check_clashes(
                scene,
                "room_occupancy",
                &(term[room].name.clone() + &scene.in_week(week)),
                lectures,
                found,
            );
        }
    }
}

fn check_clashes(scene: &Scene, key: &'static str, who: &str, lectures: Vec<Held>, found: &mut Found) {
    let mut by_slot = BTreeMap::<Slot, Vec<LectureId>>::new();
    for held in lectures {
        held.slots().for_each(|slot| by_slot.entry(slot).or_default().push(held.lecture));
    }
    for (slot, lectures) in by_slot {
        found(key, lectures.len() as i64 - 1, &lectures, &|| {
            let names: Vec<_> = lectures.iter().map(|&lecture| scene.term.lecture_name(lecture)).collect();
            let (names, when) = (listed(names.iter().map(String::as_str)), scene.term.week.slot_name(slot));
            format!("{who} has {names} at once on {when}.")
        });
    }
}

fn check_place(scene: &Scene, held: Held, found: &mut Found) {
    let (term, roster) = (scene.term, scene.roster);
    let mut fault = |key, violations: usize, words: &dyn Fn() -> String| {
        found(key, violations as i64, &[held.lecture], &|| format!("{}, {}.", held.describe(term), words()));
    };
    let in_breaks = held.slots().filter(|&slot| term.week.breaks.contains(slot)).count();
    let spanned =
        held.slots().skip(1).filter(|slot| term.week.periods[usize::from(slot.period)].follows_break);
    fault("breaks", in_breaks + spanned.count(), &|| "and runs into a break".to_owned());

    let people = roster.people_at(held.lecture);
    let away = |slot| people.iter().copied().find(|&person| roster.closed_to(person).contains(slot));
    fault("availability", held.slots().filter_map(away).count(), &|| {
        format!(
            "when {} is unavailable",
            held.slots().find_map(away).map_or("", |person| roster.name(person))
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
