//! With `Z`, annealing takes a few courses at a time, and loses nothing by it.

use kicktable_engine::Engine;
use kicktable_search::{Mode, Modes, Objective, SearchSpace, Watch};
use proptest::prelude::*;

use super::cases;
use super::generator::Case;
use super::searches::search;
use crate::{Kind, State};

const STEPS: u64 = 30;

proptest! {
    #![proptest_config(cases(500))]

    #[test]
    fn draws_stay_in_the_zone_and_leave_pins_alone(seed: u64) {
        let Case { mut state, mut random, .. } = Case::new(seed);
        state.begin_turn(Objective::PAPER, Modes::default().with(Mode::Zones, 1));
        assert!(state.choose_zone(&mut random));
        let zone = &state.zone.as_ref().unwrap().lectures;
        assert!(zone.iter().all(|lecture| state.movable.contains(lecture)));
        for kind in [Kind::Long, Kind::Pair, Kind::Move, Kind::Swap].repeat(10) {
            assert!(state.sample(kind, &mut random).is_none_or(|step| zone.contains(&step.lead.lecture)));
        }
        state.begin_turn(Objective::PAPER, Modes::default());
        assert!(!state.choose_zone(&mut random));
    }

    #[test]
    fn the_turn_takes_its_whole_share_and_ends_no_worse_than_it_began(seed: u64, budget in 100..400_u64) {
        let case = Case::new(seed);
        let mut search = search(&case, &format!("SA(X+P+N+Z, temp=50..5, steps={STEPS})"), budget);
        let judged = |state: &State| state.partial_score().unwrap();
        let start = judged(search.space());
        while !search.is_finished() {
            search.advance(u64::MAX, Watch::Nothing);
        }
        let state = search.space();
        assert!(judged(state) <= start);
        assert_eq!((search.evaluations(), search.tallies()[0].turns), (budget, 1));
        for (solution, score) in [(state.solution(), search.current()), (search.best_solution(), search.best())] {
            assert_eq!(case.score(&state.timetable(&solution)), score);
        }
    }
}
