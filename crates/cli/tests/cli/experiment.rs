//! `kicktable experiment` and `kicktable summarise`, run as a user runs them.

use crate::common::{Desk, Ended};
use kicktable_examples::Example;

const GRID: &str = "experiment set --strategy HC(T+R) TS(T+R,tenure=3..5) --runs 4 --evaluations 20000";

/// A folder in which `set` holds two instances.
fn desk() -> Desk {
    let desk = Desk::new();
    std::fs::create_dir(desk.path("set")).unwrap();
    desk.add("set/small.ectt", Example::Small);
    desk.add("set/=faculté, 2.ectt", Example::Faculty);
    desk.write("set/README.md", "Not an instance.");
    desk
}

impl Desk {
    /// The columns up to `evaluations`, which do not depend on the clock, in order.
    pub(crate) fn results(&self, name: &str) -> Vec<Vec<String>> {
        let text = self.read(name);
        let records = csv::Reader::from_reader(text.as_bytes()).into_records();
        let mut rows: Vec<Vec<_>> =
            records.map(|row| row.unwrap().iter().take(6).map(Into::into).collect()).collect();
        rows.sort();
        rows
    }
}

#[test]
fn each_row_is_the_run_that_solve_makes() {
    let desk = desk();
    let summary = desk.run(&format!("{GRID} --first-seed 11 --threads 2 -o all.csv"), 0).stdout;
    assert!(desk.read("all.csv").starts_with("instance,strategy,seed,violations,cost,evaluations,seconds,"));
    let rows = desk.results("all.csv");
    assert_eq!((rows.len(), rows[0][0].as_str()), (16, "'=faculté, 2"));
    let feasible = Vec::from_iter(rows[8..12].iter().filter(|row| row[3] == "0"));
    let seed = &feasible[0][2];
    let solved =
        desk.json(&format!("solve set/small.ectt --strategy HC(T+R) --evaluations 20000 --seed {seed}"), 0);
    assert_eq!(*feasible[0], ["small", "HC(T+R)", seed, "0", &solved["cost"].to_string(), "20000"]);

    let mean = feasible.iter().map(|row| row[4].parse::<f64>().unwrap()).sum::<f64>() / feasible.len() as f64;
    let line = summary.split("\nsmall\n").nth(1).unwrap().lines().nth(1).unwrap();
    let cells: Vec<_> = line.split_whitespace().collect();
    assert_eq!(
        [cells[1], cells[2], cells[4]],
        ["HC(T+R)", &format!("{}/4", feasible.len()), &format!("{mean:.1}")]
    );
    assert!(
        ["evaluations/s", "needs at least 6 runs", "All instances"].iter().all(|part| summary.contains(part)),
        "{summary}"
    );
}

#[test]
fn the_rank_test_over_all_instances_finds_what_each_has_too_few_runs_for() {
    let line = "experiment set --strategy RandomKick(1) SA(M) --runs 3 --evaluations 20000 -o all.csv";
    let summary = desk().run(line, 0).stdout;
    let (each, all) = summary.split_once("All instances").unwrap();
    assert_eq!(each.matches("too few runs").count(), 2, "{summary}");
    let row = all.lines().find(|row| row.contains("SA(M")).unwrap();
    assert!(Vec::from_iter(row.split_whitespace()).join(" ").ends_with("#1 6 0 better (p = 0.031)"), "{row}");
}

#[test]
fn only_a_feasible_run_has_a_time_to_feasibility() {
    let desk = desk();
    desk.run(&format!("{GRID} -o all.csv"), 0);
    let text = desk.read("all.csv");
    let rows: Vec<_> = csv::Reader::from_reader(text.as_bytes()).into_records().map(Result::unwrap).collect();
    let (feasible, others): (Vec<_>, Vec<_>) = rows.iter().partition(|row| &row[3] == "0");
    assert!(!feasible.is_empty() && !others.is_empty());
    assert!(feasible.iter().all(|row| row[7].parse::<f64>().unwrap() <= row[6].parse().unwrap()));
    assert!(others.iter().all(|row| row[7].is_empty()));
}

#[test]
fn a_file_cut_anywhere_is_resumed() {
    let desk = desk();
    desk.run(&format!("{GRID} --threads 1 -o all.csv"), 0);
    let whole = desk.read("all.csv");
    let line_end = whole.match_indices('\n').nth(5).unwrap().0;
    for end in [0, 9, whole.find('é').unwrap() + 1, line_end - 1, line_end, line_end + 1, whole.len()] {
        desk.write("cut.csv", &whole.as_bytes()[..end]);
        desk.run(&format!("{GRID} -o cut.csv"), 0);
        assert_eq!(desk.results("cut.csv"), desk.results("all.csv"), "cut at {end}");
        let kept = whole.as_bytes()[..end].iter().rposition(|&byte| byte == b'\n').unwrap_or(0);
        assert!(desk.read("cut.csv").starts_with(&whole[..kept]), "finished runs are not done again");
    }
}

#[test]
fn more_runs_and_strategies_extend_a_file() {
    let desk = desk();
    desk.run(
        "experiment set/small.ectt --strategy hc(t+r) HC(T+R) --runs 2 --evaluations 20000 -o all.csv",
        0,
    );
    assert!(desk.run(&format!("{GRID} -o all.csv"), 0).stderr.contains("already holds 2 of the 16 runs"));
    assert_eq!(desk.results("all.csv").len(), 16);
}

#[test]
fn another_experiments_file_is_refused_and_untouched() {
    let desk = desk();
    desk.run(&format!("{GRID} -o all.csv"), 0);
    let torn = desk.read("all.csv") + "small,HC";
    let refuse = |content: &str, line: &str, cause: &str| {
        desk.write("old.csv", content);
        let stderr = desk.run(&format!("{line} -o old.csv"), 2).stderr;
        assert!(stderr.contains("old.csv, line ") && stderr.contains(cause), "{stderr}");
        assert_eq!(desk.read("old.csv"), content);
    };
    refuse(&torn, &GRID.replace("20000", "500"), "a budget of 20000 evaluations, not 500 evaluations");
    refuse(&torn, &format!("{GRID} --formulation UD3"), "the rules UD2, not UD3");
    refuse(&torn, &format!("{GRID} --weight windows=3"), "windows.3");
    refuse(
        &torn.replacen(",20000,", ",many,", 1),
        GRID,
        "line 2: “many” is not a valid number for evaluations",
    );
    refuse("my notes", GRID, "expected the header");
    desk.add("set/small.ectt", Example::Faculty);
    refuse(&torn, GRID, "other data under the name small");
}

#[test]
fn shards_merge_into_the_whole() {
    let desk = desk();
    desk.run(&format!("{GRID} -o all.csv"), 0);
    for part in 1..=3 {
        desk.run(&format!("{GRID} --shard {part}/3 -o {part}.csv"), 0);
    }
    assert_eq!(["1.csv", "2.csv", "3.csv"].map(|name| desk.results(name).len()), [6, 5, 5]);
    let merged = desk.run("summarise 1.csv 2.csv 3.csv -o merged.csv", 0);
    assert_eq!((desk.results("merged.csv"), merged.stderr.as_str()), (desk.results("all.csv"), ""));
    desk.write("joined.csv", ["1.csv", "2.csv", "3.csv", "3.csv"].map(|name| desk.read(name)).concat());
    let joined = desk.run("summarise joined.csv", 0);
    assert_eq!(joined.stdout, merged.stdout);
    assert!(joined.stderr.contains("repeat a run: 5"));
    assert!(desk.run("summarise 1.csv 3.csv", 0).stderr.contains("11 of the 16 runs"));
    assert!(desk.run("summarise 1.csv -o all.csv", 2).stderr.contains("all.csv"));
    desk.run(&format!("{GRID} --formulation UD1 -o other.csv"), 0);
    assert!(desk.run("summarise 1.csv other.csv", 2).stderr.contains("the rules UD1, not UD2"));
}

#[test]
fn the_papers_grid_measures_each_kick_against_its_runner() {
    let line = "experiment set/small.ectt --paper-grid --runs 1 --evaluations 3000 -o grid.csv";
    let desk = desk();
    let kicked = |ended: Ended| {
        ended.stdout.lines().find(|line| line.contains("TS(T+R) > RandomKick(10)")).unwrap().to_owned()
    };
    assert!(kicked(desk.run(line, 0)).contains(" #22 "));
    assert_eq!(desk.results("grid.csv").len(), 42);
    assert!(kicked(desk.run("summarise grid.csv --baseline HC(T*R)", 0)).contains(" #8 "));
}

#[test]
fn bad_usage_names_its_cause_and_writes_nothing() {
    let desk = desk();
    for (line, cause) in [
        (format!("{GRID} --shard 0/3"), "I from 1 to N"),
        (format!("{GRID} --baseline auto"), "none of the experiment's strategies"),
        (format!("{GRID} --first-seed {}", u64::MAX), "--first-seed"),
        (GRID.replace("--runs 4", "--runs 0"), "--runs"),
        (GRID.replace("--runs 4", "--runs 4000000000"), "an experiment has under"),
        (GRID.replace(" --evaluations 20000", ""), "--time"),
        (GRID.replace("HC(T+R)", "HC(T+)"), "^"),
        (GRID.replace("set", "set absent.ectt"), "absent.ectt"),
    ] {
        let stderr = desk.run(&format!("{line} -o out.csv"), 2).stderr;
        assert!(stderr.contains(cause), "{line}\n{stderr}");
        assert!(!desk.path("out.csv").exists());
    }
}

#[test]
fn each_shard_runs_every_strategy_on_every_instance() {
    let desk = desk();
    for part in 1..=4 {
        desk.run(&format!("{GRID} --shard {part}/4 -o {part}.csv"), 0);
        let mut cells = desk.results(&format!("{part}.csv"));
        cells.dedup_by(|a, b| a[..2] == b[..2]);
        assert_eq!(cells.len(), 4);
    }
}

#[test]
fn a_small_lead_on_every_seed_is_a_finding() {
    let desk = desk();
    let rows = |strategy: &str, lead: i32| -> String {
        let row =
            |seed| format!("a,{strategy},{seed},0,{},9,1.0,0.5,9 evaluations,UD2,x0,1\n", 100 * seed - lead);
        (1..=10).map(row).collect()
    };
    let header = kicktable_experiment::csv_line(&kicktable_experiment::COLUMNS);
    desk.write("two.csv", header.clone() + &rows("HC(T)", 0) + &rows("HC(R)", 1));
    desk.write("third.csv", header + &rows("HC(M)", -1));
    assert!(desk.run("summarise two.csv", 0).stdout.contains("better (p = 0.002)"));
    let corrected = desk.run("summarise two.csv third.csv", 0).stdout;
    assert!(
        corrected.contains("better (p = 0.004)") && corrected.contains("worse (p = 0.004)"),
        "{corrected}"
    );
}

#[test]
fn wildcards_need_no_shell() {
    let desk = desk();
    std::fs::create_dir(desk.path("runs[1]")).unwrap();
    for part in 1..=2 {
        desk.run(
            &format!("{} --shard {part}/2 -o runs[1]/shard-{part}.csv", GRID.replace("set", "set/*.?ctt")),
            0,
        );
    }
    desk.write("runs[1]/.hidden.csv", "no results");
    assert!(desk.run("summarise runs[1]/*.csv", 0).stdout.starts_with("Runs: 16,"));
    assert!(desk.run("summarise part-*.csv", 2).stderr.contains("part-*.csv: no file matches"));
}

fn fixture(path: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn a_folder_gives_workbooks_of_every_kind_and_names_what_it_does_not() {
    let desk = desk();
    for (name, kind) in [("a.ods", "ods"), ("b.XLS", "xls"), ("c.xlsx", "xlsx")] {
        desk.write(&format!("set/{name}"), fixture(&format!("crates/formats/tests/fixtures/kept.{kind}")));
    }
    desk.write("choices.json", r#"{"table:Old courses": "Ignore"}"#);
    let ended = desk.run(
        "experiment set --choices choices.json --strategy auto --runs 1 --evaluations 100 -o all.csv",
        0,
    );
    let names = Vec::from_iter(desk.results("all.csv").into_iter().map(|row| row[0].clone()));
    assert_eq!(names, ["'=faculté, 2", "a", "b", "c", "small"]);
    assert!(ended.stderr.contains("set: not taken as instances: README.md\n"), "{}", ended.stderr);
}

#[test]
fn a_folder_of_tables_is_one_instance_although_a_stray_workbook_lies_in_it() {
    let desk = Desk::new();
    std::fs::create_dir(desk.path("term")).unwrap();
    desk.write("term/courses.csv", "Course,Teacher,Lectures,Students,Group\nKnots,Tutor,2,9,Deck\n");
    desk.write("term/rooms.csv", "Room,Seats\nLoft,20\n");
    desk.write("term/notes.ods", "no workbook");
    desk.run("experiment term --strategy auto --runs 1 --evaluations 100 -o all.csv", 0);
    assert_eq!(desk.results("all.csv")[0][0], "term");
}

#[test]
fn a_real_term_among_benchmarks_is_under_its_own_rules() {
    let desk = desk();
    desk.write("term.json", fixture("crates/examples/department.json"));
    let flags = "--strategy auto --runs 1 --evaluations 100 -o all.csv";
    assert!(
        desk.run(&format!("experiment term.json {flags}"), 0)
            .stdout
            .contains("each, under their own rules\n")
    );
    for line in [format!("experiment term.json set/small.ectt {flags}"), "summarise all.csv".into()] {
        assert!(
            desk.run(&line, 0).stdout.contains("under UD2, and real terms under their own rules\n"),
            "{line}"
        );
    }
    for row in desk.read("all.csv").lines().skip(1) {
        assert!(row.contains(if row.starts_with("term,") { ",their own rules," } else { ",UD2," }), "{row}");
    }
    let refused = desk.run(&format!("experiment set/small.ectt --formulation UD3 {flags}"), 2);
    assert!(refused.stderr.contains("the rules UD2, not UD3"));
}

#[test]
fn a_kicker_that_never_had_a_turn_is_named() {
    let strategies = "HC(T+R)>BestKick(2) HC(T+R,idle=5)>RandomKick(1) auto";
    let line =
        format!("experiment set/small.ectt --strategy {strategies} --runs 2 --evaluations 2000 -o all.csv");
    let stderr = desk().run(&line, 0).stderr;
    assert!(stderr.contains("HC(T+R) > BestKick(2): in 2 of its runs the budget ended"), "{stderr}");
    assert_eq!(stderr.lines().count(), 1, "{stderr}");
}

#[test]
fn shards_that_gain_an_instance_repeat_no_run() {
    let names: [fn(usize) -> String; 3] = [
        |part| format!("shard-{part}.csv"),
        |part| format!("v1-{part:02}-of-3.csv"),
        |part| format!("{part}/runs.csv"),
    ];
    for name in names {
        let (desk, grid) = (desk(), GRID.replace("20000", "100"));
        for instances in ["set/small.ectt", "set"] {
            for part in 1..=3 {
                std::fs::create_dir_all(desk.path(&part.to_string())).unwrap();
                desk.run(
                    &format!("{} --shard {part}/3 -o {}", grid.replace("set", instances), name(part)),
                    0,
                );
            }
        }
        let merged = desk.run(&format!("summarise {}", [1, 2, 3].map(name).join(" ")), 0);
        assert!(merged.stdout.starts_with("Runs: 16,") && merged.stderr.is_empty(), "{}", merged.stderr);
    }
}
