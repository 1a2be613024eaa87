//! The running totals agree with the plain scorer.

use kicktable_engine::Engine;
use kicktable_model::{LectureId, Placement, Score, Timetable};
use kicktable_search::{Basic, NO_LIMIT, Objective, SearchSpace};
use proptest::prelude::*;

use super::generator::Case;
use super::{cases, moves};
use crate::state::DISPLACEMENT_COST;
use crate::{Kind, State};

const OBJECTIVES: [Objective; 3] = [Objective::PAPER, Objective::Weighted(1), Objective::Feasibility];

fn walk_and_compare(case: &mut Case, rescore: impl Fn(&Case) -> Score) {
    assert_eq!(case.state.score(), rescore(case));
    for _ in 0..150 {
        let kind = case.random.pick(Kind::ALL).unwrap();
        let Some(step) = case.state.sample(kind, &mut case.random) else { continue };
        let (before, timetable) = (case.state.score(), case.timetable());
        if !case.state.make(step) {
            assert_eq!(case.state.delta(step, Objective::PAPER, NO_LIMIT), None);
            continue;
        }
        let (change, transfers) = (case.state.score() - before, case.state.last_change());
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
            assert_eq!(case.timetable(), timetable.after(&transfers));
            assert!(case.keeps_pins(&case.timetable()), "{step:?} moved a pin");
        }
    }
}

fn plain_score(case: &Case) -> Score {
    case.score(&case.timetable())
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
        case.state = State::anchored(&case.problem, &anchor, &mut case.random);
        walk_and_compare(&mut case, |case| {
            let time = |one: &Placement| (case.problem.term[one.lecture].course, one.start());
            let price = |new: &Placement| match anchor.placements().iter().find(|old| time(old) == time(new)) {
                None => DISPLACEMENT_COST,
                Some(old) => i64::from(old.room() != new.room()) * DISPLACEMENT_COST * 3 / 10,
            };
            plain_score(case) + Score { violations: 0, cost: case.timetable().placements().iter().map(price).sum() }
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
        assert!(case.keeps_pins(&timetable));
        let closed = |timetable| case.problem.totals(timetable).by_topic.get("availability").copied();
        assert_eq!(closed(&timetable), closed(&case.problem.pins));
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
    fn a_lecture_keeps_its_place_in_the_start(seed: u64) {
        let mut case = Case::new(seed);
        let start = case.timetable();
        case.state = State::new(&case.problem, &start, &mut case.random);
        assert_eq!(case.timetable(), start);
    }

    #[test]
    fn any_start_gives_a_whole_timetable_with_a_true_score(seed: u64) {
        let mut case = Case::new(seed);
        let (term, whole) = (&case.problem.term, case.timetable());
        let (slots, random) = (Vec::from_iter(term.week.slots()), &mut case.random);
        // Lectures that are missing, surplus, at closed times, at once with their own course, or without a room.
        let placement = |_| {
            let lecture = LectureId::new(random.below(term.lectures.len()));
            let room = random.pick_from(term.room_ids()).filter(|_| random.below(4) > 0);
            Placement::new(term, lecture, random.pick(&slots).unwrap(), room)
        };
        let start: Timetable = term.lecture_ids().map(placement).collect();
        case.state = State::new(&case.problem, &start, &mut case.random);
        let timetable = case.timetable();
        assert_eq!(case.state.score(), plain_score(&case));
        assert!(case.keeps_pins(&timetable) && !timetable.has_surplus());
        assert_eq!(timetable.placements().len(), whole.placements().len());
    }
}
