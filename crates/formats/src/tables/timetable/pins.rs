//! Pins that come as a timetable. They add to those that are there, and replace none.

use kicktable_project::reading::Quoted;
use kicktable_term::{Booking, Brief, LectureId};

use super::{Entry, placing};
use crate::tables::inquiry::Inquiry;

pub(super) fn add(entries: Vec<Entry>, brief: &mut Brief, inquiry: &mut Inquiry) -> Option<()> {
    let Some(place) = entries.first().map(|entry| entry.place) else { return Some(()) };
    let (data, old) = (&brief.data, &brief.pins);
    let name = |lecture: LectureId| Quoted(&data[data[lecture].course].name);
    let mut pins = Vec::new();
    let new = placing::place_beside(entries, data, old, inquiry).bookings;
    for &pin in new.bookings() {
        match old.at(pin.lecture, pin.start).and_then(|same| same.room) {
            Some(room) if pin.room.is_some_and(|other| other != room) => {
                let (name, room) = (name(pin.lecture), Quoted(&data[room].name));
                return inquiry
                    .refuse(place, format_args!("{name} is pinned to {room} at that time already"));
            }
            room => pins.push(Booking { room: pin.room.or(room), ..pin }),
        }
    }
    pins.extend(old.bookings().iter().filter(|pin| new.at(pin.lecture, pin.start).is_none()));
    brief.pins = pins.into_iter().collect();
    let overfull = data.lecture_ids().find(|&id| brief.pins.of(id).len() > data.copies_of(id));
    let fault =
        overfull.map(|id| format!("{} has more pins than lectures", name(id))).or(brief.validate().err());
    fault.map_or(Some(()), |fault| inquiry.refuse(place, fault))
}
