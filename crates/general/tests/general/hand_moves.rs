//! The cost that is shown for a move by hand is what rescoring gives, on any timetable at all.

use kicktable_model::{Demand, Problem, Timetable, move_options};

use crate::{any_timetable, generated};

#[test]
fn even_if_lectures_are_missing_or_where_they_may_not_be() {
    let (mut moves, mut swaps) = (0, 0);
    for seed in 0..40 {
        let problem = generated::term(seed, Demand::KEYS);
        let unruly = Problem { pins: Timetable::default(), ..generated::term(seed, &[]) };
        let placements = any_timetable(&unruly, seed).placements().to_vec();
        let timetable: Timetable = placements.into_iter().skip(seed as usize % 3).collect();
        let before = problem.totals(&timetable).score;
        for &placement in timetable.placements() {
            for option in move_options(&problem, &timetable, placement) {
                let change = |transfers| problem.totals(&timetable.after(transfers)).score - before;
                let expected = (change(&option.transfers), change(&option.transfers[..1]));
                assert_eq!((option.delta, option.alone), expected, "seed {seed}, {option:?}");
                assert!(option.transfers.iter().all(|transfer| !problem.pins.holds(transfer.from)));
                (moves, swaps) = (moves + 1, swaps + option.transfers.len() - 1);
            }
        }
    }
    assert!(moves > 1000 && swaps > 30, "{moves} moves and {swaps} swaps");
}
