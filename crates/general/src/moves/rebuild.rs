//! Destroy and repair: a lecture takes another start, and a few related ones are lifted and put back
//! one by one, each where it then costs least.

use super::Move;
use super::chain::for_each_in;
use crate::State;
use crate::state::{Chain, Link, Shift, Spot};
use kicktable_model::Held;

/// The lead among them. With more, a greedy repair seldom matches what was there.
const MOST_LIFTED: usize = 5;
/// Of the starts at which a lecture clashes least. Each has all its rules read.
const MOST_PRICED: usize = 24;

impl Chain {
    pub(super) fn rebuild(&mut self, state: &mut State, step: Move) -> Option<()> {
        self.list_related(state, step.lead);
        let load = state.load;
        self.shifts().for_each(|shift| state.lift(shift.lecture));
        for Link { shift, .. } in &mut self.links {
            shift.to = if shift.lecture == step.lead.lecture {
                state.spot_at(shift.lecture, shift.from.room, step.lead.to.start, step.salt)
            } else {
                cheapest_spot(state, *shift, step.salt)
            };
            state.put_back(shift.lecture, shift.to);
        }
        self.shifts().for_each(|shift| state.lift(shift.lecture));
        self.shifts().for_each(|shift| state.put_back(shift.lecture, shift.from));
        state.load = load;
        self.links.retain(|link| link.shift.from != link.shift.to);
        Some(())
    }

    /// The lead, those tied to it, those in its way, and those with its people next to where it was and goes.
    fn list_related(&mut self, state: &State, lead: Shift) {
        self.links.clear();
        let mut add = |lecture: u16| {
            let is_new = self.links.iter().all(|link| link.shift.lecture != lecture);
            if is_new && self.links.len() < MOST_LIFTED && state.tables.lecture(lecture).starts.open.len() > 1
            {
                let from = state.spot(lecture);
                self.links.push(Link { shift: Shift { lecture, from, to: from }, depth: 0 });
            }
        };
        let (tables, facts) = (&state.tables, state.tables.lecture(lead.lecture));
        let (people, entered) = (
            &facts.rows[..facts.people],
            state.held_at(lead.lecture, Spot { start: lead.to.start, ..lead.from }),
        );
        add(lead.lecture);
        facts
            .ties
            .iter()
            .flat_map(|&tie| &tables.trackers[tie as usize].lectures)
            .copied()
            .for_each(&mut add);
        let own_room = facts
            .first_room_rows
            .iter()
            .filter(|_| entered.room.is_some())
            .map(|first| first + u32::from(lead.from.room));
        people.iter().copied().chain(own_room).for_each(|row| for_each_in(state, row, entered, &mut add));
        for held in [state.held_at(lead.lecture, lead.from), entered] {
            let around = Held {
                start: held.start.saturating_sub(1),
                end: (held.end + 1).min(tables.periods as u8),
                ..held
            };
            people.iter().for_each(|&row| for_each_in(state, row, around, &mut add));
        }
    }
}

/// Of equals its own, or else the first after a point that varies with the move.
fn cheapest_spot(state: &mut State, Shift { lecture, from, .. }: Shift, salt: u32) -> Spot {
    let starts = state.tables.lecture(lecture).starts.clone();
    let least_crowding = starts.open.iter().map(|&start| state.crowding(lecture, start)).min();
    let (early, late) = starts.open.split_at((salt >> 3) as usize % starts.open.len());
    let (mut best, mut priced) = ((state.price_at(lecture, from), from), 0);
    for &start in late.iter().chain(early) {
        if priced < MOST_PRICED && Some(state.crowding(lecture, start)) == least_crowding {
            let spot = state.spot_at(lecture, from.room, start, salt);
            let price = state.price_at(lecture, spot);
            if price < best.0 {
                best = (price, spot);
            }
            priced += 1;
        }
    }
    best.1
}
