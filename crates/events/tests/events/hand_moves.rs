//! The cost that is shown for a move by hand is what rescoring gives, on any schedule at all.

use kicktable_model::{Brief, Demand, Schedule, move_options};

use crate::{any_schedule, generated};

#[test]
fn even_if_lectures_are_missing_or_where_they_may_not_be() {
    let (mut moves, mut swaps) = (0, 0);
    for seed in 0..40 {
        let brief = generated::term(seed, Demand::KEYS);
        let unruly = Brief { pins: Schedule::default(), ..generated::term(seed, &[]) };
        let bookings = any_schedule(&unruly, seed).bookings().to_vec();
        let schedule: Schedule = bookings.into_iter().skip(seed as usize % 3).collect();
        let before = brief.totals(&schedule).score;
        for &booking in schedule.bookings() {
            for option in move_options(&brief, &schedule, booking) {
                let change = |transfers| brief.totals(&schedule.after(transfers)).score - before;
                let expected = (change(&option.transfers), change(&option.transfers[..1]));
                assert_eq!((option.delta, option.alone), expected, "seed {seed}, {option:?}");
                assert!(option.transfers.iter().all(|transfer| !brief.pins.holds(transfer.from)));
                (moves, swaps) = (moves + 1, swaps + option.transfers.len() - 1);
            }
        }
    }
    assert!(moves > 1000 && swaps > 30, "{moves} moves and {swaps} swaps");
}
