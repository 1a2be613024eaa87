//! The courses.

use kicktable_model::{CourseId, Edit, List, Owner, RoomId, Teaching};
use yew::prelude::*;

use super::availability::availability;
use super::checklist::{Checklist, ticks};
use super::editor::{Editor, EditorProps};
use super::entries::{count, names};
use super::input::Input;
use super::list::{Kind, use_list};
use super::teaching::{self, teacher_suggestions};
use crate::ui::Checkbox;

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
    list: Some(List::Courses),
    cells,
    details,
};

#[component]
pub(super) fn Courses(EditorProps { editor }: &EditorProps) -> Html {
    let list = use_list(editor, &COURSES);
    html! { <>{list}{teacher_suggestions(&editor.term)}</> }
}

fn cells(editor: &Editor, position: usize) -> Vec<Html> {
    let (term, id) = (&*editor.term, CourseId::new(position));
    let (course, all) = (&term[id], Teaching::Course(id));
    let onlectures = editor.typed(move |text| Ok(Edit::LectureCount(id, count(text)? as usize)));
    let ondays = editor.typed(move |text| Ok(Edit::MinDays(id, count(text)?)));
    vec![
        teaching::teachers(editor, all),
        html! { <Input label={format!("Lectures of {}", course.name)} numeric=true value={term.lectures_of(id).len().to_string()} oncommit={onlectures} /> },
        teaching::length(editor, all),
        html! { <Input label={format!("Minimum days of {}", course.name)} numeric=true value={course.min_days.to_string()} oncommit={ondays} /> },
        teaching::students(editor, all),
    ]
}

fn details(editor: &Editor, position: usize) -> Html {
    let (term, id) = (&*editor.term, CourseId::new(position));
    let course = &term[id];
    html! {
        <>
            <p class="help">{"A change here holds for all its lectures. Under Lectures, each can differ. Put a semicolon between two teachers."}</p>
            {teaching::curricula(editor, Teaching::Course(id))}
            {availability(editor, Owner::Course(id))}
            <Checkbox label="Double lectures" help="Lectures on one day should be side by side, in one room." checked={course.double_lectures}
                onchange={editor.change(move |checked| Edit::DoubleLectures(id, checked))} />
            <Checklist label="Unsuitable rooms" hint="There are no rooms yet."
                items={ticks(names(term, List::Rooms), |room| course.unsuitable_rooms.contains(&RoomId(room)))}
                onchange={editor.change(move |(room, ticked)| Edit::Unsuitable(id, RoomId::new(room), ticked))} />
        </>
    }
}
