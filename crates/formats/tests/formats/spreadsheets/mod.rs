//! Tables as people keep them: each kind of fault that once passed in silence, and each shape.

mod choices;
mod damage;
mod hidden_clashes;
mod joins;
mod loads;
mod nothing_silent;
mod people;
mod round_trip;
mod times;
mod timetables;
mod workbooks;

use kicktable_formats::read;
use kicktable_model::{Term, Times};
use kicktable_project::{Choices, Content, File, Project, Reading};

const ROOMS: &str = "Room,Seats\nNorth,40\nSouth,40";
/// Two days of four hours.
const WEEK: &str = "Day,Start,End\nMonday,09:00,10:00\nTuesday,10:00,11:00\n,14:00,15:00\n,15:00,16:00";
const COURSES: &str =
    "Course,Teacher,Lectures,Students,Group\nAlgebra,Ada Quill,1,20,Y1\nBotany,Bo Rusk,1,20,Y2";

/// CSV files by their stems, with the usual courses, rooms and week unless others are given or are empty.
fn files(given: &[(&str, &str)]) -> Vec<File> {
    let usual = [("courses", COURSES), ("rooms", ROOMS), ("week", WEEK)];
    let all = usual.iter().filter(|(name, _)| given.iter().all(|(other, _)| other != name)).chain(given);
    all.filter(|(_, text)| !text.is_empty()).map(|(name, text)| csv(name, text)).collect()
}

fn csv(stem: &str, text: &str) -> File {
    File { name: format!("{stem}.csv"), bytes: text.into() }
}

fn choices(answers: &[&str]) -> Choices {
    answers
        .iter()
        .filter_map(|answer| answer.split_once('='))
        .map(|(key, answer)| (key.into(), answer.into()))
        .collect()
}

fn reading(given: &[(&str, &str)], answers: &[&str]) -> Reading {
    read(&files(given), None, &choices(answers))
}

#[track_caller]
fn project_of(reading: Reading) -> Project {
    match reading.outcome.map(|loaded| loaded.value) {
        Ok(Content::Instance(project) | Content::Amended(project)) => project,
        Ok(other) => panic!("{other:?} is no term"),
        Err(rejected) => panic!("{rejected}"),
    }
}

#[track_caller]
fn project(given: &[(&str, &str)], answers: &[&str]) -> Project {
    project_of(reading(given, answers))
}

/// The keys of the questions that keep the tables from being read.
#[track_caller]
fn asked(given: &[(&str, &str)]) -> Vec<String> {
    let Reading { questions, outcome, .. } = reading(given, &[]);
    assert!(outcome.is_err(), "{given:?} were read");
    questions.into_iter().filter(|question| question.answer.is_none()).map(|question| question.key).collect()
}

/// Its errors, its warnings and its account.
fn said(reading: &Reading) -> String {
    let diagnostics = match &reading.outcome {
        Ok(loaded) => loaded.warnings.clone(),
        Err(rejected) => [&rejected.errors[..], &rejected.warnings].concat(),
    };
    Vec::from_iter(diagnostics.iter().map(ToString::to_string).chain(reading.account.clone())).join("\n")
}

/// "Algebra (lab) 2+1 by Ada, Bo for Y1", for each run of lectures with the same people.
fn classes(project: &Project) -> Vec<String> {
    let term = &project.problem.term;
    let people = |id| (term.title_of(id), term.teachers_of(id).join(", "), term.curricula_of(id).join(", "));
    let ids = Vec::from_iter(term.lecture_ids());
    let class = |run: &[_]| {
        let ((title, teachers, curricula), lengths) =
            (people(run[0]), run.iter().map(|&id| term[id].length.to_string()));
        format!("{title} {} by {teachers} for {curricula}", Vec::from_iter(lengths).join("+"))
    };
    ids.chunk_by(|&a, &b| people(a) == people(b)).map(class).collect()
}

/// A letter for each period of each day: "xx.. ....".
fn picture(term: &Term, times: &Times) -> String {
    let day = |day: usize| {
        (0..term.week.periods.len())
            .map(move |period| if times.on(day as u8) >> period & 1 == 1 { 'x' } else { '.' })
    };
    Vec::from_iter((0..term.week.days.len()).map(|at| String::from_iter(day(at)))).join(" ")
}

fn rules(project: &Project) -> Vec<String> {
    project.problem.term.rules.iter().map(|rule| rule.clause(&project.problem.term)).collect()
}

fn not_applied(project: &Project) -> String {
    project.problem.term.not_applied.join("\n")
}

/// The keys of the questions that have no answer.
fn open_questions(reading: &Reading) -> Vec<&str> {
    reading
        .questions
        .iter()
        .filter(|question| question.answer.is_none())
        .map(|question| &*question.key)
        .collect()
}
