//! What a move by hand is said to cost is what the scorer finds afterwards, on any timetable.

use kicktable_model::*;
use kicktable_search::Random;

use super::generated;

#[test]
fn every_option_costs_what_it_says() {
    let mut options = 0;
    for seed in 0..600 {
        let (mut problem, random) = (generated::problem(seed, 3), &mut Random::new(seed));
        for constraint in Constraint::ALL.into_iter().filter(|_| seed % 3 == 0) {
            problem.weights.set_weight(constraint, Weight::Soft(1 + random.below(9) as u32));
        }
        let timetable = generated::any_timetable(&problem.term, random);
        let change = |transfers: &[Transfer]| {
            problem.totals(&timetable.after(transfers)).score - problem.totals(&timetable).score
        };
        for &placement in timetable.placements() {
            for MoveOption { transfers, delta, alone } in move_options(&problem, &timetable, placement) {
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
