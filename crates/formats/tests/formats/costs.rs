//! The plain scorer against costs that an independent scorer worked out.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use kicktable_model::{Breakdown, Constraint, Formulation};
use serde_json::{Value, json};

use crate::common::{benchmarks, file_at};

/// Checks each row of the folder's `expected.jsonl`, and returns them.
fn reproduce(folder: &Path) -> Vec<Value> {
    let text = fs::read_to_string(folder.join("expected.jsonl")).unwrap();
    let rows: Vec<Value> = text.lines().map(|line| line.parse().unwrap()).collect();
    let mut instances = HashMap::new();
    for row in &rows {
        let path = |key: &str| folder.join(row[key].as_str().unwrap());
        let instance = instances.entry(path("instance")).or_insert_with_key(|path| {
            crate::common::exercise::read_instance(&[file_at(path)]).unwrap().value.instance
        });
        let timetable =
            crate::common::exercise::read_timetable(&file_at(&path("solution")), instance).unwrap().value;
        let rules = row["formulation"].as_str().unwrap().parse::<Formulation>().unwrap().rules();
        let breakdown = Breakdown::of(instance, &rules, &timetable);
        let mut found = row.clone();
        (found["hard"], found["soft"]) = (json!({}), json!({}));
        for constraint in rules.active() {
            let group = if rules.is_hard(constraint) { "hard" } else { "soft" };
            found[group][constraint.key()] = breakdown.amount(constraint).into();
        }
        (found["violations"], found["cost"]) =
            (breakdown.score.violations.into(), breakdown.score.cost.into());
        assert_eq!(&found, row);
    }
    rows
}

#[test]
fn the_costs_of_our_own_instances_are_reproduced() {
    let rows = reproduce(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/costs"));
    let hard = ["lectures", "conflicts", "availability", "room_occupancy"];
    for key in hard.into_iter().chain(Constraint::SOFT.map(Constraint::key)) {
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
