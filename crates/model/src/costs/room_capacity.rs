//! Every student has a seat.

use std::collections::BTreeSet;

use super::definition::{Case, Definition};
use crate::rules::Seats;
use crate::{Demand, Filter, Lectures, RoomNeed, Roster, Term, count};

pub(super) const DEFINITION: Definition = Definition {
    key: "room_capacity",
    label: "Seats",
    help: "Each student without a seat, in each lecture.",
    data: Some("the seats"),
    can_break,
    demands: |_| vec![Seats { lectures: Lectures::Matching(Filter::default()) }.into()],
    describe,
};

/// Lectures that a rule of the term's own seats do not count.
fn can_break(term: &Term) -> bool {
    let fewest_seats = term.rooms.iter().map(|room| room.seats).min().unwrap_or(u32::MAX);
    let (roster, mut seated) = (std::cell::LazyCell::new(|| Roster::new(term)), BTreeSet::new());
    for rule in term.rules.iter().filter(|rule| rule.is_on()) {
        if let Demand::Seats(Seats { lectures }) = &rule.demand {
            seated.extend(roster.lectures(lectures));
        }
    }
    let mut in_rooms = term.lecture_ids().filter(|&id| term[id].room != RoomNeed::None);
    in_rooms.any(|id| term[id].students > fewest_seats && !seated.contains(&id))
}

fn describe(case: &Case) -> String {
    format!("{} is {} short in {} on {}.", case.title(), count(case.units, "seat"), case.room(0), case.when())
}
