//! Proofs, by counting, that a term has no schedule without violations.

use std::collections::BTreeSet;
use std::sync::Arc;

use kicktable_model::{Infeasibility, count, diagnose, listed, lower_bound};

use crate::scoring::{Scene, check_all_clashes};
use crate::{Booking, Brief, Domain, Domains, Held, LectureId, Roster, Slot, Strength, Times};

/// One fault in the data can overwork thousands of groups, and nobody reads them all.
const MOST_PROOFS: usize = 100;
/// Sets of rooms are compared pairwise, so only this many are tried, the smallest first.
const MOST_ROOM_SETS: usize = 500;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    pub message: String,
    pub lectures: Vec<LectureId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnosis {
    /// Where there is none, the term may still be impossible.
    pub proofs: Vec<Proof>,
    /// What every schedule without violations costs at least.
    pub lower_bound: i64,
}

/// What one lecture may have by itself.
struct Freedom {
    starts: Arc<Domain>,
    rooms: Arc<Domain>,
    /// All that its starts cover.
    times: Times,
    has_open_room: bool,
}

impl Diagnosis {
    pub fn of(brief: &Brief) -> Self {
        let Some(instance) = brief.data.instance() else { return Self::of_real(brief) };
        let proof = |Infeasibility { message, courses, .. }| Proof {
            message,
            lectures: courses.into_iter().map(|course| LectureId(course.0)).collect(),
        };
        let proofs = diagnose(instance, &brief.weights, &brief.pins.as_timetable());
        Self {
            proofs: proofs.into_iter().map(proof).collect(),
            lower_bound: lower_bound(instance, &brief.weights),
        }
    }

    fn of_real(brief: &Brief) -> Self {
        let (term, roster) = (&*brief.data, brief.roster());
        let freedoms = freedoms(brief, &roster);
        let mut proofs: Vec<_> = term
            .lecture_ids()
            .zip(&freedoms)
            .filter_map(|(id, freedom)| without_place(brief, id, freedom))
            .collect();
        check_all_clashes(&Scene::new(&roster, &brief.pins), &mut |_, violations, lectures, sentence| {
            let message = || format!("Among the pinned lectures: {}", sentence());
            proofs
                .extend((violations > 0).then(|| Proof { message: message(), lectures: lectures.to_vec() }));
        });
        // The counts below suppose that each lecture has a place.
        if proofs.is_empty() {
            proofs.extend(overworked_people(&roster, &freedoms));
            proofs.extend(overfull_rooms(&roster, &freedoms));
        }
        for rule in term.rules.iter().filter(|rule| rule.strength == Strength::Must) {
            proofs.extend(rule.demand.kind().refute(&roster).map(|Proof { message, lectures }| Proof {
                message: format!("{}, but {message}.", rule.clause(term)),
                lectures,
            }));
        }
        proofs.truncate(MOST_PROOFS);
        let lower_bound = freedoms.iter().map(|one| one.starts.least_cost() + one.rooms.least_cost()).sum();
        Self { proofs, lower_bound }
    }
}

fn freedoms(brief: &Brief, roster: &Roster) -> Vec<Freedom> {
    let (term, mut domains) = (roster.term, Domains::new(roster, &brief.pins));
    for (_, rule) in brief.rules() {
        for gauge in rule.gauges(roster) {
            domains.absorb(gauge, rule.strength);
        }
    }
    let slots: Vec<Slot> = term.week.slots().collect();
    let freedom = |id| {
        let (starts, rooms) = domains.of(id);
        let held = |&start: &u16| {
            Held::new(term, Booking { lecture: id, start: slots[usize::from(start)], room: None })
        };
        let times = starts.open.iter().filter_map(held).flat_map(Held::slots).collect();
        let has_open_room = starts.open.iter().filter_map(held).any(|held| rooms.has_open_room(term, held));
        Freedom { starts, rooms, times, has_open_room }
    };
    term.lecture_ids().map(freedom).collect()
}

fn without_place(brief: &Brief, id: LectureId, freedom: &Freedom) -> Option<Proof> {
    let term = &*brief.data;
    let fault = if freedom.rooms.violations > 0 {
        format!("has no room that its rules allow for its {}", count(term[id].students as usize, "student"))
    } else if freedom.starts.violations > 0 {
        "has no start that suits its people, its rules and the breaks".to_owned()
    } else if !freedom.has_open_room {
        "has no start at which one of its rooms is open".to_owned()
    } else {
        return None;
    };
    let pin = if brief.pins.get(id).is_some() { ", as it is pinned," } else { "" };
    Some(Proof { message: format!("{}{pin} {fault}.", term.lecture_name(id)), lectures: vec![id] })
}

/// The times that any of the lectures may fill.
fn times_of(lectures: &[LectureId], freedoms: &[Freedom]) -> Times {
    let mut times = Times::default();
    lectures.iter().for_each(|id| times.add(&freedoms[id.index()].times));
    times
}

fn overworked_people(roster: &Roster, freedoms: &[Freedom]) -> Vec<Proof> {
    let proof = |person, week| {
        let lectures = roster.diary(person, week, None);
        let (needed, open) =
            (roster.term.periods_of(&lectures), times_of(&lectures, freedoms).slots().count());
        let message = || {
            format!(
                "{} has {} of lectures, and only {open} for them.",
                roster.name(person),
                count(needed, "period")
            )
        };
        (needed > open).then(|| Proof { message: message(), lectures })
    };
    let people = roster.everyone().filter(|&person| !roster.may_clash(person));
    people.filter_map(|person| roster.kinds_of_week().iter().find_map(|&week| proof(person, week))).collect()
}

fn overfull_rooms(roster: &Roster, freedoms: &[Freedom]) -> Option<Proof> {
    let term = roster.term;
    let needs_room = |id: &LectureId| !freedoms[id.index()].rooms.allows(term.rooms.len());
    let housed: Vec<_> = term.lecture_ids().filter(needs_room).collect();
    let rooms_of = |id: &LectureId| &freedoms[id.index()].rooms;
    let sets: BTreeSet<_> =
        housed.iter().map(rooms_of).map(|rooms| (rooms.open.len(), &rooms.open)).collect();
    sets.into_iter().take(MOST_ROOM_SETS).find_map(|(_, set)| {
        let mut is_in_set = vec![false; term.rooms.len()];
        set.iter().for_each(|&room| is_in_set[usize::from(room)] = true);
        let is_confined = |id: &LectureId| rooms_of(id).open.iter().all(|&room| is_in_set[usize::from(room)]);
        let confined: Vec<_> = housed.iter().copied().filter(is_confined).collect();
        let rooms = || set.iter().map(|&room| &term.rooms[usize::from(room)]);
        roster.kinds_of_week().iter().find_map(|&week| {
            let lectures = roster.in_week(&confined, week);
            let (needed, times) = (term.periods_of(&lectures), times_of(&lectures, freedoms));
            let open: usize =
                times.slots().map(|slot| rooms().filter(|room| !room.closed.contains(slot)).count()).sum();
            let message = || {
                let names = listed(rooms().map(|room| room.name.as_str()));
                format!("Lectures need {} in {names}, and only {open} can be had.", count(needed, "period"))
            };
            (needed > open).then(|| Proof { message: message(), lectures })
        })
    })
}
