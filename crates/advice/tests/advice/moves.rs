//! What is said of a timetable and of a move agrees with the plain scorer.

use std::collections::BTreeSet;

use kicktable_advice::{Consequences, Effect, Moves, Review, moved_between};
use kicktable_examples::Example;
use kicktable_model::{Booking, RoomId, Slot};

use crate::*;

fn briefs() -> [Brief; 2] {
    [department(), Example::Small.brief()]
}

#[test]
fn a_target_is_called_harmless_only_if_it_breaks_nothing() {
    for brief in briefs() {
        let timetable = solved(&brief);
        let (before, mut seen) = (brief.totals(&timetable).score, BTreeSet::new());
        for &booking in timetable.bookings().iter().step_by(3) {
            let Moves { times, rooms } = Moves::of(&brief, &timetable, booking, None);
            for target in times.values().chain(&rooms).filter(|target| target.effect != Effect::Closed) {
                let after = brief.totals(&timetable.after(&target.transfers)).score;
                let expected = match (after.violations, after.cost - before.cost) {
                    (1.., _) => Effect::Breaks,
                    (_, 1..) => Effect::Worse,
                    (_, 0) => Effect::Same,
                    _ => Effect::Better,
                };
                assert_eq!(target.effect, expected, "{target:?}");
                let told = Consequences::of(&brief, &timetable, &target.transfers);
                assert_eq!(told.broken_musts.is_empty(), after.violations == 0, "{target:?}");
                seen.insert(target.effect as u8);
            }
        }
        assert!(seen.len() >= 3);
    }
}

#[test]
fn a_review_finds_a_lecture_without_a_place_and_two_in_one() {
    for brief in briefs() {
        let timetable = solved(&brief);
        let broken = |bookings: Vec<_>| Review::of(&brief, Some(&Schedule::from_iter(bookings))).broken_musts;
        let mut bookings = timetable.bookings().to_vec();
        assert_eq!(broken(bookings.clone()), 0);
        assert!(broken(bookings[1..].to_vec()) > 0);
        let other =
            *bookings.iter().find(|one| one.lecture != bookings[0].lecture && one.room().is_some()).unwrap();
        bookings[0] = bookings[0].at(other.start()).in_room(other.room());
        assert!(broken(bookings) > 0);
    }
}

#[test]
fn no_move_ends_in_a_room_that_is_closed() {
    let brief = department();
    let (term, timetable) = (&brief.data, solved(&brief));
    for &booking in timetable.bookings() {
        let Moves { times, rooms } = Moves::of(&brief, &timetable, booking, None);
        let open = times.values().chain(&rooms).filter(|target| target.effect != Effect::Closed);
        for to in open.flat_map(|target| &target.transfers).map(|transfer| transfer.to) {
            assert!(to.room().is_none_or(|room| !term[room].closed.contains(to.start())), "{to:?}");
        }
    }
}

#[test]
fn what_has_moved_is_told_with_its_group_its_room_and_whether_it_had_a_place() {
    let term = department().data;
    let lab = term.lecture_ids().find(|&id| term.title_of(id) == "Botany (lab)").unwrap();
    let at = |day, room| {
        Schedule::from_iter([Booking::new(&term, lab, Slot { day, period: 0 }, Some(RoomId(room)))])
    };
    let told = |before| moved_between(&term, &before, &at(1, 4)).remove(0).sentence;
    assert_eq!(
        told(at(0, 3)),
        "Botany (lab) for 1A went from Monday 09:00 in East Lab to Tuesday 09:00 in West Lab."
    );
    assert_eq!(told(at(1, 3)), "Botany (lab) for 1A went from East Lab to West Lab.");
    assert_eq!(
        told(Schedule::default()),
        "Botany (lab) for 1A had no place, and is now on Tuesday 09:00 in West Lab."
    );
}
