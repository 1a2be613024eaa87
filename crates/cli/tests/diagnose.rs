//! `kicktable diagnose`, on small faults and on the public instances.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use kicktable_formats::{File, read_project};
use kicktable_timetable::{Formulation, Timetable, diagnose, lower_bound};
use serde_json::{Value, json};

const SCHOOL: &str = include_str!("../../../tests/fixtures/evening-school.ctt");

fn command(instance: &str, flags: &[&str]) -> (i32, String) {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, instance).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_kicktable"));
    let output = command.arg("diagnose").arg(file.path()).args(flags).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
}

fn benchmarks() -> Option<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/benchmarks");
    if !folder.exists() {
        assert_ne!(std::env::var("KICKTABLE_REQUIRE_SHARED").as_deref(), Ok("1"), "../shared is missing");
        eprintln!("skipped: ../shared is absent");
    }
    folder.exists().then_some(folder)
}

#[test]
fn a_sound_instance_gets_its_bound() {
    // Singing is 5 seats short, twice, and Hands has five lectures on three days, so one is isolated.
    let (status, printed) = command(SCHOOL, &[]);
    assert_eq!((status, printed.lines().last()), (0, Some("Any timetable costs at least 12.")));
    let (_, printed) = command(SCHOOL, &["--json", "--weight", "room_capacity=3"]);
    assert_eq!(printed.parse::<Value>().unwrap(), json!({ "lower_bound": 32, "infeasibilities": [] }));
}

#[test]
fn an_overworked_teacher_is_named_where_the_rules_count_teachers() {
    let overworked = SCHOOL.replace("Weaving CraftsTutor 2", "Weaving CraftsTutor 7");
    let message = "CraftsTutor needs 10 periods and has 9.";
    assert_eq!(command(&overworked, &[]), (1, format!("No timetable is possible:\n  {message}\n")));
    let (status, printed) = command(&overworked, &["--json"]);
    let expected = json!([{ "message": message, "courses": ["Pottery", "Weaving"] }]);
    assert_eq!((status, &printed.parse::<Value>().unwrap()["infeasibilities"]), (1, &expected));
    assert_eq!(command(&overworked, &["--formulation", "PATAT02"]).0, 0);
}

#[test]
fn a_bad_file_is_not_called_infeasible() {
    assert_eq!(command("COURSES:\nAlgebra", &[]), (2, String::new()));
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
        let name = format!("{}.ectt", rows[0][0]);
        let bytes = fs::read(folder.join("instances").join(&name)).unwrap();
        let instance = read_project(&[File { name, bytes }]).unwrap().value.instance;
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
