//! The strategy notation.

use kicktable_search::methods::{HillClimbing, TabuSearch};
use kicktable_search::{Method, Objective, Synergy};
use proptest::prelude::*;

use crate::cases;
use crate::toy::Kind::{self, Next, Paint};

type Strategy = kicktable_search::Strategy<Kind>;

const CANONICAL: [&str; 22] = [
    "Accept(P+N, limit=max(0, past(5) - cost) * -ln(random), idle=9, adapt=on)",
    "LA(P+N, history=500) > GD(P) > GD(X, end=2.5, idle=9)",
    "HC(P+N) > RandomKick(10); keep=better",
    "HC(P+N) > RandomKick(2..20); rounds=3, keep=better",
    "BestKick((X+N)^1..3)",
    "BestKick(3, synergy=post+colour)",
    "HC(P*N, synergy=colour)",
    "SA(3X+N+2L+Z, temp=1)",
    "HC(L)",
    "RandomKick((P+N+L)^3)",
    "HC(P+N)",
    "TS(P*N, tenure=5..8, idle=10)",
    "HC(P) > HC(N); rounds=3, restarts=off",
    "TS(P+N) > BestKick(2)",
    "HC(P+N, idle=7) > BestKick(3, synergy=relaxed)",
    "TS(P+N) > RandomKick(10, synergy=strict)",
    "HC(P+N) > BestKick(P*N*P)",
    "BestKick((X+N)^2*P, synergy=none)",
    "RandomKick(2P+N)",
    "HC(P^2*(P+N), synergy=paired, hard=50)",
    "SA(10X+P, temp=0.25, until=feasible, share=50%)",
    "SA(3X+N, temp=2.5..0.4..0.125, steps=1000)",
];

fn strategy(text: &str) -> Strategy {
    text.parse().unwrap()
}

#[test]
fn canonical_texts_print_as_they_were_written() {
    for text in CANONICAL {
        assert_eq!(text.parse::<Strategy>().unwrap().to_string(), text);
    }
}

#[test]
fn case_spaces_long_names_and_the_papers_symbols_do_not_matter() {
    for (text, canonical) in [
        (" ts ( p ⊕ n ) ▷ best kick ( 2 ) ", "TS(P+N) > BestKick(2)"),
        ("HillClimbing(Paint⊗Next, IDLE = 1e6)", "HC(P*N)"),
        ("TS(P*N, tenure=20..30, idle=1_000)", "TS(P*N)"),
        (
            "Late acceptance(P) > random kick(4..4, synergy=colour+post); keep=last",
            "LA(P, history=50) > RandomKick(4, synergy=post+colour)",
        ),
        ("HC(Zones+P+Reweigh)", "HC(P+L+Z)"),
        ("HC((P+L)*X)", "HC((P+L)*(X+L))"),
        ("BestKick((P+N)*(P+N), synergy=strict)", "BestKick(2)"),
        ("SA(X, temp=1e1..1e-1, share=100)", "SA(X, temp=10..0.1)"),
    ] {
        assert_eq!(text.parse::<Strategy>().unwrap().to_string(), canonical);
    }
}

#[test]
fn the_defaults_are_the_papers() {
    let members = strategy("HC(P+N) > TS(P*N) > BestKick(2) > RandomKick(10)").members;
    assert_eq!(members[0].method, Method::HillClimbing(HillClimbing { idle: 1_000_000 }));
    assert_eq!(members[1].method, Method::TabuSearch(TabuSearch { tenure: (20, 30), idle: 1000 }));
    assert_eq!(members[1].neighbourhood.steps, [[(Paint, 1)], [(Next, 1)]]);
    assert_eq!(members[2].neighbourhood.steps, [[(Paint, 1), (Next, 1)]; 2]);
    let synergies: Vec<_> = members[1..].iter().map(|member| member.neighbourhood.synergy).collect();
    assert_eq!(synergies, [Synergy::Paired, Synergy::Strict, Synergy::None]);
    assert!(members.iter().all(|member| member.objective == Objective::Weighted(1000)));
}

#[test]
fn an_error_points_at_the_place_and_says_what_was_expected() {
    for (text, marked, said) in [
        ("", "", "expected HC, TS, SA, LA, GD, Accept, BestKick or RandomKick, but the text ends"),
        ("HC(P) ▷ XY(N)", "XY", "expected HC, TS"),
        ("HC(P+Q)", "Q", "expected a neighbourhood (P, N, X, L or Z)"),
        ("HC(P+N", "", "expected “,” or “)”, but the text ends"),
        ("HC(P) HC(N)", "H", "expected “>”, “;” or the end"),
        ("HC(P, tenure=3)", "tenure", "expected idle, synergy"),
        ("HC(P, idle=2.5)", "2.5", "expected a whole number"),
        ("HC(P, idle=20.000)", "20.000", "without a point"),
        ("HC(P, idle=1, idle=2)", "idle", "given twice"),
        ("HC(P, idle=1e30)", "1e30", "too large"),
        ("HC(P+N*P)", "P+N*P", "needs brackets"),
        ("HC(P+P)", "P+P", "twice"),
        ("HC(P+0L)", "0L", "the weight of L must be 1 to"),
        ("HC(P+L*N)", "P+L*N", "needs brackets"),
        ("TS(P, tenure=30..20)", "tenure=30..20", "from the shorter to the longer"),
        ("SA(X, temp=1..0)", "temp=1..0", "a temperature must be"),
        ("BestKick(0)", "0", "a length of 1 to 1000"),
        ("RandomKick(P^99999999999)", "99999999999", "a length of 1 to 1000"),
        ("BestKick(2, synergy=loose)", "loose", "expected strict, relaxed, paired, none, post or colour"),
        ("BestKick(2, synergy=post+strict)", "strict", "expected post or colour"),
        ("RandomKick(9..3)", "9..3", "from the shorter to the longer"),
        ("RandomKick(X*P^2..3)", "X*P^2..3", "for the whole kick"),
        ("HC(P^2..3)", "P^2..3", "only a kick"),
        ("TS(P+N, adapt=on)", "adapt=on", "draws its moves"),
        ("SA(P*N, adapt=on)", "adapt=on", "plain union"),
        ("LA(P, history=0)", "history=0", "history must be 1 to"),
        ("GD(P, end=0)", "end=0", "end must be"),
        ("HC(P); keep=best", "best", "expected last or better"),
        ("HC(P); rounds=0", "rounds=0", "at least 1"),
    ] {
        let error = text.parse::<Strategy>().unwrap_err();
        let found: String = text.chars().take(error.span.end).skip(error.span.start).collect();
        assert_eq!(found, marked, "in {text}");
        assert!(error.message.contains(said), "{text}: {}", error.message);
    }
}

#[test]
fn oversized_strategies_are_refused() {
    let message = |text: String| text.parse::<Strategy>().unwrap_err().message;
    assert!(message("HC(P)>".repeat(32) + "HC(P)").contains("1 to 32 runners"));
    assert!(message(format!("HC({}P)", "P^1000*".repeat(100))).contains("1 to 1000 steps"));
    assert!(message("(".repeat(1_000_000)).contains("at most 20000 characters"));
}

proptest! {
    #![proptest_config(cases(5000))]

    #[test]
    fn a_mutated_text_is_refused_in_place_or_reads_back_the_same(
        original in prop::sample::select(&CANONICAL[..]),
        edits in prop::collection::vec((0..60_usize, 0..3_usize, "[PNXLZpndle0-9.,;=()*+>^%_ ⊕é😀-]{0,3}|1e999|9{20}|idle=|SA\\(P\\)"), 1..4),
    ) {
        let mut characters: Vec<_> = original.chars().collect();
        for (at, removed, inserted) in edits {
            let at = at % (characters.len() + 1);
            characters.splice(at..(at + removed).min(characters.len()), inserted.chars());
        }
        match String::from_iter(&characters).parse::<Strategy>() {
            Ok(parsed) => assert_eq!(strategy(&parsed.to_string()), parsed),
            Err(error) => assert!(error.span.start <= error.span.end && error.span.end <= characters.len()),
        }
    }
}
