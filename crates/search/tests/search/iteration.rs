//! Iterated and variable neighbourhood search, each against a plain statement of it.

use kicktable_search::{Score, SearchSpace, Verdict};
use proptest::prelude::*;

use crate::toy::Toy;
use crate::{cases, decisions, finish, search};

/// A kick, with the score that the climb before it reached and the one that it began from.
struct Round {
    climbed_to: Score,
    kicked_from: Score,
    length: usize,
    kicked_to: Score,
}

fn rounds(toy: &Toy, notation: &str) -> Vec<Round> {
    let (mut rounds, mut score) = (Vec::new(), toy.score());
    for (decision, after) in decisions(&mut search(toy, notation, 100_000)) {
        let (before, kicked_to) = (score, toy.score_of(&after));
        score = kicked_to;
        if decision.verdict == Verdict::Kicked {
            rounds.push(Round {
                climbed_to: before,
                kicked_from: decision.before,
                length: decision.chain.len(),
                kicked_to,
            });
        }
    }
    rounds
}

proptest! {
    #![proptest_config(cases(60))]

    #[test]
    fn each_kick_begins_from_the_best_climb_or_else_from_the_last(seed: u64) {
        let toy = Toy::new(seed);
        let mut incumbent = toy.score();
        for round in rounds(&toy, "HC(N, idle=3) > RandomKick(4); restarts=off, keep=better") {
            incumbent = incumbent.min(round.climbed_to);
            assert_eq!(round.kicked_from, incumbent);
        }
        let wandering = rounds(&toy, "HC(N, idle=3) > RandomKick(4); restarts=off, keep=last");
        assert!(wandering.iter().all(|round| round.kicked_from == round.climbed_to));
    }

    #[test]
    fn the_order_of_the_ring_does_not_matter(seed: u64) {
        let toy = Toy::new(seed);
        let all = rounds(&toy, "RandomKick(4) > HC(N, idle=3); restarts=off, keep=better");
        assert!(all.windows(2).all(|pair| pair[1].kicked_from == pair[0].kicked_from.min(pair[1].climbed_to)));
    }

    #[test]
    fn a_kick_grows_in_vain_and_starts_over_after_a_gain(seed: u64, keep in "last|better") {
        let toy = Toy::new(seed);
        let all = rounds(&toy, &format!("HC(N, idle=3) > RandomKick(2..15); rounds=2, restarts=off, keep={keep}"));
        let (mut length, mut best) = (2, all[0].climbed_to);
        assert_eq!(all[0].length, length);
        for pair in all.windows(2) {
            let reached = pair[0].kicked_to.min(pair[1].climbed_to);
            length = if reached < best { 2 } else { 15.min(length + 1) };
            best = best.min(reached);
            assert_eq!(pair[1].length, length);
        }
        assert!(all[all.len() - 2..].iter().all(|round| round.length == 15), "the ring ended before its longest kicks");
    }
}

#[test]
fn undone_rounds_are_counted_and_the_gains_add_up() {
    let toy = Toy::new(1);
    let notation = "HC(N, idle=3) > RandomKick(4); restarts=off, keep=better";
    let worse = rounds(&toy, notation).iter().filter(|round| round.climbed_to > round.kicked_from).count();
    assert!(worse > 0);
    let search = finish(search(&toy, notation, 100_000));
    assert_eq!(search.undone(), worse as u64);
    assert_eq!(
        search.tallies().iter().map(|tally| tally.gain).sum::<Score>(),
        toy.score() - search.current()
    );
}
