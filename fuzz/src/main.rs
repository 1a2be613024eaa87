//! Gives an input to the reader that its first word names, or else to the file readers.
#![cfg_attr(feature = "libfuzzer", no_main)]

#[path = "../../crates/formats/tests/formats/common/exercise.rs"]
mod exercise;
mod workbook;

use kicktable_examples::Example;
use kicktable_formats::export;
use kicktable_link::Permalink;
use kicktable_model::{Diagnosis, Timetable, move_options};
use kicktable_project::{Export, File, Format, Project, Separator};
use kicktable_solver::{Budget, Job, Plan, Task, Team};

/// It separates files that are opened together, and the parts of a workbook.
const FORM_FEED: u8 = 0x0C;

#[cfg(feature = "libfuzzer")]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| try_input(bytes));

#[cfg(not(feature = "libfuzzer"))]
fn main() -> std::io::Result<()> {
    std::env::args().skip(1).try_for_each(|path| std::fs::read(path).map(|bytes| try_input(&bytes)))
}

fn try_input(bytes: &[u8]) {
    let file = |bytes: &[u8]| File { name: "fuzz".to_owned(), bytes: bytes.to_vec() };
    if let Some(text) = bytes.strip_prefix(b"strategy ") {
        try_strategy(&String::from_utf8_lossy(text));
    } else if let Some(text) = bytes.strip_prefix(b"link ") {
        if let Ok(link) = String::from_utf8_lossy(text).trim().parse::<Permalink>() {
            assert_eq!(link.to_string().parse(), Ok(link));
        }
    } else if let Some(parts) = bytes.strip_prefix(b"workbook ") {
        try_files(&[file(&workbook::pack(parts.split(|&byte| byte == FORM_FEED)))]);
    } else if let Some(content) = bytes.strip_prefix(b"ods ") {
        try_files(&[file(&workbook::pack_ods(content))]);
    } else if let Some(records) = bytes.strip_prefix(b"xls ") {
        try_files(&[file(&workbook::pack_xls(records))]);
    } else if let Some(tables) = bytes.strip_prefix(b"tables ") {
        // Each one's first line is its name, which says much of what it means.
        let named = |bytes: &[u8]| {
            let (name, bytes) = bytes.split_at(bytes.iter().position(|&byte| byte == b'\n').unwrap_or(0));
            File { name: format!("{}.csv", String::from_utf8_lossy(name)), bytes: bytes.to_vec() }
        };
        try_files(&Vec::from_iter(tables.split(|&byte| byte == FORM_FEED).map(named)));
    } else {
        try_files(&Vec::from_iter(bytes.split(|&byte| byte == FORM_FEED).map(file)));
    }
}

fn try_strategy(text: &str) {
    match text.parse::<Plan>() {
        Ok(plan) => {
            assert_eq!(plan.to_string().parse::<Plan>().as_ref(), Ok(&plan));
            solve(&Job::new(Example::Small.problem(), plan, Budget::Evaluations(50), 1));
        }
        Err(error) => assert!(error.span.start <= error.span.end && error.span.start <= text.chars().count()),
    }
}

/// What loads must also be diagnosed, solved, explained and handed out.
fn try_files(files: &[File]) {
    let Some(project) = exercise::exercise(files, &[Format::Ectt, Format::Xml]) else { return };
    let problem = &project.problem;
    Diagnosis::of(problem);
    let plan = if project.timetable.is_some() { Plan::Repair } else { Plan::Auto };
    let job = Job::new(problem.clone(), plan, Budget::Evaluations(100), 1);
    let solved = solve(&Job { start: project.timetable.clone(), ..job });
    for timetable in project.timetable.iter().chain([&solved]) {
        problem.breaches(timetable, 20);
        timetable.placements().first().map(|&placement| move_options(problem, timetable, placement));
        let project = Project { timetable: Some(timetable.clone()), ..project.clone() };
        export(&project, &Export::Csv(Separator::Comma)).unwrap();
        Project::from_json("again.json", &project.to_json()).unwrap();
    }
    // It may be refused, as when the term has no rooms.
    export(&project, &Export::Data(Format::Ectt)).ok();
}

fn solve(job: &Job) -> Timetable {
    let team =
        Team::solve(job, 1, |tasks: Vec<Task>| tasks.into_iter().for_each(|task| task()), &|| 0.0, &|_| true)
            .unwrap();
    let (timetable, best) = (team.winner().best_timetable(), team.winner().best());
    let rescored = job.problem.totals(&timetable).score;
    if team.winner().counts_like_the_scorer() || best.violations == 0 {
        assert_eq!(rescored, best);
    }
    timetable
}

#[test]
fn the_seeds_and_every_input_that_once_failed_pass() {
    let seeds = Vec::from_iter(std::fs::read_dir("seeds").unwrap().map(|seed| seed.unwrap().path()));
    assert!(!seeds.is_empty());
    for seed in seeds {
        println!("{}", seed.display());
        try_input(&std::fs::read(seed).unwrap());
    }
}

#[test]
fn so_do_the_real_terms() {
    try_input(include_bytes!("../../tests/fixtures/workshop.fet"));
    try_input(include_bytes!("../../crates/examples/department.json"));
}

#[test]
fn the_seed_workbook_is_one_that_loads() {
    let parts = include_bytes!("../seeds/workbook").strip_prefix(b"workbook ").unwrap();
    let bytes = workbook::pack(parts.split(|&byte| byte == FORM_FEED));
    let project = kicktable_formats::read_project(&[File { name: "seed".to_owned(), bytes }]).unwrap().value;
    assert_eq!(
        (project.problem.term.lectures.len(), project.problem.term.week.period_name(0)),
        (5, "09:00".to_owned())
    );
}
