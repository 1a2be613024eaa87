//! The running totals agree with the plain scorer.

use kicktable_search::{Basic, NO_LIMIT, Objective, Problem};
use proptest::prelude::*;

use super::generator::Case;
use super::{cases, moves};
use crate::state::DISPLACEMENT_COST;
use crate::{Kind, State, move_options};
use kicktable_model::{Breakdown, Schedule};

const OBJECTIVES: [Objective; 3] = [Objective::PAPER, Objective::Weighted(1), Objective::Feasibility];

fn walk_and_compare(case: &mut Case, rescore: impl Fn(&Case) -> kicktable_model::Score) {
    assert_eq!(case.state.score(), rescore(case));
    for _ in 0..150 {
        let kind = case.random.pick(Kind::ALL).unwrap();
        let Some(step) = case.state.sample(kind, &mut case.random) else { continue };
        let (before, timetable) = (case.state.score(), case.timetable());
        if !case.state.make(step) {
            assert_eq!(case.state.delta(step, Objective::PAPER, NO_LIMIT), None);
            continue;
        }
        let (change, relocations) = (case.state.score() - before, case.state.last_change());
        case.state.undo();
        for objective in OBJECTIVES {
            let exact = objective.value(change);
            let deltas = [NO_LIMIT, exact, exact - 1].map(|limit| case.state.delta(step, objective, limit));
            assert_eq!(deltas, [Some(exact), Some(exact), None], "{step:?} under {objective:?}");
        }
        if change.violations <= 0 || case.random.below(20) == 0 {
            case.state.make(step);
            case.state.commit();
            assert_eq!(case.state.score(), rescore(case), "after {step:?}");
            let mut listed = case.state.violators.lectures.clone();
            listed.sort_unstable();
            assert!(listed.iter().eq(case.state.movable.iter().filter(|&&l| case.state.is_violator(l))));
            assert_eq!(Schedule::from(&case.timetable()), Schedule::from(&timetable).after(&relocations));
            assert!(
                case.pins.lectures().iter().all(|&pin| case.timetable().contains(pin)),
                "{step:?} moved a pin"
            );
        }
    }
}

fn plain_score(case: &Case) -> kicktable_model::Score {
    Breakdown::of(&case.instance, &case.rules, &case.timetable()).score
}

proptest! {
    #![proptest_config(cases(400))]

    #[test]
    fn every_delta_equals_rescoring(seed: u64) {
        walk_and_compare(&mut Case::new(seed), plain_score);
    }

    #[test]
    fn a_repair_pays_for_each_displaced_lecture(seed: u64) {
        let mut case = Case::tiny(seed);
        let anchor = case.timetable();
        case.state = State::completing(&case.instance, &case.rules, (&anchor, &case.pins), Some(&anchor), &mut case.random);
        walk_and_compare(&mut case, |case| {
            let price = |lecture: &crate::Lecture| match anchor.at(lecture.course, lecture.slot) {
                None => DISPLACEMENT_COST,
                Some(old) => i64::from(old.room != lecture.room) * DISPLACEMENT_COST * 3 / 10,
            };
            plain_score(case) + kicktable_model::Score { violations: 0, cost: case.timetable().lectures().iter().map(price).sum() }
        });
    }

    #[test]
    fn undo_restores_the_state_exactly(seed: u64) {
        let Case { mut state, mut random, .. } = Case::new(seed);
        let original = state.clone();
        let mut made = 0;
        for _ in 0..30 {
            let Some(step) = state.sample(random.pick(Kind::ALL).unwrap(), &mut random) else { continue };
            state.delta(step, Objective::PAPER, NO_LIMIT);
            made += usize::from(state.make(step));
        }
        assert_eq!(state.solution(), original.solution());
        (0..made).for_each(|_| state.undo());
        assert!(state == original);
    }

    #[test]
    fn a_restart_keeps_the_pins_and_can_be_loaded_over(seed: u64) {
        let mut case = Case::new(seed);
        let original = case.state.clone();
        case.state.randomise(&mut case.random);
        assert_eq!(case.state.score(), plain_score(&case));
        let timetable = case.timetable();
        assert!(case.pins.lectures().iter().all(|&pin| timetable.contains(pin)));
        assert!(timetable.lectures().iter().all(|lecture| case.instance.is_open(lecture.course, lecture.slot)));
        case.state.load(&original.solution());
        assert!(case.state == original);
    }

    #[test]
    fn every_drawn_move_is_also_enumerated(seed: u64) {
        let Case { state, mut random, .. } = Case::tiny(seed);
        for &kind in Kind::ALL {
            let all = moves(&state, kind, None);
            for step in (0..40).filter_map(|_| state.sample(kind, &mut random)) {
                assert!(all.contains(&step), "{step:?}");
            }
        }
    }

    #[test]
    fn a_move_by_hand_costs_what_was_shown(seed: u64) {
        let mut case = Case::tiny(seed);
        let timetable = case.timetable();
        let Some(lecture) = case.random.pick(timetable.lectures()) else { return Ok(()) };
        // The data may have changed since the timetable was made.
        case.instance.courses[lecture.course.index()].unavailable.insert(lecture.slot);
        let score = |relocations| Breakdown::of(&case.instance, &case.rules, &timetable.relocated(relocations)).score;
        let options = move_options(&case.instance, &case.rules, &timetable, &case.pins, lecture);
        for option in &options {
            assert_eq!(option.delta, score(&option.relocations) - score(&[]));
            assert_eq!(option.alone, score(&option.relocations[..1]) - score(&[]));
            assert!(option.relocations.iter().all(|relocation| !case.pins.contains(relocation.from)));
        }
    }
}
