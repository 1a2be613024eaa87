//! Gives an input to the reader that its first word names, or else to the file readers.
#![cfg_attr(feature = "libfuzzer", no_main)]

#[path = "../../crates/formats/tests/common/exercise.rs"]
mod exercise;
mod workbook;

use kicktable_formats::{Export, File, Format, Project, export};
use kicktable_link::Permalink;
use kicktable_model::{Breakdown, Rules, diagnose, violations};
use kicktable_solver::{Budget, Example, Job, Plan, Run};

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
    } else {
        try_files(&Vec::from_iter(bytes.split(|&byte| byte == FORM_FEED).map(file)));
    }
}

fn try_strategy(text: &str) {
    match text.parse::<Plan>() {
        Ok(plan) => {
            assert_eq!(plan.to_string().parse::<Plan>().as_ref(), Ok(&plan));
            solve(Job::new(
                Example::Small.instance().into(),
                Rules::default(),
                plan,
                Budget::Evaluations(50),
                1,
            ));
        }
        Err(error) => assert!(error.span.start <= error.span.end && error.span.start <= text.chars().count()),
    }
}

/// What loads must also be diagnosed, solved, explained and handed out.
fn try_files(files: &[File]) {
    let Some(project) = exercise::exercise(files, &[Format::Ectt, Format::Xml]) else { return };
    let Project { instance, rules, pins, timetable, .. } = project.clone();
    diagnose(&instance, &rules, &pins);
    let plan = if timetable.is_some() { Plan::Repair } else { Plan::Auto };
    let mut job = Job::new(instance.clone(), rules, plan, Budget::Evaluations(100), 1);
    (job.pins, job.start) = (pins, timetable);
    let timetable = solve(job).best_timetable();
    violations(&instance, &rules, &timetable, 20).iter().for_each(|found| drop(found.describe(&instance)));
    export(&Project { timetable: Some(timetable), ..project }, &Export::Csv).unwrap();
}

fn solve(job: Job) -> Run {
    let mut run = Run::new(job.clone(), &|| 0.0).unwrap();
    while !run.is_finished() {
        run.work(&|| 0.0);
    }
    assert_eq!(Breakdown::of(&job.instance, &job.rules, &run.best_timetable()).score, run.best());
    run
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
fn the_seed_workbook_is_one_that_loads() {
    let parts = include_bytes!("../seeds/workbook").strip_prefix(b"workbook ").unwrap();
    let bytes = workbook::pack(parts.split(|&byte| byte == FORM_FEED));
    let project = kicktable_formats::read_project(&[File { name: "seed".to_owned(), bytes }]).unwrap().value;
    assert_eq!(
        (project.instance.lecture_count(), project.instance.week.period_label(0)),
        (5, "09:00".to_owned())
    );
}
