//! What has another place than it had, such as after a repair.

use std::collections::BTreeSet;

use kicktable_model::{Booking, Schedule, Term, Transfer, isolated, listed};

use crate::Remark;

/// A sentence for each lecture that has another time or room, or had none.
pub fn moved_between(term: &Term, before: &Schedule, after: &Schedule) -> Vec<Remark> {
    let room = |place: Booking| isolated(place.room.map_or("no room", |room| &term[room].name));
    let mut classes = vec![BTreeSet::new(); term.courses.len()];
    for lecture in &term.lectures {
        classes[lecture.course.index()].insert(&lecture.curricula);
    }
    let is_split = |one: Booking| classes[term[one.lecture].course.index()].len() > 1;
    let remark = |to: Booking, words: String| {
        let groups = term.curricula_of(to.lecture);
        let whose = if (term.has_groups() || is_split(to)) && !groups.is_empty() {
            format!(" for {}", listed(groups.into_iter()))
        } else {
            String::new()
        };
        Remark {
            sentence: format!("{}{whose} {words}.", isolated(&term.title_of(to.lecture))),
            bookings: vec![to],
            week: None,
        }
    };
    let transfers = before.transfers_to(after);
    let moved = transfers.iter().map(|&Transfer { from, to }| {
        let [was, now] = [from, to].map(|place| match (from.start == to.start, from.room == to.room) {
            (true, _) => room(place).into_owned(),
            (_, true) => term.week.slot_name(place.start),
            _ => format!("{} in {}", term.week.slot_name(place.start), room(place)),
        });
        remark(to, format!("went from {was} to {now}"))
    });
    let arrivals = Schedule::from_iter(transfers.iter().map(|transfer| transfer.to));
    let new = after.bookings().iter().filter(|&&one| !before.contains(one) && !arrivals.contains(one));
    let placed = new.map(|&to| {
        remark(to, format!("had no place, and is now on {} in {}", term.week.slot_name(to.start), room(to)))
    });
    moved.chain(placed).collect()
}
