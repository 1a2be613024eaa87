//! What a move by hand is said to cost is what the scorer finds afterwards, on any timetable.

use kicktable_model::*;
use kicktable_search::Random;

use super::generated;

#[test]
fn every_option_costs_what_it_says() {
    let mut options = 0;
    for seed in 0..600 {
        let (mut brief, random) = (generated::brief(seed, 3), &mut Random::new(seed));
        for constraint in Constraint::SOFT.into_iter().filter(|_| seed % 3 == 0) {
            brief.weights.set_weight(constraint, Weight::Soft(1 + random.below(9) as u32));
        }
        let timetable = generated::any_timetable(&brief.data, random);
        let change = |transfers: &[Transfer]| {
            brief.totals(&timetable.after(transfers)).score - brief.totals(&timetable).score
        };
        for &booking in timetable.bookings() {
            for MoveOption { transfers, delta, alone } in move_options(&brief, &timetable, booking) {
                assert_eq!(
                    (delta, alone),
                    (change(&transfers), change(&transfers[..1])),
                    "seed {seed}: {transfers:?}"
                );
                options += 1;
            }
        }
    }
    assert!(options > 5000, "{options}");
}
