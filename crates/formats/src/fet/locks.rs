//! FET locks an activity by a must on its one starting time, and by another on its one room.

use std::collections::BTreeMap;

use kicktable_model::rules::{AtTimes, InRooms, Rooms};
use kicktable_model::{Demand, Held, Lectures, Placement, RoomNeed, Rule, Strength, Term, Timetable};

/// Turns the musts on a starting time into pins. Those on a room stay too, since they also say
/// which room the activity may have at all.
pub(super) fn take_pins(term: &mut Term) -> Timetable {
    let (mut pins, mut rules) = (BTreeMap::new(), std::mem::take(&mut term.rules));
    rules.retain(|rule| match lock(term, rule) {
        Some(pin) => *pins.entry(pin.lecture).or_insert(pin) != pin,
        None => true,
    });
    for rule in rules.iter().filter(|rule| rule.strength == Strength::Must) {
        if let Demand::InRooms(InRooms {
            lectures: Lectures::Listed(lectures),
            rooms: Rooms::Listed(rooms),
            ..
        }) = &rule.demand
            && let ([lecture], &[room]) = (&lectures[..], &rooms[..])
            && let Some(pin) = pins.get_mut(lecture).filter(|_| term[*lecture].room == RoomNeed::One)
        {
            *pin = pin.in_room(pin.room().or(Some(room)));
        }
    }
    term.rules = rules;
    pins.into_values().collect()
}

fn lock(term: &Term, rule: &Rule) -> Option<Placement> {
    let Demand::AtTimes(AtTimes { lectures: Lectures::Listed(lectures), times, only_start: true }) =
        &rule.demand
    else {
        return None;
    };
    let (&[lecture], &[start]) = (&lectures[..], &Vec::from_iter(times.slots().take(2))[..]) else {
        return None;
    };
    let pin = Placement::new(term, lecture, start, None);
    Held::new(term, pin).filter(|_| rule.strength == Strength::Must).map(|_| pin)
}
