//! A change touches only what it is about, whether it is made on the page or in the files.

use std::collections::BTreeMap;

use kicktable_model::{
    Edit, LectureEdit, LectureId, List, Owner, Placement, Preferences, Problem, Revised, Revision, Term,
    Timetable, Update,
};
use kicktable_search::Random;

use super::walk::{edit, revision_of, starts};
use crate::state::{Action, Document, State, View};

const EDITS: usize = 450;

/// Whether the edit may take the lecture's place, or its pin.
fn is_about(edit: &Edit, term: &Term, placement: Placement) -> bool {
    let (lecture, start, room) = (placement.lecture, placement.start(), placement.room());
    let own = &term[lecture];
    match *edit {
        Edit::Remove(List::Courses, at) => own.course.index() == at,
        Edit::Remove(List::Rooms, at) => room.is_some_and(|room| room.index() == at),
        Edit::Remove(List::Days, at) => usize::from(start.day) == at,
        Edit::RemovePeriod(at) => {
            usize::from(start.period) == at
                || usize::from(start.period + own.length) == term.week.periods.len()
        }
        Edit::RemoveLecture(other) | Edit::Unpin(other) => other == lecture,
        Edit::LectureCount(course, wanted) => own.course == course && wanted < term.lectures_of(course).len(),
        Edit::Lectures(
            teaching,
            LectureEdit::Length(_) | LectureEdit::Room(_) | LectureEdit::Teacher(..),
        ) => teaching.lectures(term).contains(&lecture),
        Edit::Times(Owner::Course(course), Preferences { ref closed, .. }) => {
            own.course == course && closed.contains(start)
        }
        Edit::Times(Owner::Teacher(teacher), Preferences { ref closed, .. }) => {
            own.teachers.contains(&teacher) && closed.contains(start)
        }
        _ => false,
    }
}

/// With what the edit renames under its new name, and nothing else changed.
fn relabelled(before: &Revision, edit: &Edit) -> Term {
    let mut revision = before.clone();
    if matches!(edit, Edit::Rename(..) | Edit::Period(..)) {
        revision.apply(edit.clone()).ok();
    }
    revision.term
}

/// Its course, its key, its time, its room and whether it is pinned.
fn place(term: &Term, pins: &Timetable, one: Placement) -> String {
    let (lecture, room) = (&term[one.lecture], one.room().map(|room| &term[room].name));
    let (key, time) = (lecture.key, term.week.slot_name(one.start()));
    format!("{} {key:?} {time} {room:?} {}", term[lecture.course].name, pins.holds(one))
}

#[track_caller]
fn assert_others_stay(before: &Document, edit: &Edit, after: &Revision) {
    let old = revision_of(before);
    let (term, placements) = (relabelled(&old, edit), after.timetable.as_ref().unwrap().placements());
    let mut places = Vec::from_iter(placements.iter().map(|&one| place(&after.term, &after.pins, one)));
    let others =
        old.timetable.as_ref().unwrap().placements().iter().filter(|&&one| !is_about(edit, &old.term, one));
    for wanted in others.map(|&one| place(&term, &old.pins, one)) {
        let found = places.iter().position(|place| *place == wanted);
        places.swap_remove(found.unwrap_or_else(|| panic!("{edit:?} has disturbed {wanted}")));
    }
}

/// Every rule that does not name what the edit is about reads as it did.
#[track_caller]
fn assert_rules_stay(before: &Revision, edit: &Edit, after: &Term) {
    let old = &before.term;
    let course_of = |lecture: LectureId| old[old[lecture].course].name.as_str();
    let (own, name) = match *edit {
        Edit::Rule(position, _) | Edit::RemoveRule(position) => (Some(position), None),
        Edit::Remove(List::Days, _) | Edit::RemovePeriod(_) | Edit::Add(List::Days, _) | Edit::AddPeriod => {
            let count =
                |term: &Term| term.rules.iter().filter(|rule| rule.demand.key() != "at_times").count();
            return assert_eq!(count(old), count(after), "{edit:?}");
        }
        Edit::Remove(list, position) => (None, Some(list.names(old)[position])),
        Edit::CopyLecture(lecture) | Edit::RemoveLecture(lecture) => (None, Some(course_of(lecture))),
        Edit::LectureCount(course, _) => (None, Some(old[course].name.as_str())),
        _ => (None, None),
    };
    let (term, now) = (
        relabelled(before, edit),
        Vec::from_iter(after.rules.iter().map(|rule| (rule.clause(after), rule.strength))),
    );
    for (position, rule) in term.rules.iter().enumerate() {
        let clause = rule.clause(&term);
        // A long list names only its first few.
        let is_about = own == Some(position)
            || name.is_some_and(|name| clause.contains(name) || clause.contains(" others"));
        assert!(
            is_about || now.contains(&(clause.clone(), rule.strength)),
            "{edit:?} has changed “{clause}”"
        );
    }
}

fn each_edit(check: impl Fn(&Document, &Edit, &Document)) {
    for start in starts() {
        let (mut random, mut made) = (Random::new(2), 0);
        for number in 0..EDITS {
            let Some(edit) = edit(start.term(), number, &mut random) else { continue };
            let mut state = State::new(start.clone(), View::Data);
            state.apply(Action::Edit(start.term().clone(), Box::new(edit.clone())));
            if *state.document != start {
                made += 1;
                check(&start, &edit, &state.document);
            }
        }
        assert!(made > EDITS / 2, "{made}");
    }
}

#[test]
fn an_edit_on_the_page_leaves_all_else_as_it_was() {
    each_edit(|before, edit, after| {
        assert_others_stay(before, edit, &revision_of(after));
        assert_rules_stay(&revision_of(before), edit, after.term());
    });
}

/// The document as its files would give it: with no work, and with lectures that are numbered anew.
fn as_files(document: &Document) -> Revision {
    let mut problem = Problem { pins: Timetable::default(), ..document.problem().clone() };
    problem.term_mut().lectures.iter_mut().zip(1..).for_each(|(lecture, key)| lecture.key = key);
    Revision::new(&problem, None)
}

fn updated(open: &Document, files: &Document) -> Revised {
    Update::of(&revision_of(open), as_files(files), &open.project.own_edits, &BTreeMap::new())
        .outcome
        .unwrap()
}

#[test]
fn so_does_the_same_change_in_the_files() {
    each_edit(|before, edit, after| {
        let Revised { problem, timetable, .. } = updated(before, after);
        // Files cannot say which of two like lectures is meant, and a lecture for other people is another.
        let edit = match *edit {
            Edit::RemoveLecture(lecture) => &Edit::LectureCount(before.term()[lecture].course, 0),
            Edit::Lectures(teaching, LectureEdit::Curriculum(..)) => {
                &Edit::Lectures(teaching, LectureEdit::Length(1))
            }
            _ => edit,
        };
        assert_others_stay(before, edit, &Revision::new(&problem, timetable.as_ref()));
    });
}

#[test]
fn an_edit_on_the_page_outlives_the_files_coming_again() {
    each_edit(|before, edit, after| {
        let Revised { problem, timetable, .. } = updated(after, before);
        let left = Vec::from_iter(Update::edits(after.problem(), &problem));
        assert_eq!(left, [""; 0], "{edit:?}");
        assert_others_stay(after, &Edit::AddPeriod, &Revision::new(&problem, timetable.as_ref()));
    });
}

#[test]
fn and_a_second_edit_that_renames_something_and_the_files_coming_twice() {
    for start in starts() {
        let mut random = Random::new(3);
        for number in 0..EDITS / 3 {
            let mut state = State::new(start.clone(), View::Data);
            let Some(first) = edit(start.term(), number, &mut random) else { continue };
            // Nothing can follow the name of what is no longer there.
            if matches!(
                first,
                Edit::Remove(..)
                    | Edit::RemoveRule(_)
                    | Edit::RemoveLecture(_)
                    | Edit::Rule(..)
                    | Edit::CopyLecture(_)
            ) {
                continue;
            }
            let list = random.pick(&[List::Courses, List::Teachers, List::Rooms]).unwrap();
            let position = random.below(list.names(start.term()).len());
            // What has another name and other lectures too is another thing.
            if list != List::Rooms && matches!(first, Edit::Lectures(..) | Edit::Part(..)) {
                continue;
            }
            let words = format!("{first:?}, {list:?} {position}");
            for edit in [first, Edit::Rename(list, position, "Renamed".to_owned())] {
                state.apply(Action::Edit(state.document.term().clone(), Box::new(edit)));
            }
            let mut open = Document::clone(&state.document);
            for _ in 0..2 {
                let update = Update::of(
                    &revision_of(&open),
                    as_files(&start),
                    &open.project.own_edits,
                    &BTreeMap::new(),
                );
                open.project.take_update(&update);
            }
            assert_eq!(
                Vec::from_iter(Update::edits(state.document.problem(), open.problem())),
                [""; 0],
                "{words}"
            );
        }
    }
}
