//! Teachers and curricula: the groups of courses that cannot meet at once.

use std::collections::BTreeSet;

use kicktable_model::{CourseId, Curriculum, Instance, Teacher, TeacherId};
use yew::prelude::*;

use super::availability::Availability;
use super::checklist::Checklist;
use super::courses::set_member;
use super::editor::{Editor, EditorProps, append, rename};
use super::list::{Kind, use_list};
use crate::state::Work;

const HEADERS: &[(&str, bool)] = &[("Courses", false), ("Lectures", true)];
/// More would not fit the cell.
const COURSES_NAMED: usize = 12;

static TEACHERS: Kind = Kind {
    singular: "teacher",
    plural: "teachers",
    hint: "There are no teachers yet. Add one here, or type a name beside a course.",
    headers: HEADERS,
    names: |editor| editor.instance.teachers.iter().map(|teacher| teacher.name.as_str()).collect(),
    cells: |editor, position| cells(&editor.instance, &taught(&editor.instance, position)),
    details: teacher_details,
    add: |work| append(&mut work.instance.teachers, Teacher::default(), "New teacher"),
    rename: |work, position, text| rename(&mut work.instance.teachers, position, text),
    remove: Work::remove_teacher,
};

static CURRICULA: Kind = Kind {
    singular: "curriculum",
    plural: "curricula",
    hint: "There are no curricula yet. A curriculum is a set of courses that share students, and so never clash.",
    headers: HEADERS,
    names: |editor| editor.instance.curricula.iter().map(|curriculum| curriculum.name.as_str()).collect(),
    cells: |editor, position| cells(&editor.instance, &editor.instance.curricula[position].courses),
    details: |editor, position| {
        let onchange =
            editor.change(move |work, (course, ticked)| set_member(work, position, course, ticked));
        members(&editor.instance, &editor.instance.curricula[position].courses, onchange)
    },
    add: |work| append(&mut work.instance.curricula, Curriculum::default(), "New curriculum"),
    rename: |work, position, text| rename(&mut work.instance.curricula, position, text),
    remove: |work, position| drop(work.instance.curricula.remove(position)),
};

#[component]
pub(super) fn Teachers(EditorProps { editor }: &EditorProps) -> Html {
    use_list(editor, &TEACHERS)
}

#[component]
pub(super) fn Curricula(EditorProps { editor }: &EditorProps) -> Html {
    use_list(editor, &CURRICULA)
}

fn taught(instance: &Instance, position: usize) -> Vec<CourseId> {
    instance.course_ids().filter(|&id| instance[id].teacher == Some(TeacherId::new(position))).collect()
}

fn cells(instance: &Instance, courses: &[CourseId]) -> Vec<Html> {
    let names: Vec<_> = courses.iter().take(COURSES_NAMED).map(|&id| instance[id].name.as_str()).collect();
    let lectures: u32 = courses.iter().map(|&id| instance[id].lectures).sum();
    [names.join(", "), lectures.to_string()]
        .map(|text| html! { <div class="cell truncate muted">{text}</div> })
        .to_vec()
}

fn members(instance: &Instance, members: &[CourseId], onchange: Callback<(usize, bool)>) -> Html {
    let members = BTreeSet::from_iter(members);
    let items =
        Vec::from_iter(instance.course_ids().map(|id| (instance[id].name.clone(), members.contains(&id))));
    html! { <Checklist label="Courses" hint="There are no courses yet." {items} {onchange} /> }
}

fn teacher_details(editor: &Editor, position: usize) -> Html {
    let instance = &editor.instance;
    let onassign = editor.change(move |work, (course, ticked): (usize, bool)| {
        work.instance.courses[course].teacher = ticked.then_some(TeacherId::new(position));
    });
    html! {
        <>
            <Availability week={instance.week.clone()} closed={instance.teachers[position].unavailable.clone()}
                onchange={editor.change(move |work, closed| work.instance.teachers[position].unavailable = closed)} />
            {members(instance, &taught(instance, position), onassign)}
        </>
    }
}
