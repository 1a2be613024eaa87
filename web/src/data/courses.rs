//! The courses.

use kicktable_term::{Course, CourseId, Owner, Revision, RoomId};
use yew::prelude::*;

use super::availability::availability;
use super::checklist::{Checklist, ticks};
use super::editor::{Editor, EditorProps};
use super::entries::{append, count, names, rename, set_member};
use super::input::Input;
use super::list::{Kind, use_list};
use super::teaching::{Teaching, teacher_suggestions};
use crate::ui::Checkbox;

const LECTURES_OF_NEW: usize = 2;

static COURSES: Kind = Kind {
    singular: "course",
    plural: "courses",
    hint: "There are no courses yet. Add the first, or drop a workbook here.",
    headers: &[
        ("Teachers", false),
        ("Lectures", true),
        ("Length", true),
        ("Min. days", true),
        ("Students", true),
    ],
    names: |term| names(&term.courses),
    cells,
    details,
    add: |revision, _| {
        let id = CourseId::new(revision.term.courses.len());
        append(&mut revision.term.courses, Course { min_days: 1, ..Course::default() }, "New course");
        revision.set_lecture_count(id, LECTURES_OF_NEW)
    },
    rename: Some(|revision, position, text| rename(&mut revision.term.courses, position, text)),
    remove: Revision::remove_course,
};

#[component]
pub(super) fn Courses(EditorProps { editor }: &EditorProps) -> Html {
    let list = use_list(editor, &COURSES);
    html! { <>{list}{teacher_suggestions(&editor.term)}</> }
}

fn cells(editor: &Editor, position: usize) -> Vec<Html> {
    let (term, id) = (&*editor.term, CourseId::new(position));
    let (course, teaching) = (&term[id], Teaching::Course(id));
    let onlectures =
        editor.attempt(move |revision, text: String| revision.set_lecture_count(id, count(&text)? as usize));
    let ondays = editor.attempt(move |revision, text: String| {
        count(&text).map(|days| revision.term.courses[position].min_days = days)
    });
    vec![
        teaching.teachers(editor),
        html! { <Input label={format!("Lectures of {}", course.name)} numeric=true value={term.lectures_of(id).len().to_string()} oncommit={onlectures} /> },
        teaching.length(editor),
        html! { <Input label={format!("Minimum days of {}", course.name)} numeric=true value={course.min_days.to_string()} oncommit={ondays} /> },
        teaching.students(editor),
    ]
}

pub(super) fn set_unsuitable(revision: &mut Revision, course: usize, room: usize, is_unsuitable: bool) {
    let rooms = &mut revision.term.courses[course].unsuitable_rooms;
    set_member(rooms, RoomId::new(room), is_unsuitable);
    rooms.sort();
}

fn details(editor: &Editor, position: usize) -> Html {
    let (term, id) = (&*editor.term, CourseId::new(position));
    let course = &term[id];
    html! {
        <>
            <p class="help">{"A change here holds for all its lectures. Under Lectures, each can differ. Put a semicolon between two teachers."}</p>
            {Teaching::Course(id).curricula(editor)}
            {availability(editor, Owner::Course(id))}
            <Checkbox label="Double lectures" help="Lectures on one day should be side by side, in one room." checked={course.double_lectures}
                onchange={editor.change(move |revision, checked| revision.term.courses[position].double_lectures = checked)} />
            <Checklist label="Unsuitable rooms" hint="There are no rooms yet."
                items={ticks(names(&term.rooms), |room| course.unsuitable_rooms.contains(&RoomId(room)))}
                onchange={editor.change(move |revision, (room, ticked)| set_unsuitable(revision, position, room, ticked))} />
        </>
    }
}
