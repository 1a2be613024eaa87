//! Teachers and curricula: those who cannot be at two lectures at once.

use std::collections::BTreeSet;

use kicktable_term::{
    CourseId, Curriculum, CurriculumId, Lecture, Owner, Revision, Teacher, TeacherId, Term,
};
use yew::prelude::*;

use super::availability::availability;
use super::checklist::{Checklist, ticks};
use super::editor::{Editor, EditorProps};
use super::entries::{append, names, rename, set_member};
use super::list::{Kind, plain_cell, use_list};
use super::teaching::Teaching;
use crate::ui::Checkbox;

const HEADERS: &[(&str, bool)] = &[("Courses", false), ("Lectures", true)];
/// More would not fit the cell.
const COURSES_NAMED: usize = 12;

static TEACHERS: Kind = Kind {
    singular: "teacher",
    plural: "teachers",
    hint: "There are no teachers yet. Add one here, or type a name beside a course.",
    headers: HEADERS,
    names: |term| names(&term.teachers),
    cells: |editor, position| {
        cells(&editor.term, |lecture| lecture.teachers.contains(&TeacherId::new(position)))
    },
    details: teacher_details,
    add: |revision, _| {
        append(&mut revision.term.teachers, Teacher::default(), "New teacher");
        Ok(())
    },
    rename: Some(|revision, position, text| rename(&mut revision.term.teachers, position, text)),
    remove: Revision::remove_teacher,
};

static CURRICULA: Kind = Kind {
    singular: "curriculum",
    plural: "curricula",
    hint: "There are no curricula yet. A curriculum is a year or a group of students, whose lectures never clash.",
    headers: HEADERS,
    names: |term| names(&term.curricula),
    cells: |editor, position| {
        cells(&editor.term, |lecture| lecture.curricula.contains(&CurriculumId::new(position)))
    },
    details: curriculum_details,
    add: |revision, _| {
        append(&mut revision.term.curricula, Curriculum::default(), "New curriculum");
        Ok(())
    },
    rename: Some(|revision, position, text| rename(&mut revision.term.curricula, position, text)),
    remove: Revision::remove_curriculum,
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

/// `list` picks the teachers or the curricula of a lecture.
fn courses<T: Copy + PartialEq + 'static>(
    editor: &Editor,
    own: &BTreeSet<CourseId>,
    member: T,
    list: fn(&mut Lecture) -> &mut Vec<T>,
) -> Html {
    let items = ticks(names(&editor.term.courses), |course| own.contains(&CourseId(course)));
    let onchange = editor.attempt(move |revision, (course, ticked)| {
        Teaching::Course(CourseId::new(course))
            .change(revision, |lecture| set_member(list(lecture), member, ticked))
    });
    html! { <Checklist label="Courses" hint="There are no courses yet." {items} {onchange} /> }
}

fn teacher_details(editor: &Editor, position: usize) -> Html {
    let id = TeacherId::new(position);
    let own = courses_with(&editor.term, |lecture| lecture.teachers.contains(&id));
    html! {
        <>
            {availability(editor, Owner::Teacher(id))}
            {courses(editor, &own, id, |lecture| &mut lecture.teachers)}
        </>
    }
}

fn curriculum_details(editor: &Editor, position: usize) -> Html {
    let (term, id) = (&*editor.term, CurriculumId::new(position));
    let own = courses_with(term, |lecture| lecture.curricula.contains(&id));
    let others =
        Vec::from_iter((0..term.curricula.len()).filter(|&other| other != position).map(CurriculumId::new));
    let parts = Vec::from_iter(
        others.iter().map(|&other| (term[other].name.clone(), term[id].parts.contains(&other))),
    );
    let onpart = editor.attempt(move |revision, (place, ticked): (usize, bool)| {
        if ticked {
            return revision.add_part(id, others[place]);
        }
        set_member(&mut revision.term.curricula[position].parts, others[place], false);
        Ok(())
    });
    let elective_help = match term[id].parts.is_empty() {
        true => "Its lectures may meet at once, unless a rule says otherwise.",
        false => "Its lectures may meet at once only if this is ticked for every group within it too.",
    };
    html! {
        <>
            {courses(editor, &own, id, |lecture| &mut lecture.curricula)}
            {availability(editor, Owner::Curriculum(id))}
            <Checklist label="Groups within it" hint="Add each group as a curriculum, and tick it here." items={parts} onchange={onpart} />
            <Checkbox label="Electives" help={elective_help} checked={term[id].is_elective}
                onchange={editor.change(move |revision, checked| revision.term.curricula[position].is_elective = checked)} />
        </>
    }
}
