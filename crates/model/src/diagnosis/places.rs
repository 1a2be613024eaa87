//! What each lecture may have by itself, and the lectures for which that is nothing.

use std::collections::HashMap;
use std::sync::Arc;

use super::Proof;
use crate::{
    Constraint, Domain, Domains, Held, LectureId, Placement, Problem, Roster, Slot, Term, Times, count,
};

/// What one lecture may have by itself.
pub(super) struct Freedom {
    pub(super) starts: Arc<Domain>,
    pub(super) rooms: Arc<Domain>,
    /// All that its starts cover.
    pub(super) times: Arc<Times>,
    has_open_room: bool,
}

/// By lecture.
pub(super) fn freedoms(problem: &Problem, roster: &Roster) -> Vec<Freedom> {
    let (term, mut domains) = (roster.term, Domains::under(problem, roster));
    let mut known_times = HashMap::new();
    let slots: Vec<Slot> = term.week.slots().collect();
    let freedom = |id| {
        let (starts, rooms) = domains.of(id);
        let held = |&start: &u16| Held::new(term, Placement::new(term, id, slots[usize::from(start)], None));
        let covered =
            || Arc::new(Times::from_iter(starts.open.iter().filter_map(held).flat_map(Held::slots)));
        let times =
            known_times.entry((Arc::as_ptr(&starts), term[id].length)).or_insert_with(covered).clone();
        let has_open_room = starts.open.iter().filter_map(held).any(|held| rooms.has_open_room(term, held));
        Freedom { starts, rooms, times, has_open_room }
    };
    term.lecture_ids().map(freedom).collect()
}

/// Of like lectures, only the first is named.
pub(super) fn without_places(problem: &Problem, freedoms: &[Freedom]) -> impl Iterator<Item = Proof> {
    let term = &*problem.term;
    let repeats = |id: LectureId| {
        let before = id.index().checked_sub(1).map(LectureId::new);
        before.is_some_and(|before| {
            term[before].is_like(&term[id])
                && without_place(problem, before, &freedoms[before.index()]).is_some()
        })
    };
    let proof = move |(id, freedom)| without_place(problem, id, freedom).filter(|_| !repeats(id));
    term.lecture_ids().zip(freedoms).filter_map(proof)
}

fn without_place(problem: &Problem, id: LectureId, freedom: &Freedom) -> Option<Proof> {
    let term = &*problem.term;
    let is_too_large = || term.rooms.iter().all(|room| room.seats < term[id].students);
    let fault = if freedom.rooms.violations > 0 && term.rooms.is_empty() {
        "needs a room, and there is none: add at least one".to_owned()
    } else if freedom.rooms.violations > 0
        && problem.weights.is_hard(Constraint::RoomCapacity)
        && is_too_large()
    {
        let most = term.rooms.iter().map(|room| room.seats).max().unwrap_or(0);
        format!(
            "has {}, and the largest room has {}",
            count(term[id].students as usize, "student"),
            count(most as usize, "seat")
        )
    } else if freedom.rooms.violations > 0 {
        format!("has no room that its rules allow for its {}", count(term[id].students as usize, "student"))
    } else if freedom.starts.violations > 0 {
        too_long(term, term[id].length)
            .unwrap_or_else(|| "has no start that suits its people, its rules and the breaks".to_owned())
    } else if !freedom.has_open_room {
        "has no start at which one of its rooms is open".to_owned()
    } else {
        return None;
    };
    let pin = if problem.pins.get(id).is_some() { ", as it is pinned," } else { "" };
    Some(Proof { message: format!("{}{pin} {fault}.", term.lecture_name(id)), lectures: vec![id] })
}

/// Why no day has a stretch for a lecture of this length, if none has.
fn too_long(term: &Term, length: u8) -> Option<String> {
    let (periods, after_breaks) = (Vec::from_iter(0..term.week.periods.len()), term.after_breaks());
    let longest = |closed: u64| {
        let is_open = |period: usize| closed >> period & 1 == 0;
        let stretches = periods.chunk_by(|&a, &b| is_open(a) && is_open(b) && after_breaks >> b & 1 == 0);
        stretches.filter(|stretch| is_open(stretch[0])).map(<[_]>::len).max().unwrap_or(0)
    };
    let days = 0..term.week.days.len() as u8;
    let most = days.map(|day| longest(term.week.breaks.on(day))).max().unwrap_or(0);
    let cause =
        if longest(0) < length.into() { "the breaks" } else { "the times that are closed for everyone" };
    let lasts = count(length.into(), "period");
    (most < length.into())
        .then(|| format!("lasts {lasts}, and {cause} leave no stretch of a day longer than {most}"))
}

/// The times that any of the lectures may fill.
pub(super) fn times_of(lectures: &[LectureId], freedoms: &[Freedom]) -> Times {
    let mut times = Times::default();
    lectures.iter().for_each(|id| times.add(&freedoms[id.index()].times));
    times
}
