//! The exit status says whether all of the data was checked, and a failed run replaces nothing.

use crate::common::Desk;
use kicktable_examples::Example;
use serde_json::{Value, json};

const BRIEFLY: &str = "--evaluations 5000 --seed 1";

/// Two lectures of one teacher and one year, in two periods.
fn desk_with(change: impl FnOnce(&mut Value)) -> Desk {
    let lecture = |id, course| json!({ "id": id, "course": course, "length": 1, "teachers": ["Tutor"], "curricula": ["Year 1"], "students": 20 });
    let mut term = json!({
        "format": "kicktable-project", "version": 2, "name": "Spring", "days": ["Monday"], "periods": [{}, {}],
        "teachers": [{ "name": "Tutor" }], "rooms": [{ "name": "Hall", "seats": 30, "features": ["piano"] }],
        "curricula": [{ "name": "Year 1" }], "courses": [{ "name": "Algebra" }, { "name": "Botany" }], "tags": ["lab"],
        "lectures": [lecture(1, "Algebra"), lecture(2, "Botany")],
    });
    change(&mut term);
    let desk = Desk::new();
    desk.write("term.json", term.to_string());
    desk
}

#[test]
fn whatever_is_not_checked_is_named_and_gives_status_3() {
    desk_with(|_| ()).run(&format!("solve term.json {BRIEFLY}"), 0);
    type Change = fn(&mut Value);
    let changes: [(Change, &str); 6] = [
        (|term| term["lectures"][1]["teachers"] = json!([]), "Botany have no teacher"),
        (|term| term["lectures"][1]["curricula"] = json!([]), "Botany have no curriculum"),
        (|term| term["lectures"][1]["students"] = json!(300), "the seats"),
        (|term| term["not_applied"] = json!(["some cells of “Staff”"]), "Staff"),
        (|term| term["settings"] = json!({ "teachers_clash": false }), "two places"),
        (
            |term| {
                term["rules"] = json!([{ "kind": "seats", "weight": "must", "lectures": { "tag": "lab" } }])
            },
            "matches no lecture",
        ),
    ];
    for (change, named) in changes {
        let desk = desk_with(change);
        let solved = desk.run(&format!("solve term.json {BRIEFLY} -o solved.json"), 3).stdout;
        assert!(
            solved.contains(named) && !solved.contains("Nothing clashes") && !solved.contains("optimal"),
            "{solved}"
        );
        let checked = desk.json("check solved.json solved.json", 3);
        assert!(format!("{} {}", checked["unchecked"], checked["not_applied"]).contains(named), "{checked}");
        assert!(desk.run("export solved.json -o list.csv", 3).stderr.contains(named));
    }
}

#[test]
fn a_benchmark_is_checked_whole_under_any_formulation_and_as_a_project() {
    let desk = Desk::new();
    desk.add("small.ectt", Example::Small);
    desk.run("convert small.ectt small.json", 0);
    for (file, formulation) in [("small.ectt", "PATAT02"), ("small.json", "UD1"), ("small.json", "UD2")] {
        desk.run(&format!("solve {file} --formulation {formulation} --evaluations 50000 --seed 1"), 0);
    }
}

#[test]
fn a_repair_that_fails_leaves_the_only_copy() {
    let desk = desk_with(|_| ());
    desk.run(&format!("solve term.json {BRIEFLY} -o list.csv"), 0);
    let (list, mut term) = (desk.read("list.csv"), desk.read("term.json").parse::<Value>().unwrap());
    term["teachers"][0]["unavailable"] = json!([[0, 0]]);
    desk.write("term.json", term.to_string());
    let ended = desk.run(&format!("solve term.json {BRIEFLY} --from list.csv --repair -o list.csv"), 1);
    assert!(ended.stderr.contains("left as it was") && desk.read("list.csv") == list);
}

#[test]
fn a_kicker_that_never_had_a_turn_is_named() {
    let desk = Desk::new();
    desk.add("faculty.ectt", Example::Faculty);
    let warns = |flags| {
        let output = desk.command(&format!("solve faculty.ectt --seed 1 {flags}")).output().unwrap();
        String::from_utf8_lossy(&output.stderr).contains("had had a turn")
    };
    assert!(warns("--strategy HC(T+R)>BestKick(2) --evaluations 50"));
    assert!(!warns("--strategy HC(T+R,idle=5)>RandomKick(1) --evaluations 5000"));
}
