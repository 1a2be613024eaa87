//! The controls that change one lecture, or all those of a course at once.

use kicktable_model::{CurriculumId, Edit, Lecture, LectureEdit, List, Teaching, Term, limits};
use kicktable_project::text::is_placeholder;
use yew::prelude::*;

use super::checklist::{Checklist, shares};
use super::editor::Editor;
use super::entries::{BadEntry, count, count_up_to, labels, names};
use super::input::Input;

const TEACHER_LIST: &str = "teacher-names";
const MOST_SUGGESTIONS: usize = 1000;

/// Its lectures or, for a course without any, the one that it would have.
fn shown(term: &Term, teaching: Teaching) -> Vec<&Lecture> {
    let untaught = term.untaught.iter().filter(|lecture| teaching == Teaching::Course(lecture.course));
    teaching.lectures(term).into_iter().map(|id| &term[id]).chain(untaught).collect()
}

/// What all its lectures have, and what an empty cell reads.
fn shared(term: &Term, teaching: Teaching, read: impl Fn(&Lecture) -> String) -> (String, &'static str) {
    let mut values = Vec::from_iter(shown(term, teaching).into_iter().map(read));
    values.dedup();
    if values.len() > 1 { (String::new(), "Varies") } else { (values.pop().unwrap_or_default(), "None") }
}

fn typed(
    editor: &Editor,
    teaching: Teaching,
    read: fn(&Term, &str) -> Result<LectureEdit, BadEntry>,
) -> Callback<String> {
    let term = editor.term.clone();
    editor.typed(move |text| Ok(Edit::Lectures(teaching, read(&term, text)?)))
}

fn read_teachers(term: &Term, text: &str) -> Result<LectureEdit, BadEntry> {
    let known = List::Teachers.names(term);
    let names = labels(text, &[';'], &known)?;
    for name in names.iter().filter(|name| !known.contains(&name.as_str())) {
        if is_placeholder(name) {
            return Err(BadEntry::Placeholder(name.clone()));
        }
        // As one new teacher, two people would never be seen to clash with themselves.
        if name.contains([',', '&', '+', '/', '|']) || name.to_lowercase().contains(" and ") {
            return Err(BadEntry::TwoTeachers(name.clone()));
        }
    }
    Ok(LectureEdit::Teachers(names))
}

pub(super) fn teachers(editor: &Editor, teaching: Teaching) -> Html {
    let term = &*editor.term;
    let (value, placeholder) = shared(term, teaching, |lecture| {
        Vec::from_iter(lecture.teachers.iter().map(|&one| term[one].name.as_str())).join("; ")
    });
    let oncommit = typed(editor, teaching, read_teachers);
    html! { <Input label={format!("Teacher of {}", teaching.name(term))} list={TEACHER_LIST} {value} {placeholder} {oncommit} /> }
}

pub(super) fn kinds(editor: &Editor, teaching: Teaching) -> Html {
    let term = &*editor.term;
    let (value, placeholder) = shared(term, teaching, |lecture| {
        Vec::from_iter(lecture.tags.iter().map(|&tag| term[tag].as_str())).join("; ")
    });
    let oncommit = typed(editor, teaching, |term, text| {
        labels(text, &[';'], &List::Tags.names(term)).map(LectureEdit::Tags)
    });
    html! { <Input label={format!("Kind of {}", teaching.name(term))} {value} {placeholder} {oncommit} /> }
}

pub(super) fn length(editor: &Editor, teaching: Teaching) -> Html {
    let term = &*editor.term;
    let (value, placeholder) = shared(term, teaching, |lecture| lecture.length.to_string());
    let oncommit = typed(editor, teaching, |_, text| {
        Ok(LectureEdit::Length(count_up_to(text, limits::PERIODS_PER_DAY as u32)? as u8))
    });
    html! { <Input label={format!("Length of {}", teaching.name(term))} numeric=true {value} {placeholder} {oncommit} /> }
}

pub(super) fn students(editor: &Editor, teaching: Teaching) -> Html {
    let term = &*editor.term;
    let (value, placeholder) = shared(term, teaching, |lecture| lecture.students.to_string());
    let oncommit = typed(editor, teaching, |_, text| count(text).map(LectureEdit::Students));
    html! { <Input label={format!("Students of {}", teaching.name(term))} numeric=true {value} {placeholder} {oncommit} /> }
}

pub(super) fn curricula(editor: &Editor, teaching: Teaching) -> Html {
    let (term, lectures) = (&*editor.term, shown(&editor.term, teaching));
    let attended = |position| {
        lectures.iter().filter(|lecture| lecture.curricula.contains(&CurriculumId(position))).count()
    };
    let items = shares(names(term, List::Curricula), |position| (attended(position), lectures.len()));
    let onchange = editor.change(move |(position, ticked)| {
        Edit::Lectures(teaching, LectureEdit::Curriculum(CurriculumId::new(position), ticked))
    });
    html! { <Checklist label="Curricula" hint="There are no curricula yet." {items} {onchange} /> }
}

/// What the cells for teachers suggest.
pub(super) fn teacher_suggestions(term: &Term) -> Html {
    html! {
        <datalist id={TEACHER_LIST}>
            for teacher in term.teachers.iter().take(MOST_SUGGESTIONS) {
                <option value={teacher.name.clone()} />
            }
        </datalist>
    }
}
