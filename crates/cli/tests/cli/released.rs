//! What the releases promised: their flags, exit statuses, JSON keys, notation and files. These tests
//! leave the search free to improve.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use crate::common::Desk;
use serde_json::{Value, json};

/// The command that wrote `runs.csv` and the shards.
const GRID: &str = "experiment term.ectt timed.json --strategy HC(T+R) TS(T+R,tenure=3..5)>BestKick(2) \
                    --strategy auto --runs 3 --first-seed 5 --evaluations 2000 --formulation UD3 --weight windows=1";
const IMPOSSIBLE: &str =
    "Name: Full\nDays: 1\nPeriods_per_day: 1\nCOURSES:\nA a 1 1 1\nB a 1 1 1\nROOMS:\nX 9\nY 9\nEND.\n";

/// The first release's term has a course without a teacher, and the second's has electives without a year.
const PARTLY_CHECKED: i32 = 3;

fn desk() -> Desk {
    let desk = desk_with("command");
    desk.write("impossible.ctt", IMPOSSIBLE);
    desk
}

fn desk_with(folder: &str) -> Desk {
    let desk = Desk::new();
    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/fixtures/released");
    copy(&fixtures.join(folder), &desk.path(""));
    desk
}

fn copy(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        if entry.path().is_dir() {
            copy(&entry.path(), &to.join(entry.file_name()));
        } else {
            fs::copy(entry.path(), to.join(entry.file_name())).unwrap();
        }
    }
}

impl Desk {
    fn value(&self, name: &str) -> Value {
        self.read(name).parse().unwrap()
    }

    /// The instance, strategy and seed of each row.
    fn runs(&self, name: &str) -> BTreeSet<Vec<String>> {
        let text = self.read(name);
        let rows = csv::Reader::from_reader(text.as_bytes()).into_records();
        rows.map(|row| row.unwrap().iter().take(3).map(Into::into).collect()).collect()
    }

    /// From the first half of the file, the command line makes the runs of the second and no others.
    #[track_caller]
    fn assert_resumes(&self, line: &str, name: &str) {
        let whole = self.read(name);
        let lines: Vec<_> = whole.split_inclusive('\n').collect();
        let begun = lines[..lines.len().div_ceil(2)].concat();
        self.write("resumed.csv", &begun);
        self.run(&format!("{line} --output resumed.csv"), 0);
        let resumed = self.read("resumed.csv");
        assert!(resumed.starts_with(&begun) && resumed.lines().count() == lines.len(), "{name}\n{resumed}");
        assert_eq!(self.runs("resumed.csv"), self.runs(name));
    }
}

/// Objects may have gained keys.
#[track_caller]
fn assert_holds(found: &Value, released: &Value, place: &str) {
    match (found, released) {
        (_, Value::Object(keys)) => {
            for (key, value) in keys {
                assert_holds(&found[key], value, &format!("{place}, {key}"));
            }
        }
        (Value::Array(found), Value::Array(released)) if found.len() == released.len() => {
            for (found, released) in found.iter().zip(released) {
                assert_holds(found, released, place);
            }
        }
        _ => assert_eq!(found, released, "{place}"),
    }
}

#[test]
fn projects_open_whole() {
    let desk = desk();
    for name in ["project.json", "timed.json"] {
        assert_eq!(desk.run(&format!("convert {name} again.json"), 0).stderr, "");
        assert_holds(&desk.value("again.json"), &desk.value(name), name);
    }
}

#[test]
fn instances_open_whole() {
    let desk = desk();
    for name in ["term.ctt", "term.ectt", "term.xml", "term.xlsx", "template.xlsx", "tables"] {
        desk.run(&format!("convert {name} again.json"), 0);
        let mut released = desk.value(&format!("opened/{name}.json"));
        if name.ends_with(".xlsx") || name == "tables" {
            // Tables hold no rules, and those that they start with follow from their columns.
            released.as_object_mut().unwrap().retain(|key, _| key != "weights" && key != "hard");
        }
        assert_holds(&desk.value("again.json"), &released, name);
    }
}

#[test]
fn convert_chooses_the_format_by_extension() {
    let desk = desk();
    for extension in ["ctt", "ectt", "xml"] {
        desk.run(&format!("convert project.json again.{extension}"), 0);
        assert_eq!(desk.read(&format!("again.{extension}")), desk.read(&format!("term.{extension}")));
    }
    desk.run("convert project.json again.XLSX", 0);
    desk.run("convert again.XLSX again.ectt", 0);
    assert_eq!(desk.read("again.ectt"), desk.read("term.ectt"));
}

#[test]
fn check_gives_the_same_costs_and_status() {
    let desk = desk();
    for case in desk.read("checks.tsv").lines() {
        let (line, released) = case.split_once('\t').unwrap();
        let mut released: Value = released.parse().unwrap();
        if line == "check project.json clashing.sol" {
            // The release only warned of the two pins that this timetable breaks.
            released["hard"]["pins"] = json!(2);
            released["violations"] = json!(released["violations"].as_i64().unwrap() + 2);
        }
        let is_own_data = line.contains(".json ") || line.contains(".xlsx ");
        let status = if released["violations"] != 0 {
            1
        } else if is_own_data {
            PARTLY_CHECKED
        } else {
            0
        };
        let found = desk.json(line, status);
        assert_holds(&found, &released, line);
        assert!(found["lower_bound"].is_i64(), "{line}");
    }
    let cost = desk.json("check project.json term.sol", PARTLY_CHECKED)["cost"].to_string();
    assert!(
        desk.run("check project.json term.sol", PARTLY_CHECKED)
            .stdout
            .split_whitespace()
            .any(|word| word == cost)
    );
}

#[test]
fn diagnose_keeps_its_keys_flags_and_status() {
    let desk = desk();
    let sound = desk.json("diagnose term.ectt --weight room_suitability=hard --weight room_capacity=100", 0);
    // Diesel engines suits only the workshop, where its four lectures are two seats short.
    assert!(sound["lower_bound"].as_i64() >= Some(800) && sound["infeasibilities"] == json!([]), "{sound}");
    let proof = &desk.json("diagnose impossible.ctt", 1)["infeasibilities"][0];
    assert!(proof["message"].is_string() && proof["courses"] == json!(["A", "B"]), "{proof}");
    desk.run("diagnose impossible.ctt --formulation PATAT02", 0);
}

#[test]
fn solve_keeps_its_keys() {
    let desk = desk();
    let solved = desk.json("solve term.ectt --evaluations 2e4 --from term.sol", 0);
    for key in ["violations", "cost", "lower_bound", "evaluations", "seed", "threads"] {
        assert!(solved[key].is_u64(), "{key} in {solved}");
    }
    for key in ["lectures", "conflicts", "availability", "room_occupancy"] {
        assert_eq!(solved["hard"][key], 0, "{key}");
    }
    for key in ["room_capacity", "min_working_days", "isolated_lectures", "room_stability"] {
        assert!(solved["soft"][key].is_u64(), "{key} in {solved}");
    }
    assert!(solved["seconds"].is_f64() && solved["strategy"].is_string() && solved["solution"].is_string());
    assert_eq!((&solved["threads"], solved.get("moved")), (&json!(1), None));

    let repaired = desk.json("solve term.ectt --evaluations 1000 --from term.sol --repair -o new.sol", 0);
    assert_eq!((&repaired["moved"], repaired.get("solution")), (&json!(0), None));
}

#[test]
fn solve_takes_a_projects_settings_unless_flags_override_them() {
    let desk = desk();
    let stored = desk.json("solve project.json --from project.json", PARTLY_CHECKED);
    let strategy = "TS(T+R, tenure=3..6, idle=1000) > BestKick(2)";
    let expected = json!({ "seed": u64::MAX, "threads": 2, "evaluations": 60_000, "strategy": strategy });
    assert_holds(&stored, &expected, "the project's settings");
    for pin in ["Navigation Chart_Room 0 0\n", "=Sea_law Long_Room 2 3\n"] {
        assert!(stored["solution"].as_str().unwrap().contains(pin), "{stored}");
    }

    let flags = "--from term.sol --strategy HC(R) --evaluations 7 --seed 9 --threads 3 --formulation UD1 --weight windows=1";
    let flagged = desk.json(&format!("solve project.json {flags}"), PARTLY_CHECKED);
    let expected = json!({ "seed": 9, "threads": 3, "evaluations": 21, "strategy": "HC(R)" });
    assert_holds(&flagged, &expected, "the flags");
    assert!(flagged["soft"]["windows"].is_u64() && flagged["soft"].get("room_stability").is_none());

    // The pins keep the cost above its bound, so only the budget can end this.
    let timed = desk.json("solve project.json --from term.sol --time 0.2", PARTLY_CHECKED);
    assert!(timed["seconds"].as_f64().unwrap() >= 0.2);
}

#[test]
fn solve_writes_a_solution_to_standard_output_or_a_file() {
    let desk = desk();
    let unchanged = "solve term.ectt --from term.sol --evaluations 0";
    assert_eq!(desk.run(unchanged, 0).stdout, desk.read("term.sol"));
    for (flag, name) in [("--output", "a.sol"), ("-o", "b.txt"), ("-o", "c.out"), ("-o", "no-extension")] {
        desk.run(&format!("{unchanged} {flag} {name}"), 0);
        assert_eq!(desk.read(name), desk.read("term.sol"));
    }
    assert_eq!(desk.run("solve impossible.ctt --evaluations 10", 1).stdout.lines().count(), 2);
}

#[test]
fn every_form_of_the_notation_means_the_same() {
    let desk = desk();
    for case in desk.read("strategies.tsv").lines() {
        let (written, shortest) = case.split_once('\t').unwrap();
        let mut command = desk.command("solve term.ectt --from term.sol --evaluations 0 --json --strategy");
        let output = command.arg(written).output().unwrap();
        assert!(output.status.success(), "{written}: {}", String::from_utf8_lossy(&output.stderr));
        assert_eq!(serde_json::from_slice::<Value>(&output.stdout).unwrap()["strategy"], shortest);
    }
}

#[test]
fn an_experiment_resumes_from_its_old_file() {
    let desk = desk();
    for (line, name) in [
        (GRID.to_owned(), "runs.csv"),
        (format!("{GRID} --shard 2/3 --threads 2"), "shard-2.csv"),
        ("experiment project.json --strategy auto --runs 2 --time 0.05".to_owned(), "timed-runs.csv"),
        (
            "experiment term.ctt --paper-grid --formulation PATAT02 --runs 1 --evaluations 100".to_owned(),
            "paper-grid.csv",
        ),
    ] {
        desk.assert_resumes(&line, name);
    }
}

#[test]
fn a_new_experiment_has_the_same_columns_and_even_shards() {
    let desk = desk();
    for number in 1..=4 {
        desk.run(&format!("{GRID} --shard {number}/4 -o new-{number}.csv"), 0);
        assert!((4..=5).contains(&desk.runs(&format!("new-{number}.csv")).len()));
    }
    desk.run("summarise new-1.csv new-2.csv new-3.csv new-4.csv -o new.csv", 0);
    assert_eq!(desk.runs("new.csv"), desk.runs("runs.csv"));
    assert_eq!(desk.read("new.csv").lines().next(), desk.read("runs.csv").lines().next());
    // Rows are merged only if their budgets, rules and fingerprints agree.
    desk.run("summarise runs.csv new.csv", 0);
}

#[test]
fn old_shards_merge() {
    let desk = desk();
    for (command, name) in [("summarise --output", "a.csv"), ("summarize -o", "b.csv")] {
        let ended = desk.run(&format!("{command} {name} shard-1.csv shard-2.csv shard-3.csv"), 0);
        assert!(ended.stdout.starts_with("Runs: 18,") && ended.stderr.is_empty());
        assert_eq!(desk.runs(name), desk.runs("runs.csv"));
    }
}

#[test]
fn a_baseline_can_be_chosen() {
    let desk = desk();
    for line in ["summarise runs.csv".to_owned(), format!("{GRID} -o runs.csv")] {
        assert!(!desk.run(&line, 0).stdout.contains(" #3 "));
        assert!(desk.run(&format!("{line} --baseline auto"), 0).stdout.contains(" #3 "));
    }
}

#[test]
fn help_gives_status_0_and_bad_usage_status_2() {
    let desk = desk();
    for line in ["--version", "-V", "--help", "-h", "help", "help solve"] {
        assert!(desk.run(line, 0).stdout.contains("kicktable"));
    }
    for command in ["solve", "check", "diagnose", "convert", "experiment", "summarise", "summarize"] {
        desk.run(&format!("{command} --help"), 0);
        desk.run(command, 2);
    }
    for line in [
        "solve absent.ectt",
        "solve term.ectt --repair",
        "solve term.ectt --time 1 --evaluations 1",
        "solve term.ectt --from term.sol --repair --strategy auto",
        "solve term.ectt --output term.ectt",
        "check term.ectt absent.sol",
        "diagnose term.sol",
        "convert term.ectt term.pdf",
        "experiment term.ectt --strategy auto --runs 1 --evaluations 5 --output runs.csv",
        "summarise runs.csv timed-runs.csv",
        "summarise shard-1.csv --output runs.csv",
    ] {
        let ended = desk.run(line, 2);
        assert!(ended.stdout.is_empty() && ended.stderr.contains("error: "), "{line}");
    }
}

mod second_release {
    use super::*;

    /// The command that wrote `runs.csv` and the shards.
    const GRID: &str = "experiment term.json plain.ectt with-choices.json --strategy HC(T+R) TS(T+R)>BestKick(2) \
                        --runs 3 --first-seed 5 --evaluations 2000 --formulation UD3";

    fn desk() -> Desk {
        desk_with("second/command")
    }

    #[test]
    fn projects_open_whole() {
        let desk = desk();
        for name in ["term.json", "from-fet.json", "with-choices.json"] {
            desk.run(&format!("convert {name} again.json"), 0);
            assert_holds(&desk.value("again.json"), &desk.value(name), name);
        }
    }

    #[test]
    fn workbooks_open_whole() {
        let desk = desk();
        for name in ["term.xlsx", "benchmark.xlsx", "template.xlsx"] {
            desk.run(&format!("convert {name} again.json"), 0);
            let mut released = desk.value(&format!("opened/{name}.json"));
            if name == "template.xlsx" {
                // It names no weights, and in the user's own tables seats are a must.
                released["settings"]["weights"].as_object_mut().unwrap().remove("room_capacity");
                released["settings"]["hard"] = json!(["room_capacity"]);
            }
            assert_holds(&desk.value("again.json"), &released, name);
        }
    }

    #[test]
    fn timetables_come_back_whole() {
        let desk = desk();
        let lectures = |name: &str| {
            BTreeSet::from_iter(
                desk.value(name)["timetable"].as_array().unwrap().iter().map(Value::to_string),
            )
        };
        for (term, timetable, status) in [
            ("term.json", "timetable.xlsx", PARTLY_CHECKED),
            ("term.json", "timetable.csv", PARTLY_CHECKED),
            ("term.json", "timetable-semicolons.csv", PARTLY_CHECKED),
            ("term.json", "timetable.xml", PARTLY_CHECKED),
            ("with-choices.json", "benchmark-timetable.xlsx", 0),
            ("with-choices.json", "benchmark-timetable.csv", 0),
            ("from-fet.json", "from-fet.xml", PARTLY_CHECKED),
        ] {
            desk.run(&format!("export {term} {timetable} -o again.json"), status);
            assert_eq!(lectures("again.json"), lectures(term), "{timetable}");
        }
    }

    #[test]
    fn an_experiment_resumes_from_its_old_file() {
        let desk = desk();
        desk.assert_resumes(GRID, "runs.csv");
        for number in 1..=4 {
            desk.assert_resumes(&format!("{GRID} --shard {number}/4"), &format!("shard-{number}.csv"));
        }
        let real = "experiment term.json from-fet.json --strategy auto --runs 2 --evaluations 2000";
        desk.assert_resumes(real, "real-runs.csv");
    }

    #[test]
    fn old_shards_merge() {
        let desk = desk();
        assert_eq!(desk.run("summarise shard-*.csv -o merged.csv", 0).stderr, "");
        assert_eq!(desk.runs("merged.csv"), desk.runs("runs.csv"));
    }
}
