//! Teachers and curricula: those who cannot be at two lectures at once.

use std::collections::BTreeSet;

use kicktable_model::{
    CourseId, CurriculumId, Edit, Lecture, LectureEdit, List, Owner, TeacherId, Teaching, Term,
};
use yew::prelude::*;

use super::availability::availability;
use super::checklist::{Checklist, shares, ticks};
use super::editor::{Editor, EditorProps};
use super::entries::names;
use super::list::{Kind, plain_cell, use_list};

use crate::ui::Checkbox;

const HEADERS: &[(&str, bool)] = &[("Courses", false), ("Lectures", true)];
/// More would not fit the cell.
const COURSES_NAMED: usize = 12;

static TEACHERS: Kind = Kind {
    singular: "teacher",
    plural: "teachers",
    hint: "There are no teachers yet. Add one here, or type a name beside a course.",
    headers: HEADERS,
    list: Some(List::Teachers),
    cells: |editor, position| {
        cells(&editor.term, |lecture| lecture.teachers.contains(&TeacherId::new(position)))
    },
    details: teacher_details,
};

static CURRICULA: Kind = Kind {
    singular: "curriculum",
    plural: "curricula",
    hint: "There are no curricula yet. A curriculum is a year or a group of students, whose lectures never clash.",
    headers: HEADERS,
    list: Some(List::Curricula),
    cells: |editor, position| {
        cells(&editor.term, |lecture| lecture.curricula.contains(&CurriculumId::new(position)))
    },
    details: curriculum_details,
};

#[component]
pub(super) fn Teachers(EditorProps { editor }: &EditorProps) -> Html {
    use_list(editor, &TEACHERS)
}

#[component]
pub(super) fn Curricula(EditorProps { editor }: &EditorProps) -> Html {
    use_list(editor, &CURRICULA)
}

fn courses_with(term: &Term, is_own: impl Fn(&Lecture) -> bool) -> BTreeSet<CourseId> {
    term.lectures.iter().filter(|lecture| is_own(lecture)).map(|lecture| lecture.course).collect()
}

fn cells(term: &Term, is_own: impl Fn(&Lecture) -> bool) -> Vec<Html> {
    let courses = courses_with(term, &is_own).into_iter().take(COURSES_NAMED);
    let names = Vec::from_iter(courses.map(|id| term[id].name.as_str()));
    let lectures = term.lectures.iter().filter(|lecture| is_own(lecture)).count();
    [names.join(", "), lectures.to_string()].map(plain_cell).to_vec()
}

/// `tick` gives the edit that makes a lecture its own, or no longer so.
fn courses(
    editor: &Editor,
    is_own: impl Fn(&Lecture) -> bool,
    tick: impl Fn(bool) -> LectureEdit + 'static,
) -> Html {
    let mut counts = vec![(0, 0); editor.term.courses.len()];
    for lecture in &editor.term.lectures {
        let (own, all) = &mut counts[lecture.course.index()];
        *own += usize::from(is_own(lecture));
        *all += 1;
    }
    let items = shares(names(&editor.term, List::Courses), |course| counts[course as usize]);
    let onchange = editor.change(move |(course, ticked)| {
        Edit::Lectures(Teaching::Course(CourseId::new(course)), tick(ticked))
    });
    html! { <Checklist label="Courses" hint="There are no courses yet." {items} {onchange} /> }
}

fn teacher_details(editor: &Editor, position: usize) -> Html {
    let id = TeacherId::new(position);
    html! {
        <>
            {availability(editor, Owner::Teacher(id))}
            {courses(editor, |lecture| lecture.teachers.contains(&id), move |ticked| LectureEdit::Teacher(id, ticked))}
        </>
    }
}

fn curriculum_details(editor: &Editor, position: usize) -> Html {
    let (term, id) = (&*editor.term, CurriculumId::new(position));
    let others =
        Vec::from_iter((0..term.curricula.len()).filter(|&other| other != position).map(CurriculumId::new));
    let parts = ticks(others.iter().map(|&other| term[other].name.clone()).collect(), |place| {
        term[id].parts.contains(&others[place as usize])
    });
    let onpart = editor.change(move |(place, ticked): (usize, bool)| Edit::Part(id, others[place], ticked));
    let elective_help = match term[id].parts.is_empty() {
        true => "Its lectures may meet at once, but never with those of the year that holds it.",
        false => "Its lectures may meet at once only if this is ticked for every group within it too.",
    };
    html! {
        <>
            {courses(editor, |lecture| lecture.curricula.contains(&id), move |ticked| LectureEdit::Curriculum(id, ticked))}
            {availability(editor, Owner::Curriculum(id))}
            <Checklist label="Groups within it" hint="Add each group as a curriculum, and tick it here." items={parts} onchange={onpart} />
            <Checkbox label="Electives" help={elective_help} checked={term[id].is_elective}
                onchange={editor.change(move |checked| Edit::Elective(id, checked))} />
        </>
    }
}
