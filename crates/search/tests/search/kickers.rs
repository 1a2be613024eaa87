//! Best and random kicks.

use kicktable_search::{Strategy, Watch};
use proptest::prelude::*;

use crate::toy::{Kind, Toy, chains};
use crate::{cases, search};

const SHAPES: [&str; 6] = ["1", "2", "3", "P*N*P", "X*P", "(N+X)^2"];
const SYNERGIES: [&str; 5] = ["paired", "strict", "relaxed", "none", "colour"];

proptest! {
    #![proptest_config(cases(100))]

    #[test]
    fn a_best_kick_is_the_cheapest_chain_that_changes_something(
        seed: u64,
        shape in prop::sample::select(&SHAPES[..]),
        synergy in prop::sample::select(&SYNERGIES[..]),
    ) {
        let (toy, notation) = (Toy::new(seed), format!("BestKick({shape}, synergy={synergy})"));
        let shape = notation.parse::<Strategy<Kind>>().unwrap().members.remove(0).neighbourhood;
        let cheapest = chains(&toy.colours, &shape).iter().map(|chain| toy.value_of(&chain.end)).min();
        let mut search = search(&toy, &notation, u64::MAX);
        let kick = search.advance(u64::MAX, Watch::Kicks);
        assert_eq!(kick.map(|_| toy.value_of(&search.space().colours)), cheapest);
    }

    #[test]
    fn a_random_kick_makes_as_many_moves_as_it_names(seed: u64, length in 1..20_usize) {
        let toy = Toy::new(seed);
        let mut search = search(&toy, &format!("RandomKick({length})"), u64::MAX);
        let kick = search.advance(u64::MAX, Watch::Kicks).unwrap();
        assert_eq!(kick.chain.len(), length);
        let mut colours = toy.colours.clone();
        for link in kick.chain {
            link.change.iter().for_each(|paint| colours[paint.post] = paint.to);
            assert_eq!(link.after, toy.score_of(&colours));
        }
        assert_eq!(search.space().colours, colours);
    }
}

#[test]
fn a_scan_that_the_budget_cuts_short_is_no_kick() {
    let has_kicked = |evaluations| {
        let mut search = search(&Toy::new(1), "BestKick(3)", evaluations);
        search.advance(u64::MAX, Watch::Nothing);
        assert!(search.is_between_turns());
        search.has_kicked()
    };
    assert_eq!([5, 1_000_000].map(has_kicked), [false, true]);
}
