//! The public benchmarks in `../shared`, which are no part of the project.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use kicktable_formats::{Export, File, Format, Loaded, export, read_project, read_timetable};
use kicktable_timetable::{Breakdown, Formulation, Timetable, diagnose, lower_bound};
use serde_json::{Value, json};

fn benchmarks() -> Option<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/benchmarks");
    if !folder.is_dir() {
        assert!(std::env::var("KICKTABLE_REQUIRE_SHARED").as_deref() != Ok("1"), "../shared is missing");
        eprintln!("skipped: ../shared is missing");
    }
    folder.is_dir().then_some(folder)
}

fn file(path: &Path) -> File {
    File { name: path.display().to_string(), bytes: fs::read(path).unwrap() }
}

#[test]
fn every_expected_cost_is_reproduced() {
    let Some(folder) = benchmarks() else { return };
    let rows = fs::read_to_string(folder.join("expected.jsonl")).unwrap();
    let mut instances = HashMap::new();
    for line in rows.lines() {
        let row: Value = serde_json::from_str(line).unwrap();
        let path = |key: &str| folder.join(row[key].as_str().unwrap());
        let instance = instances
            .entry(path("instance"))
            .or_insert_with_key(|path| read_project(&[file(path)]).unwrap().value.instance);
        let timetable = read_timetable(&file(&path("solution")), instance).unwrap().value;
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
        assert_eq!(found, row);
    }
    assert!(!instances.is_empty());
}

#[test]
fn every_instance_is_read_cleanly_and_survives_conversion() {
    let Some(folder) = benchmarks() else { return };
    for entry in fs::read_dir(folder.join("instances")).unwrap() {
        let path = entry.unwrap().path();
        let Loaded { value: original, warnings } = read_project(&[file(&path)]).unwrap();
        assert_eq!(warnings, []);
        // The competition's instances are much alike, so one of them stands for all.
        let name = path.file_name().unwrap().to_str().unwrap();
        if name == "comp07.ectt" || !name.starts_with("comp") {
            for format in [Format::Ectt, Format::Xml, Format::Xlsx, Format::Project] {
                let written = export(&original, &Export::Data(format)).unwrap();
                assert_eq!(written.notes, [""; 0]);
                assert!(read_project(&[written.file]).unwrap().value == original, "{path:?} as {format:?}");
            }
        }
    }
}

#[test]
fn no_published_timetable_is_ruled_out() {
    let Some(folder) = benchmarks() else { return };
    let table = fs::read_to_string(folder.join("best-known.csv")).unwrap();
    let mut rows: Vec<Vec<&str>> = table.lines().skip(1).map(|line| line.split(',').collect()).collect();
    rows.push(vec!["test1", "PATAT02", "200"]);
    rows.sort();
    assert!(rows.len() > 100);
    for rows in rows.chunk_by(|a, b| a[0] == b[0]) {
        let path = folder.join(format!("instances/{}.ectt", rows[0][0]));
        let instance = read_project(&[file(&path)]).unwrap().value.instance;
        for row in rows {
            let rules = row[1].parse::<Formulation>().unwrap().rules();
            let (bound, best) = (lower_bound(&instance, &rules), row[2].parse().unwrap());
            assert_eq!(diagnose(&instance, &rules, &Timetable::default()), [], "{row:?}");
            assert!(bound <= best, "{row:?}: the bound is {bound}");
            // The paper's best on test1 is what the seats alone cost.
            assert!(row[1] != "PATAT02" || bound == best, "{row:?}: the bound is {bound}");
        }
    }
}
