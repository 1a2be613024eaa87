//! A plain account of what tables came to, and of what will not be checked.

use std::collections::BTreeSet;

use kicktable_model::{Lecture, Term, Timetable, count, listed};
use kicktable_project::{Content, Project};

/// The first sentence says what was understood.
pub(super) fn of(content: &Content, current: Option<&Project>, left_out: &[String]) -> Vec<String> {
    let mut sentences = match (content, current) {
        (Content::Instance(project) | Content::Project(project), _) => of_term(project),
        (Content::Timetable(timetable), Some(open)) => {
            vec![format!("Understood: {}.", placed(timetable, &open.problem.term))]
        }
        (Content::Amended(project), Some(open)) => {
            let closed = |term: &Term| {
                let all = (term.teachers.iter().map(|one| &one.closed))
                    .chain(term.rooms.iter().map(|one| &one.closed))
                    .chain(term.curricula.iter().map(|one| &one.closed));
                all.map(|times| times.slots().count()).sum::<usize>()
            };
            let pins = count(project.problem.pins.placements().len(), "pin");
            let more =
                count(closed(&project.problem.term) - closed(&open.problem.term), "more closed period");
            vec![format!("Understood: {pins} in all, and {more} of teachers, curricula and rooms.")]
        }
        _ => Vec::new(),
    };
    if !left_out.is_empty() {
        sentences.push(format!("Nothing is checked of {}.", listed(left_out.iter().map(String::as_str))));
    }
    sentences
}

fn placed(timetable: &Timetable, term: &Term) -> String {
    format!(
        "a timetable for {} of the {}",
        timetable.placements().len(),
        count(term.lectures.len(), "lecture")
    )
}

fn of_term(project: &Project) -> Vec<String> {
    let (term, pins) = (&project.problem.term, project.problem.pins.placements().len());
    let mut understood = format!(
        "Understood: {} with {}, {}, {}, {} {}, and {} of {}.",
        count(term.courses.len(), "course"),
        count(term.lectures.len(), "lecture"),
        count(term.teachers.len(), "teacher"),
        count(term.rooms.len(), "room"),
        term.curricula.len(),
        if term.curricula.len() == 1 { "curriculum" } else { "curricula" },
        count(term.week.days.len(), "day"),
        count(term.week.periods.len(), "period"),
    );
    let more = [
        (!term.rules.is_empty()).then(|| count(term.rules.len(), "rule")),
        (pins > 0).then(|| count(pins, "pin")),
        project.timetable.as_ref().map(|timetable| placed(timetable, term)),
    ];
    if let more @ [_, ..] = &Vec::from_iter(more.iter().flatten().map(String::as_str))[..] {
        understood += &format!(" Also {}.", listed(more.iter().copied()));
    }
    let lacking = |lacks: fn(&Lecture) -> bool, what: &str, whose: &str| {
        let taught = || term.lectures.iter();
        let names = BTreeSet::from_iter(
            taught().filter(|lecture| lacks(lecture)).map(|lecture| term[lecture.course].name.as_str()),
        );
        match names.len() {
            0 => None,
            _ if taught().all(lacks) => {
                Some(format!("No course has {what}, so {whose} clashes will not be checked."))
            }
            _ => Some(format!(
                "{whose_capital} clashes will not be checked where {what} is lacking: in {}.",
                listed(names.into_iter()),
                whose_capital = whose[..1].to_uppercase() + &whose[1..]
            )),
        }
    };
    let unchecked = [
        lacking(|lecture| lecture.teachers.is_empty(), "a teacher", "teachers'"),
        lacking(|lecture| lecture.curricula.is_empty(), "a curriculum", "students'"),
        term.rooms.is_empty().then(|| "There are no rooms, so none will be checked.".to_owned()),
    ];
    [understood].into_iter().chain(unchecked.into_iter().flatten()).collect()
}
