//! What is said of a timetable and of a move agrees with the plain scorer.

use std::collections::BTreeSet;

use kicktable_advice::{Consequences, Effect, Moves, Review};
use kicktable_solver::Example;

use crate::*;

fn briefs() -> [Brief; 2] {
    [department(), Sample::Instance(Example::Small).brief()]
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
            *bookings.iter().find(|one| one.lecture != bookings[0].lecture && one.room.is_some()).unwrap();
        (bookings[0].start, bookings[0].room) = (other.start, other.room);
        assert!(broken(bookings) > 0);
    }
}
