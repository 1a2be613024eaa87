//! What each neighbourhood has done, and weights that follow it.

use kicktable_search::{Part, Verdict, Watch};
use proptest::prelude::*;

use crate::toy::{Paint, Toy};
use crate::{cases, decisions, finish, search};

/// Paint changes one post, and Exchange two.
fn position(change: &[Paint]) -> usize {
    change.len() - 1
}

proptest! {
    #![proptest_config(cases(40))]

    #[test]
    fn each_part_is_credited_with_its_own_moves(seed: u64, method in "HC|SA|LA|TS") {
        let toy = Toy::new(seed);
        let mut search = search(&toy, &format!("{method}(3P+X)"), 600);
        let mut counted = [0.75, 0.25].map(|share| Part { share, ..Part::default() });
        let mut tried = [0; 2];
        for (decision, after) in decisions(&mut search) {
            let position = position(&decision.chain[0].change);
            tried[position] += 1;
            if decision.verdict != Verdict::Rejected {
                counted[position].accepted += 1;
                counted[position].improving += u64::from(decision.delta < 0);
                counted[position].gain += decision.before - toy.score_of(&after);
            }
        }
        let parts = search.tallies().remove(0).parts;
        assert_eq!(Vec::from_iter(parts.iter().map(|&part| Part { drawn: 0, ..part })), counted);
        assert_eq!(parts[0].drawn + parts[1].drawn, 600);
        // A Paint never misses.
        assert!(if method == "TS" { parts[0].drawn > tried[0] } else { parts[0].drawn == tried[0] });
    }

    #[test]
    fn a_share_follows_the_recent_gain_for_each_draw(seed: u64) {
        let mut search = search(&Toy::new(seed), "Accept(3P+X, limit=9, hard=5, adapt=on)", 20_000);
        let (mut falls, mut draws, mut counted) = ([0.0; 2], [0.0; 2], [0; 2]);
        let mut shares = [0.75, 0.25];
        for pick in 1..=8000 {
            if pick % 256 == 0 {
                let (kept, parts) = (f64::max(0.5, 1.0 - 2560.0 / f64::from(pick)), search.tallies().remove(0).parts);
                draws = [0, 1].map(|at| kept * (draws[at] + (parts[at].drawn - counted[at]) as f64));
                counted = [0, 1].map(|at| parts[at].drawn);
                falls = falls.map(|fall| kept * fall);
                let rates = [0, 1].map(|at| falls[at] / draws[at]);
                if rates != [0.0; 2] {
                    shares = [0, 1].map(|at| 0.2 * [0.75, 0.25][at] + 0.8 * rates[at] / (rates[0] + rates[1]));
                }
            }
            if let Some(decision) = search.advance(1, Watch::Everything) {
                falls[position(&decision.chain[0].change)] += (-decision.delta).max(0) as f64;
            }
            assert!((search.tallies()[0].parts[1].share - shares[1]).abs() < 1e-9);
        }
    }
}

#[test]
fn the_draws_go_by_the_adapted_shares() {
    let mut search = search(&Toy::new(1), "Accept(9P+X, limit=9, hard=5, adapt=on)", 20_000);
    let mut expected = 0.0;
    while !search.is_finished() {
        search.advance(1, Watch::Nothing);
        expected += search.tallies()[0].parts[1].share;
    }
    let drawn = search.tallies()[0].parts[1].drawn as f64;
    assert!(drawn > 4000.0 && (drawn / expected - 1.0).abs() < 0.03, "{drawn} drawn, {expected} expected");
}

#[test]
fn a_composition_or_a_kick_is_one_part() {
    let tallies = finish(search(&Toy::new(1), "TS((P+X)^2, idle=2) > RandomKick(1)", 5000)).tallies();
    assert!(tallies.iter().all(|tally| tally.parts.len() == 1 && tally.parts[0].drawn == tally.evaluations));
    assert_eq!(tallies[1].parts[0].gain, tallies[1].gain);
}
