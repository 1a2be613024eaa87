//! The plain scorer against costs that an independent scorer worked out.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use kicktable_formats::{Dialogue, OnUnknown, read_project, read_timetable};
use kicktable_model::{Constraint, Formulation, Problem};
use serde_json::{Value, json};

use crate::common::{benchmarks, file_at};

const HARD: [&str; 4] = ["lectures", "conflicts", "availability", "room_occupancy"];

/// Checks each row of the folder's `expected.jsonl`, and returns them.
fn reproduce(folder: &Path) -> Vec<Value> {
    let text = fs::read_to_string(folder.join("expected.jsonl")).unwrap();
    let rows: Vec<Value> = text.lines().map(|line| line.parse().unwrap()).collect();
    let mut terms = HashMap::new();
    for row in &rows {
        let path = |key: &str| folder.join(row[key].as_str().unwrap());
        let term = terms
            .entry(path("instance"))
            .or_insert_with_key(|path| read_project(&[file_at(path)]).unwrap().value.problem.term);
        let weights = row["formulation"].as_str().unwrap().parse::<Formulation>().unwrap().weights();
        let problem = Problem { weights, ..Problem::new(term.clone()) };
        let loaded = read_timetable(
            &file_at(&path("solution")),
            &problem,
            OnUnknown::Refuse,
            &mut Dialogue::default(),
        );
        let totals = problem.totals(&loaded.unwrap().value.timetable);
        let of = |key| totals.by_topic.get(key).copied().unwrap_or_default();
        let mut found = row.clone();
        (found["hard"], found["soft"]) = (json!({}), json!({}));
        HARD.into_iter().for_each(|key| found["hard"][key] = of(key).violations.into());
        for constraint in weights.active() {
            let (key, score) = (constraint.key(), of(constraint.key()));
            if weights.is_hard(constraint) {
                found["hard"][key] = score.violations.into();
            } else {
                found["soft"][key] = score.cost.into();
            }
        }
        (found["violations"], found["cost"]) = (totals.score.violations.into(), totals.score.cost.into());
        assert_eq!(&found, row);
    }
    rows
}

#[test]
fn the_costs_of_our_own_instances_are_reproduced() {
    let rows = reproduce(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/costs"));
    for key in HARD.into_iter().chain(Constraint::ALL.map(Constraint::key)) {
        let is_broken =
            |row: &Value| ["hard", "soft"].iter().any(|&group| row[group][key].as_i64() > Some(0));
        assert!(rows.iter().any(is_broken), "no timetable breaks {key}");
    }
}

#[test]
fn the_costs_of_the_public_benchmarks_are_reproduced() {
    let Some(folder) = benchmarks() else { return };
    assert!(reproduce(&folder).len() > 100);
}
