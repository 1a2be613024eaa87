//! Green means that all of the user's data was checked. This counts for itself, from the term alone.

use std::collections::BTreeSet;

use kicktable_model::{
    Constraint, CurriculumId, Demand, Placement, Revision, RoomNeed, Slot, Standing, Term, Weight,
};
use kicktable_search::Random;

use super::walk::{edit, revision_of, starts};
use crate::state::{Action, State, View};

/// The curriculum and all within it.
fn students(term: &Term, curriculum: CurriculumId) -> BTreeSet<CurriculumId> {
    term[curriculum].parts.iter().flat_map(|&part| students(term, part)).chain([curriculum]).collect()
}

fn fault(Revision { term, weights, timetable, pins, .. }: &Revision) -> Option<String> {
    let placements = timetable.as_ref()?.placements();
    let slots = |one: Placement| {
        let periods = one.start().period..one.start().period + term[one.lecture].length;
        BTreeSet::from_iter(periods.map(|period| Slot { period, ..one.start() }))
    };
    let groups = |one: Placement| {
        let all = term[one.lecture].curricula.iter().flat_map(|&curriculum| students(term, curriculum));
        BTreeSet::from_iter(all.filter(|&group| term[group].parts.is_empty() && !term[group].is_elective))
    };
    let are_seats_heeded = weights.weight(Constraint::RoomCapacity) != Weight::Soft(0)
        || term.rules.iter().any(|rule| matches!(rule.demand, Demand::Seats(_)));
    if placements.len() != term.lectures.len() || !term.not_applied.is_empty() {
        return Some("something is left out".to_owned());
    }
    for (position, &one) in placements.iter().enumerate() {
        let (lecture, room) = (&term[one.lecture], one.room().map(|room| &term[room]));
        let closed = (lecture.teachers.iter().map(|&teacher| &term[teacher].closed))
            .chain(lecture.curricula.iter().map(|&curriculum| &term[curriculum].closed))
            .chain(room.map(|room| &room.closed))
            .chain([&term.week.breaks, &term[lecture.course].closed]);
        let clashes = |&other: &Placement| {
            let theirs = &term[other.lecture];
            let share = lecture.teachers.iter().any(|teacher| theirs.teachers.contains(teacher))
                || !groups(one).is_disjoint(&groups(other))
                || one.room().is_some() && one.room() == other.room();
            let in_one_week =
                (0..term.weeks).any(|week| lecture.weeks.contains(week) && theirs.weeks.contains(week));
            in_one_week && !slots(one).is_disjoint(&slots(other)) && share
        };
        let faults = [
            (lecture.teachers.is_empty() && lecture.room != RoomNeed::None, "lacks a teacher"),
            (lecture.curricula.is_empty(), "lacks students"),
            (room.is_none() && lecture.room == RoomNeed::One, "lacks a room"),
            (!are_seats_heeded && room.is_some_and(|room| room.seats < lecture.students), "lacks seats"),
            (slots(one).into_iter().any(|slot| !term.week.contains(slot)), "runs past the day"),
            (
                closed.flat_map(|times| times.slots()).any(|slot| slots(one).contains(&slot)),
                "is at a closed time",
            ),
            (pins.get(one.lecture).is_some() && !pins.holds(one), "is not at its pin"),
            (placements[..position].iter().any(clashes), "clashes"),
        ];
        if let Some((_, words)) = faults.into_iter().find(|(is_so, _)| *is_so) {
            return Some(format!("{} {words}", term.lecture_name(one.lecture)));
        }
    }
    None
}

#[test]
fn no_edit_leaves_a_green_verdict_on_a_timetable_with_a_fault() {
    for start in starts() {
        let (mut random, mut seen) = (Random::new(1), [0; 3]);
        let mut state = State::new(start.clone(), View::Data);
        for number in 0..600 {
            let Some(edit) = edit(state.document.term(), number, &mut random) else { continue };
            let words = format!("{edit:?}");
            state.apply(Action::Edit(state.document.term().clone(), Box::new(edit)));
            let standing = state.document.problem().verdict(state.document.timetable().unwrap()).standing();
            seen[standing as usize] += 1;
            if standing == Standing::Sound {
                assert_eq!(fault(&revision_of(&state.document)), None, "{words}");
            }
            // Edits pile up for as long as the timetable stands them.
            if standing != Standing::Sound || number % 7 == 0 {
                state = State::new(start.clone(), View::Data);
            }
        }
        assert!(seen.iter().all(|&count| count >= 5), "{seen:?}");
    }
}
