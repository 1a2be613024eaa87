//! The strategy notation.

use kicktable_search::{Method, Objective, Synergy};
use kicktable_solver::internal::presets;
use kicktable_solver::{Plan, Strategy};
use kicktable_timetable::Kind::{Room, Time};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const CANONICAL: [&str; 12] = [
    "HC(T+R)",
    "TS(T*R, tenure=5..8, idle=10)",
    "HC(T) > HC(R); rounds=3, restarts=off",
    "TS(T+R) > BestKick(2)",
    "HC(T+R, idle=7) > BestKick(3, synergy=relaxed)",
    "TS(T+R) > RandomKick(10, synergy=strict)",
    "HC(T+R) > BestKick(T*R*T)",
    "BestKick((M+K)^2*W, synergy=none)",
    "RandomKick(2T+R)",
    "HC(T^2*(T+R), synergy=paired, hard=50)",
    "SA(10C+E, temp=0.25, until=feasible, share=50%)",
    "SA(3K+S, temp=2.5..0.4..0.125, steps=1000)",
];

fn strategy(text: &str) -> Strategy {
    text.parse().unwrap()
}

#[test]
fn canonical_texts_and_presets_print_as_they_were_written() {
    for text in CANONICAL.into_iter().chain(presets().iter().map(|preset| preset.notation)) {
        assert_eq!(text.parse::<Plan>().unwrap().to_string(), text);
    }
}

#[test]
fn case_spaces_long_names_and_the_papers_symbols_do_not_matter() {
    for (text, canonical) in [
        (" ts ( t ⊕ r ) ▷ best kick ( 2 ) ", "TS(T+R) > BestKick(2)"),
        ("HillClimbing(Time⊗Room, IDLE = 1e6)", "HC(T*R)"),
        ("TS(T*R, tenure=20..30, idle=1_000)", "TS(T*R)"),
        ("BestKick((T+R)*(T+R), synergy=strict)", "BestKick(2)"),
        ("SA(M, temp=1e1..1e-1, share=100)", "SA(M, temp=10..0.1)"),
        (" A uto", "auto"),
    ] {
        assert_eq!(text.parse::<Plan>().unwrap().to_string(), canonical);
    }
}

#[test]
fn the_defaults_are_the_papers() {
    let members = strategy("HC(T+R) > TS(T*R) > BestKick(2) > RandomKick(10)").members;
    assert_eq!(members[0].method, Method::HillClimbing { idle: 1_000_000 });
    assert_eq!(members[1].method, Method::TabuSearch { tenure: (20, 30), idle: 1000 });
    assert_eq!(members[1].neighbourhood.steps, [[(Time, 1)], [(Room, 1)]]);
    assert_eq!(members[2].neighbourhood.steps, [[(Time, 1), (Room, 1)]; 2]);
    let synergies: Vec<_> = members[1..].iter().map(|member| member.neighbourhood.synergy).collect();
    assert_eq!(synergies, [Synergy::Paired, Synergy::Strict, Synergy::None]);
    assert!(members.iter().all(|member| member.objective == Objective::Weighted(1000)));
}

#[test]
fn an_error_points_at_the_place_and_says_what_was_expected() {
    for (text, marked, said) in [
        ("", "", "expected HC, TS, SA, BestKick or RandomKick, but the text ends"),
        ("HC(T) ▷ XY(R)", "XY", "expected HC, TS"),
        ("HC(T+Q)", "Q", "expected a neighbourhood (T, R,"),
        ("HC(T+R", "", "expected “,” or “)”, but the text ends"),
        ("HC(T) HC(R)", "H", "expected “>”, “;” or the end"),
        ("HC(T, tenure=3)", "tenure", "expected idle, synergy"),
        ("HC(T, idle=2.5)", "2.5", "expected a whole number"),
        ("HC(T, idle=1, idle=2)", "idle", "given twice"),
        ("HC(T, idle=1e30)", "1e30", "too large"),
        ("HC(T+R*T)", "T+R*T", "needs brackets"),
        ("HC(T+T)", "T+T", "twice"),
        ("TS(T, tenure=30..20)", "tenure=30..20", "from the shorter to the longer"),
        ("SA(M, temp=1..0)", "temp=1..0", "a temperature must be"),
        ("BestKick(0)", "0", "a length of 1 to 1000"),
        ("RandomKick(T^99999999999)", "99999999999", "a length of 1 to 1000"),
        ("BestKick(2, synergy=loose)", "loose", "expected strict, relaxed, paired or none"),
        ("HC(T); rounds=0", "rounds=0", "at least 1"),
    ] {
        let error = text.parse::<Plan>().unwrap_err();
        let found: String = text.chars().take(error.span.end).skip(error.span.start).collect();
        assert_eq!(found, marked, "in {text}");
        assert!(error.message.contains(said), "{text}: {}", error.message);
    }
}

#[test]
fn oversized_strategies_are_refused() {
    let message = |text: String| text.parse::<Plan>().unwrap_err().message;
    assert!(message("HC(T)>".repeat(32) + "HC(T)").contains("1 to 32 runners"));
    assert!(message(format!("HC({}T)", "T^1000*".repeat(100))).contains("1 to 1000 steps"));
    assert!(message("(".repeat(1_000_000)).contains("at most 20000 characters"));
}

proptest! {
    #![proptest_config(Config { cases: 5000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_mutated_text_is_refused_in_place_or_reads_back_the_same(
        original in prop::sample::select(&CANONICAL[..]),
        edits in prop::collection::vec((0..60_usize, 0..3_usize, "[TRMKtrdle0-9.,;=()*+>^%_ ⊕é😀-]{0,3}|1e999|9{20}|idle=|SA\\(T\\)"), 1..4),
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
