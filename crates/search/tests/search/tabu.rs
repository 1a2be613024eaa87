//! Tabu search.

use kicktable_search::{Detail, Strategy, Verdict};
use proptest::prelude::*;

use crate::toy::{Chain, Kind, Paint, Toy, chains};
use crate::{cases, decisions, finish, search};

const TENURE: usize = 3;
const NEIGHBOURHOODS: [&str; 5] = ["P", "N", "X", "N+X", "X*N"];

proptest! {
    #![proptest_config(cases(100))]

    #[test]
    fn it_takes_the_best_chain_that_gives_no_post_a_recent_colour(
        seed: u64,
        moves in prop::sample::select(&NEIGHBOURHOODS[..]),
    ) {
        let toy = Toy::new(seed);
        let notation = format!("TS({moves}, tenure={TENURE}, idle=12); restarts=off");
        let shape = notation.parse::<Strategy<Kind>>().unwrap().members.remove(0).neighbourhood;
        let (mut before, mut best) = (toy.colours.clone(), toy.value_of(&toy.colours));
        let (mut made, mut idle) = (Vec::<Vec<Paint>>::new(), 0);
        for (decision, after) in decisions(&mut search(&toy, &notation, 1_000_000)) {
            let recent = || made.iter().rev().take(TENURE).flatten();
            let returns = |paint: &Paint| recent().any(|old| (old.post, old.from) == (paint.post, paint.to));
            let (all, value) = (chains(&before, &shape), |chain: &Chain| toy.value_of(&chain.end));
            let allowed = all.iter().filter(|chain| !chain.paints.iter().any(returns) || value(chain) < best);
            let least_allowed = allowed.map(value).min();
            assert_eq!(Some(toy.value_of(&after)), least_allowed.or(all.iter().map(value).min()));

            let paints: Vec<_> = decision.chain.iter().flat_map(|link| link.change.clone()).collect();
            let verdict = match least_allowed {
                None => Verdict::AllTabu,
                Some(_) if paints.iter().any(returns) => Verdict::Aspiration,
                Some(_) => Verdict::BestAllowed,
            };
            assert_eq!(decision.verdict, verdict);
            let Detail::TabuSearch { list, candidates, .. } = decision.detail else { panic!("not tabu search") };
            assert!(candidates.iter().any(|candidate| candidate.chain == decision.chain));
            for candidate in candidates {
                assert_eq!(candidate.tabu, candidate.chain.iter().flat_map(|link| &link.change).any(returns));
            }
            made.push(paints);
            let listed = made.iter().skip(made.len().saturating_sub(TENURE)).flatten();
            assert!(listed.eq(list.iter().flat_map(|entry| &entry.change)));
            idle = if toy.value_of(&after) < best { 0 } else { idle + 1 };
            (best, before) = (best.min(toy.value_of(&after)), after);
        }
        assert!(idle == 12 || chains(&before, &shape).is_empty());
    }
}

#[test]
fn moves_that_nobody_watches_are_not_described() {
    let toy = Toy::new(1);
    let search = finish(search(&toy, "TS(P+X)", 20_000));
    // Each turn asks once whether moves can be recalled.
    assert_eq!(toy.descriptions.get() as u64, search.tallies()[0].turns);
}
