//! `kicktable solve` and `kicktable check`, run as a user runs them.

use crate::common::{Desk, Ended};
use kicktable_examples::Example;

fn desk() -> Desk {
    let desk = Desk::new();
    desk.add("faculty.ectt", Example::Faculty);
    desk
}

const SOLVE: &str = "solve faculty.ectt --evaluations 100000 --seed 4";

#[test]
fn check_confirms_what_solve_reports() {
    let desk = desk();
    let solved = desk.json(&format!("{SOLVE} --formulation ud4 --output out.sol"), 0);
    let checked = desk.json("check faculty.ectt out.sol --formulation UD4", 0);
    for key in ["hard", "soft", "violations", "cost"] {
        assert_eq!(checked.get(key).unwrap(), &solved[key]);
    }
    assert_eq!(checked["hard"]["room_suitability"], 0);
    assert_eq!((&solved["evaluations"], &solved["seed"]), (&100_000.into(), &4.into()));
    assert!(solved["seconds"].is_f64() && solved["strategy"].as_str().unwrap().starts_with("SA("));
}

#[test]
fn a_seed_a_budget_and_a_thread_count_fix_the_result() {
    let desk = desk();
    let [one, three, again] = [1, 3, 3].map(|threads| desk.json(&format!("{SOLVE} --threads {threads}"), 0));
    assert_eq!(three["solution"], again["solution"]);
    assert_eq!(three["evaluations"], 300_000);
    assert_ne!(three["solution"], one["solution"]);
    assert_eq!(desk.run(SOLVE, 0).stdout, one["solution"].as_str().unwrap());
    assert_ne!(desk.run(&SOLVE.replace("seed 4", "seed 5"), 0).stdout, one["solution"].as_str().unwrap());
}

#[test]
fn rounds_go_on_until_they_no_longer_pay_and_take_no_budget() {
    let desk = desk();
    let apart = r#"{"format": "kicktable-project", "version": 1, "days": ["Monday"], "periods": [{}, {}, {}],
        "teachers": [{"name": "T"}], "rooms": [{"name": "R", "seats": 9}], "curricula": [{"name": "Y", "courses": ["A"]}],
        "courses": [{"name": "A", "teacher": "T", "lectures": 2, "min_days": 1, "students": 1, "unavailable": [[0, 1]]}]}"#;
    desk.write("apart.json", apart);
    // Both lectures are isolated, which the bound does not see. So a round of one second is followed by one of two.
    let solved = desk.json("solve apart.json --rounds --threads 1 --seed 1", 0);
    assert!(solved["seconds"].as_f64() > Some(2.5), "{solved}");
    assert!(solved["feasible_after"].as_f64().is_some_and(|seconds| seconds < 1.0), "{solved}");
    assert!(desk.run("solve apart.json --rounds --time 1", 2).stderr.contains("cannot be used with"));
}

#[test]
fn a_run_goes_on_from_a_file_even_the_one_that_it_writes() {
    let desk = desk();
    let first = desk.json(&format!("{SOLVE} --output out.sol"), 0);
    let second = desk.json("solve faculty.ectt --evaluations 100 --from out.sol --output out.sol", 0);
    assert!(second["cost"].as_i64() <= first["cost"].as_i64());
    let whole = desk.read("out.sol");
    desk.write("short.sol", whole.split_once('\n').unwrap().1);
    let repaired = desk.json("solve faculty.ectt --evaluations 500000 --seed 1 --from short.sol --repair", 0);
    assert_eq!((&repaired["moved"], &repaired["violations"]), (&0.into(), &0.into()));
}

#[test]
fn violations_are_named_and_give_status_1() {
    let desk = desk();
    let printed = desk.run("solve faculty.ectt --evaluations 0 --seed 1 --output out.sol", 1).stdout;
    assert!(printed.contains("NOT feasible") && printed.contains("Most involved: "), "{printed}");
    let warnings = desk.run("check faculty.ectt out.sol --formulation PATAT02", 1).stderr;
    assert!(warnings.contains("two places at once") && warnings.contains("_lecturer has "), "{warnings}");
}

#[test]
fn bad_input_and_usage_give_status_2_and_the_cause() {
    let desk = desk();
    desk.write("out.sol", "precious");
    for (flags, said) in [
        ("--strategy HC(T+Q)", "column 6: expected a neighbourhood"),
        ("--formulation UD9", "PATAT02, UD1"),
        ("--time 1 --evaluations 5", "cannot be used with"),
        ("--time NaN", "positive number"),
        ("--threads 0", "1 to 1024"),
        ("--weight windows=hard", "cannot be a hard constraint"),
        ("--from missing.sol", "missing.sol"),
    ] {
        let Ended { stdout: printed, stderr: errors } =
            desk.run(&format!("solve faculty.ectt --output out.sol {flags}"), 2);
        assert!(printed.is_empty() && errors.contains(said), "{flags}: {errors}");
    }
    assert_eq!(desk.read("out.sol"), "precious");
    assert!(
        desk.run("solve faculty.ectt --time 3600 --output no/such.sol", 2).stderr.contains("no/such.sol")
    );
}

#[test]
fn the_instance_is_not_overwritten_by_its_solution() {
    let desk = desk();
    let before = desk.read("faculty.ectt");
    assert!(desk.run(&format!("{SOLVE} --output ./faculty.ectt"), 2).stderr.contains("is the instance"));
    assert_eq!(desk.read("faculty.ectt"), before);
}
