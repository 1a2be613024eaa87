//! Musts that a search can only meet or keep by moving several lectures.

use kicktable_engine::Engine;
use kicktable_general::State;
use kicktable_model::{Evaluator, Placement, Problem, Score, Slot, Timetable};
use kicktable_project::Project;
use kicktable_search::{Budget, Random, Search, Watch};

/// Two days of eight periods, and one teacher, who is away for most of the second.
fn term(lectures: u32, teachers: &str, rules: &str) -> Problem {
    let lecture =
        |id| format!(r#"{{"id":{id},"course":"c","length":1,"room":"none","teachers":[{teachers}]}}"#);
    let text = format!(
        r#"{{"format":"kicktable-project","version":2,"days":["a","b"],"periods":[{{}},{{}},{{}},{{}},{{}},{{}},{{}},{{}}],
        "teachers":[{{"name":"t","unavailable":[[1,2],[1,3],[1,4],[1,5],[1,6],[1,7]]}}],
        "courses":[{{"name":"c"}}],"lectures":[{}],"rules":[{rules}]}}"#,
        Vec::from_iter((0..lectures).map(lecture)).join(",")
    );
    Project::from_json("term.json", &text).unwrap().value.problem
}

fn after_climbing(term: &Problem, evaluations: u64, start_of: impl Fn(u8) -> (u8, u8)) -> Score {
    let start: Timetable = (term.term.lecture_ids())
        .map(|lecture| {
            let (day, period) = start_of(lecture.0 as u8);
            Placement::new(&term.term, lecture, Slot { day, period }, None)
        })
        .collect();
    let mut random = Random::new(1);
    let state = State::new(term, &start, &mut random);
    let strategy = "HC(M); restarts=off".parse().unwrap();
    let mut search = Search::new(state, strategy, random, Budget::Evaluations(evaluations)).unwrap();
    while !search.is_finished() {
        search.advance(u64::MAX, Watch::Nothing);
    }
    search.best()
}

#[test]
fn a_tie_of_more_lectures_than_a_chain_holds_moves_as_one() {
    let rules = r#"{"kind":"same","weight":"must","lectures":{},"what":"period"},
        {"kind":"at_times","weight":1,"lectures":{},"times":[[0,5],[1,5]]}"#;
    assert_eq!(after_climbing(&term(40, "", rules), 500, |_| (0, 0)), Score::default());
}

#[test]
fn a_scattered_block_is_pulled_together() {
    let rule = r#"{"kind":"block","weight":"must","lectures":[0,1,2,3,4,5,6],"in_order":true}"#;
    assert_eq!(
        after_climbing(&term(7, "", rule), 60, |lecture| (lecture % 2, 7 - lecture)),
        Score::default()
    );
}

#[test]
fn a_day_too_short_for_its_minimum_is_best_emptied() {
    let rule =
        r#"{"kind":"periods_a_day","weight":"must","people":"teachers","bounds":{"least":3,"or_none":true}}"#;
    let term = term(5, r#""t""#, rule);
    let evaluators = term.term.rules[0].evaluators(&term.roster());
    let Evaluator::Days { read, .. } = &evaluators[0] else { panic!("the rule reads days") };
    assert_eq!([0b11, 0b01, 0].map(|second_day| read(&[0b111, second_day]).penalty), [2, 1, 0]);
}
