//! `kicktable diagnose`.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};

const SCHOOL: &str = include_str!("../../../../tests/fixtures/evening-school.ctt");

fn command(instance: &str, flags: &[&str]) -> (i32, String) {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, instance).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_kicktable"));
    let output = command.arg("diagnose").arg(file.path()).args(flags).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn a_sound_instance_gets_its_bound() {
    // Singing is 5 seats short, twice, and Hands has five lectures on three days, so one is isolated.
    let (status, printed) = command(SCHOOL, &[]);
    assert_eq!((status, printed.lines().last()), (0, Some("Any timetable costs at least 12.")));
    let (_, printed) = command(SCHOOL, &["--json", "--weight", "room_capacity=3"]);
    let findings: Value = printed.parse().unwrap();
    assert_eq!((&findings["lower_bound"], &findings["infeasibilities"]), (&json!(32), &json!([])));
    assert_eq!(["days", "periods_per_day"].map(|key| &findings["counts"][key]), [3, 3]);
}

#[test]
fn an_overworked_teacher_is_named_where_the_rules_count_teachers() {
    let overworked = SCHOOL.replace("Weaving CraftsTutor 2", "Weaving CraftsTutor 7");
    let message = "CraftsTutor needs 10 periods and has 9.";
    let advice = "Share out or drop some of these lectures, or add periods or rooms.";
    assert_eq!(command(&overworked, &[]), (1, format!("No timetable is possible:\n  {message}\n{advice}\n")));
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
fn what_counting_cannot_see_is_hinted_at_by_diagnose_and_by_a_failed_solve() {
    let folder = tempfile::tempdir().unwrap();
    let mut term: Value = include_str!("../../../examples/department.json").parse().unwrap();
    let rule = json!({ "kind": "ordered", "lectures": [1, 2], "then": [1, 2], "weight": "must" });
    term["rules"].as_array_mut().unwrap().push(rule);
    fs::write(folder.path().join("term.json"), term.to_string()).unwrap();
    for arguments in ["diagnose term.json", "solve term.json --evaluations 20000"] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_kicktable"));
        let output = command.current_dir(&folder).args(arguments.split(' ')).arg("--json").output().unwrap();
        let obstacle = &serde_json::from_slice::<Value>(&output.stdout).unwrap()["obstacle"];
        assert!(obstacle.to_string().contains("must come before"), "{obstacle}");
    }
}
