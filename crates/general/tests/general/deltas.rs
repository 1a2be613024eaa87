//! Every delta and every running total is what rescoring gives.

use kicktable_engine::{Engine, Kind};
use kicktable_general::State;
use kicktable_model::{Demand, Problem, Timetable};
use kicktable_search::{Basic, NO_LIMIT, Objective, Random, SearchSpace, check_moves};

use crate::{generated, rescored};

const OBJECTIVE: Objective = Objective::Weighted(1000);

/// Makes random moves, and returns whether they ever broke a rule of this kind.
fn wander(term: &Problem, seed: u64, key: &str) -> bool {
    let mut random = Random::new(seed);
    let mut state = State::new(term, &Timetable::default(), &mut random);
    let mut is_ever_broken = false;
    for round in 0..30 {
        if round % 10 == 9 {
            state.randomise(&mut random);
        }
        let kind = Kind::ALL[random.below(Kind::ALL.len())];
        let (before, solution) = (state.score(), state.solution());
        let Some(step) = state.sample(kind, &mut random) else { continue };
        let place = format!("{key}, seed {seed}, {step:?}, {:?}", term.term.rules);
        let Some(delta) = state.delta(step, OBJECTIVE, NO_LIMIT) else {
            assert!(!state.make(step), "{place}");
            continue;
        };
        let at_the_limit = [delta, delta - 1].map(|limit| state.delta(step, OBJECTIVE, limit));
        assert_eq!(at_the_limit, [Some(delta), None], "{place}");
        assert_eq!((state.score(), state.solution()), (before, solution), "{place}");

        assert!(state.make(step), "{place}");
        state.commit();
        let timetable = state.timetable(&state.solution());
        let account = term.totals(&timetable);
        assert!(
            term.pins.placements().iter().all(|pin| term.pins.holds(timetable.of(pin.lecture)[0])),
            "{place}"
        );
        assert_eq!(state.score(), account.score, "{place}");
        assert!(account.score.violations > 0 || !state.has_mendable_violations(), "{place}");
        assert_eq!(delta, OBJECTIVE.value(account.score - before), "{place}");
        assert!(term.breaches(&timetable, 3).iter().all(|breach| breach.sentence.ends_with('.')), "{place}");
        is_ever_broken |= account.by_topic.contains_key(key);
    }
    is_ever_broken
}

#[test]
fn for_each_kind_of_rule() {
    for key in Demand::KEYS {
        let telling = (0..60).filter(|&seed| wander(&generated::term(seed, &[key, key]), seed, key));
        assert!(telling.count() >= 10, "{key} is hardly ever broken, so it is hardly tested");
    }
}

#[test]
fn for_all_kinds_together() {
    let telling =
        (0..60).filter(|&seed| wander(&generated::term(seed, Demand::KEYS), seed, "room_occupancy"));
    assert!(telling.count() >= 10);
}

#[test]
fn the_public_checker_agrees() {
    for seed in 0..20 {
        let (term, mut random) = (generated::term(seed, Demand::KEYS), Random::new(seed));
        let [mut state, reader] = [(); 2].map(|()| State::new(&term, &Timetable::default(), &mut random));
        assert_eq!(
            check_moves(&mut state, &mut random, 150, |solution| rescored(&term, &reader, solution)),
            Ok(())
        );
    }
}

#[test]
fn stacked_moves_are_undone_in_turn() {
    for seed in 0..100 {
        let (term, mut random) = (generated::term(seed, Demand::KEYS), Random::new(seed));
        let mut state = State::new(&term, &Timetable::default(), &mut random);
        let mut scores = Vec::new();
        for &kind in Kind::ALL {
            let before = state.score();
            if state.sample(kind, &mut random).is_some_and(|step| state.make(step)) {
                scores.push(before);
            }
        }
        while let Some(before) = scores.pop() {
            state.undo();
            assert_eq!(state.score(), before, "seed {seed}");
        }
        assert_eq!(state.score(), rescored(&term, &state, &state.solution()), "seed {seed}");
    }
}
