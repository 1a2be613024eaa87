//! With `N`, a chain costs what the plain scorer says of its times, in rooms that go by size.

use kicktable_model::{Constraint, Problem, Timetable, Weight};
use kicktable_search::{Mode, Modes, NO_LIMIT, Objective, SearchSpace};
use proptest::prelude::*;

use super::cases;
use super::generator::Case;
use super::searches::search;
use crate::Kind;

fn cost_of_times(case: &Case, timetable: &Timetable) -> i64 {
    let (term, mut weights) = (&case.problem.term, case.problem.weights);
    for constraint in [
        Constraint::RoomStability,
        Constraint::RoomSuitability,
        Constraint::TravelDistance,
        Constraint::DoubleLectures,
    ] {
        weights.set_weight(constraint, Weight::Soft(0));
    }
    let (mut rooms, mut lectures) = (Vec::from_iter(term.room_ids()), timetable.placements().to_vec());
    rooms.sort_by_key(|&room| u32::MAX - term[room].seats);
    lectures.sort_by_key(|lecture| (lecture.start(), u32::MAX - term[lecture.lecture].students));
    let periods = lectures.chunk_by(|a, b| a.start() == b.start());
    let seated = periods
        .flat_map(|period| period.iter().zip(&rooms).map(|(&lecture, &room)| lecture.in_room(Some(room))));
    Problem { weights, ..case.problem.clone() }.totals(&seated.collect()).score.cost
}

proptest! {
    #![proptest_config(cases(1500))]

    #[test]
    fn every_delta_equals_rescoring_the_times(seed: u64) {
        let mut case = Case::new(seed);
        case.state.begin_turn(Objective::PAPER, Modes::default().with(Mode::Defer, 1));
        for _ in 0..60 * usize::from(case.state.score().violations == 0) {
            let kind = case.random.pick(&[Kind::Long, Kind::Pair]).unwrap();
            let Some(step) = case.state.sample(kind, &mut case.random) else { continue };
            let (before, delta) = (case.timetable(), case.state.delta(step, Objective::PAPER, NO_LIMIT));
            let below = delta.and_then(|delta| case.state.delta(step, Objective::PAPER, delta - 1));
            assert_eq!((case.state.make(step), below), (delta.is_some(), None), "{step:?}");
            case.state.commit();
            let after = case.timetable();
            assert_eq!(delta.unwrap_or(0), cost_of_times(&case, &after) - cost_of_times(&case, &before), "{step:?}");
            assert_eq!(case.state.score(), case.score(&after));
            assert_eq!(case.state.score().violations, 0);
            assert_eq!(case.state.cost_of_times(), Some(cost_of_times(&case, &after)));
        }
    }

    #[test]
    fn the_runner_hands_on_the_timetable_in_which_it_ends(seed: u64) {
        let case = Case::tiny(seed);
        let mut search = search(&case, "SA(X+P+N, temp=50, steps=40) > HC(N, idle=1)", 1000);
        search.advance(u64::MAX, kicktable_search::Watch::Nothing);
        let last = search.space().solution();
        search.advance(u64::MAX, kicktable_search::Watch::Nothing);
        assert_eq!(search.space().solution(), last);
    }
}
