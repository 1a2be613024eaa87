//! Sweeps, racing, traces and figures, as a researcher uses them.

use std::fs;
use std::path::Path;

use kicktable_examples::Example;
use kicktable_experiment::best_known;
use kicktable_model::{Constraint, Formulation, Weight};
use kicktable_project::File;

use crate::common::Desk;

const SWEEP: &str =
    "experiment set --strategy TS(T+R,tenure={5,10,20})>RandomKick({3,10}) --runs 2 --evaluations 3000";

fn desk() -> Desk {
    let desk = Desk::new();
    fs::create_dir(desk.path("set")).unwrap();
    desk.add("set/small.ectt", Example::Small);
    desk.add("set/faculty.ectt", Example::Faculty);
    desk
}

/// Without the seconds, in order.
fn points(text: &str) -> Vec<(Vec<String>, u64, i64, i64)> {
    let rows = csv::Reader::from_reader(text.as_bytes()).into_deserialize().map(Result::unwrap);
    let point = |(instance, strategy, seed, evaluations, _, violations, cost): (
        String,
        String,
        String,
        u64,
        f64,
        i64,
        i64,
    )| { (vec![instance, strategy, seed], evaluations, violations, cost) };
    let mut points = Vec::from_iter(rows.map(point));
    points.sort();
    points
}

#[test]
fn a_trace_falls_to_its_runs_result_and_changes_nothing() {
    let desk = desk();
    let line = "experiment set --strategy auto SA(M) --runs 2 --evaluations 40000";
    desk.run(&format!("{line} --trace trace.csv -o runs.csv"), 0);
    assert!(
        desk.read("trace.csv").starts_with("instance,strategy,seed,evaluations,seconds,violations,cost\n")
    );
    let (points, rows) = (points(&desk.read("trace.csv")), desk.results("runs.csv"));
    let traces = Vec::from_iter(points.chunk_by(|a, b| a.0 == b.0));
    assert_eq!(traces.len(), 8);
    for (trace, row) in traces.into_iter().zip(rows) {
        let (run, evaluations, violations, cost) = &trace[trace.len() - 1];
        assert_eq!(
            row,
            [&run[..], &[violations.to_string(), cost.to_string(), evaluations.to_string()]].concat()
        );
        assert!(trace[0].1 == 0 && (3..100).contains(&trace.len()));
        assert!(trace.is_sorted_by(|a, b| a.1 < b.1 && (a.2, a.3) >= (b.2, b.3)));
        let solve = format!(
            "solve set/{}.ectt --strategy {} --seed {} --evaluations 40000 --threads 1",
            run[0],
            run[1].replace(' ', ""),
            run[2]
        );
        assert_eq!(desk.json(&solve, i32::from(*violations > 0))["cost"], *cost);
    }
}

#[test]
fn traces_resume_with_their_runs_and_are_never_written_over() {
    let desk = desk();
    let line = format!("{SWEEP} --threads 1 --trace trace.csv");
    desk.run(&format!("{line} -o runs.csv"), 0);
    let (rows, traces) = (desk.read("runs.csv"), desk.read("trace.csv"));
    desk.write("runs.csv", &rows[..rows.len() / 2]);
    desk.write("trace.csv", &traces[..traces.len() - 20]);
    desk.run(&format!("{line} -o runs.csv"), 0);
    assert_eq!(points(&desk.read("trace.csv")), points(&traces));
    let before = desk.read("trace.csv");
    assert!(
        desk.run(&format!("{line} -o other.csv"), 2).stderr.contains("traces of runs that other.csv lacks")
    );
    desk.run(&format!("{SWEEP} --trace runs.csv -o third.csv"), 2);
    desk.run("summarise runs.csv --latex trace.csv", 2);
    assert_eq!(desk.read("trace.csv"), before);
}

#[test]
fn a_sweep_gives_one_answer_as_json_figures_and_latex() {
    let desk = desk();
    assert!(
        desk.run(&format!("{SWEEP} --trace trace.csv -o runs.csv"), 0)
            .stdout
            .contains("There is no winner: every strategy")
    );
    let summary =
        desk.json("summarise runs.csv trace.csv --plots figures/new --latex tables.tex --target 50%", 0);
    let ranks = summary["mean_ranks"].as_object().unwrap();
    assert_eq!((ranks.len(), ranks.values().map(|rank| rank.as_f64().unwrap()).sum::<f64>()), (6, 21.0));
    assert!(
        summary["friedman"]["statistic"].is_f64()
            && summary["friedman"]["p"].is_f64()
            && summary["winner"].is_null()
    );
    assert_eq!(summary["versions"][0], env!("CARGO_PKG_VERSION"));
    assert_eq!(fs::read_dir(desk.path("figures/new")).unwrap().count(), 12);
    for name in
        ["critical-difference", "sweep", "small-costs", "small-curves-seconds", "faculty-target-evaluations"]
    {
        assert!(desk.read(&format!("figures/new/{name}.svg")).starts_with("<svg xmlns="), "{name}");
    }
    assert!(desk.read("tables.tex").contains("& tenure=5, kick=3 &"));
}

#[test]
fn a_race_drops_what_is_beaten_and_resumes_to_the_same_end() {
    let desk = desk();
    let line = "experiment set --strategy SA(M) RandomKick({1,2}) --runs 20 --evaluations 5000 --race";
    let sentence = |text: String| text.lines().last().unwrap().to_owned();
    let end = sentence(desk.run(&format!("{line} -o all.csv"), 0).stdout);
    assert!(
        end.starts_with("SA(M") && end.contains("confirmed on seeds 11 to 15, which did not choose it."),
        "{end}"
    );
    assert_eq!(desk.results("all.csv").len(), 3 * 2 * (3 + 5));
    assert_eq!(sentence(desk.run("summarise all.csv", 0).stdout), end);

    desk.write("cut.csv", &desk.read("all.csv")[..2500]);
    assert!(desk.run("summarise cut.csv", 0).stdout.contains("the race is not finished"));
    desk.run(&format!("{line} -o cut.csv"), 0);
    assert_eq!(desk.results("cut.csv"), desk.results("all.csv"));
    assert!(
        desk.run(&format!("{} -o all.csv", line.replace("20", "30")), 2)
            .stderr
            .contains("racing over seeds 1 to 20")
    );
    assert!(desk.run(&format!("{line} --shard 1/2 -o part.csv"), 2).stderr.contains("--shard"));
}

#[test]
fn a_mistake_in_a_sweep_is_marked_under_what_was_typed() {
    let stderr = desk().run(&format!("{} -o out.csv", SWEEP.replace("3,10", "3,0")), 2).stderr;
    let lines = Vec::from_iter(stderr.lines());
    assert_eq!(lines[1].rfind('0'), lines[2].find('^'), "{stderr}");
}

/// Only the budget is cut. The list of hosts is `:`, which is this machine without ssh.
#[test]
fn the_manuals_example_runs_under_gnu_parallel() {
    let manual = include_str!("../../../../docs/experiments.md");
    let example = |opening: &str| {
        manual.split("```sh\n").find(|block| block.starts_with(opening)).unwrap().split("```").next().unwrap()
    };
    let script = [example("parallel "), example("kicktable summarise shard-")].concat();
    assert!(script.contains("--time 60") && script.contains("--runs 12"));
    let desk = desk();
    fs::rename(desk.path("set"), desk.path("instances")).unwrap();
    desk.write("hosts", ":\n");
    let script = script.replace("--time 60", "--evaluations 500").replace("--runs 12", "--runs 3");
    let setting = r#"set -e; export PATH="$(dirname "$1"):$PATH" PARALLEL_HOME="$PWD""#;
    let ended = desk.in_shell(&format!("{setting}\n{script}"), "").output().unwrap();
    assert!(ended.status.success(), "{}", String::from_utf8_lossy(&ended.stderr));

    desk.run(
        &format!(
            "{} --trace trace.csv -o whole.csv",
            SWEEP.replace("set", "instances").replace("2 --evaluations 3000", "3 --evaluations 500")
        ),
        0,
    );
    assert_eq!(desk.results("study.csv"), desk.results("whole.csv"));
    let mut traces =
        Vec::from_iter((1..=8).flat_map(|shard| points(&desk.read(&format!("trace-{shard}.csv")))));
    traces.sort();
    assert_eq!(traces, points(&desk.read("trace.csv")));
    assert!(desk.path("figures/small-curves-evaluations.svg").exists());
}

#[test]
fn every_public_instance_has_its_best_known_cost_in_every_format() {
    let shared = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/benchmarks");
    let Ok(facts) = fs::read_to_string(shared.join("best-known.csv")) else {
        return eprintln!("skipped: there are no benchmarks");
    };
    let mut known = 0;
    for entry in fs::read_dir(shared.join("instances")).unwrap() {
        let path = entry.unwrap().path();
        let file = File {
            name: path.file_name().unwrap().to_str().unwrap().into(),
            bytes: fs::read(&path).unwrap(),
        };
        let (stem, extension) = file.name.split_once('.').unwrap();
        let mut problem = kicktable_formats::read_project(std::slice::from_ref(&file)).unwrap().value.problem;
        for formulation in Formulation::ALL {
            let opening = format!("{stem},{},", formulation.name());
            let cost =
                facts.lines().find_map(|line| line.strip_prefix(&opening)?.split(',').next()?.parse().ok());
            let has_data = extension != "ctt" || matches!(formulation, Formulation::Ud1 | Formulation::Ud2);
            problem.weights = formulation.weights();
            assert_eq!(
                best_known(&problem).map(|best| best.cost),
                cost.filter(|_| has_data),
                "{} {formulation:?}",
                file.name
            );
            known += usize::from(best_known(&problem).is_some());
        }
        problem.weights = Formulation::Ud2.weights();
        let mut reweighed = problem.clone();
        reweighed.weights.set_weight(Constraint::RoomCapacity, Weight::Soft(2));
        problem.term_mut().rooms[0].seats += 1;
        assert_eq!([best_known(&reweighed), best_known(&problem)], [None, None]);
    }
    assert!(known > 200);
}
