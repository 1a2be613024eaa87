//! What is said of a timetable and of a move agrees with the plain scorer.

use std::collections::BTreeSet;

use kicktable_advice::{Consequences, Effect, Moves, Review, moved_between};
use kicktable_examples::Example;
use kicktable_model::{Placement, RoomId, Slot};

use crate::*;

fn problems() -> [Problem; 2] {
    [department(), Example::Small.problem()]
}

#[test]
fn a_target_is_called_harmless_only_if_it_breaks_nothing() {
    for problem in problems() {
        let timetable = solved(&problem);
        let (before, mut seen) = (problem.totals(&timetable).score, BTreeSet::new());
        for &placement in timetable.placements().iter().step_by(3) {
            let Moves { times, rooms } = Moves::of(&problem, &timetable, placement, None);
            for target in times.values().chain(&rooms).filter(|target| target.effect != Effect::Closed) {
                let after = problem.totals(&timetable.after(&target.transfers)).score;
                let expected = match (after.violations, after.cost - before.cost) {
                    (1.., _) => Effect::Breaks,
                    (_, 1..) => Effect::Worse,
                    (_, 0) => Effect::Same,
                    _ => Effect::Better,
                };
                assert_eq!(target.effect, expected, "{target:?}");
                let told = Consequences::of(&problem, &timetable, &target.transfers);
                assert_eq!(told.broken_musts.is_empty(), after.violations == 0, "{target:?}");
                seen.insert(target.effect as u8);
            }
        }
        assert!(seen.len() >= 3);
    }
}

#[test]
fn a_review_finds_a_lecture_without_a_place_and_two_in_one() {
    for problem in problems() {
        let timetable = solved(&problem);
        let broken =
            |placements: Vec<_>| Review::of(&problem, Some(&Timetable::from_iter(placements))).broken_musts;
        let mut placements = timetable.placements().to_vec();
        assert_eq!(broken(placements.clone()), 0);
        assert!(broken(placements[1..].to_vec()) > 0);
        let other = *placements
            .iter()
            .find(|one| one.lecture != placements[0].lecture && one.room().is_some())
            .unwrap();
        placements[0] = placements[0].at(other.start()).in_room(other.room());
        assert!(broken(placements) > 0);
    }
}

#[test]
fn no_move_ends_in_a_room_that_is_closed() {
    let problem = department();
    let (term, timetable) = (&problem.term, solved(&problem));
    for &placement in timetable.placements() {
        let Moves { times, rooms } = Moves::of(&problem, &timetable, placement, None);
        let open = times.values().chain(&rooms).filter(|target| target.effect != Effect::Closed);
        for to in open.flat_map(|target| &target.transfers).map(|transfer| transfer.to) {
            assert!(to.room().is_none_or(|room| !term[room].closed.contains(to.start())), "{to:?}");
        }
    }
}

#[test]
fn what_has_moved_is_told_with_its_group_its_room_and_whether_it_had_a_place() {
    let term = department().term;
    let lab = term.lecture_ids().find(|&id| term.title_of(id) == "Botany (lab)").unwrap();
    let at = |day, room| {
        Timetable::from_iter([Placement::new(&term, lab, Slot { day, period: 0 }, Some(RoomId(room)))])
    };
    let told = |before| moved_between(&term, &before, &at(1, 4)).remove(0).sentence;
    assert_eq!(
        told(at(0, 3)),
        "Botany (lab) for 1A went from Monday 09:00 in East Lab to Tuesday 09:00 in West Lab."
    );
    assert_eq!(told(at(1, 3)), "Botany (lab) for 1A went from East Lab to West Lab on Tuesday 09:00.");
    assert_eq!(
        told(Timetable::default()),
        "Botany (lab) for 1A had no place, and is now on Tuesday 09:00 in West Lab."
    );
}
