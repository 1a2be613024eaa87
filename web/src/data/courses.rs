//! The courses.

use kicktable_model::{Course, CourseId, RoomId, Teacher, TeacherId};
use kicktable_project::text::is_placeholder;
use yew::prelude::*;

use super::availability::Availability;
use super::checklist::Checklist;
use super::editor::{Editor, EditorProps, Outcome, append, count, label, rename};
use super::input::Input;
use super::list::{Kind, use_list};
use crate::state::Work;
use crate::ui::Checkbox;

const TEACHER_LIST: &str = "teacher-names";
const MOST_SUGGESTIONS: usize = 1000;

static COURSES: Kind = Kind {
    singular: "course",
    plural: "courses",
    hint: "There are no courses yet. Add the first, or drop a workbook here.",
    headers: &[("Teacher", false), ("Lectures", true), ("Min. days", true), ("Students", true)],
    names: |editor| editor.instance.courses.iter().map(|course| course.name.as_str()).collect(),
    cells,
    details,
    add: |work| {
        append(
            &mut work.instance.courses,
            Course { lectures: 2, min_days: 1, students: 20, ..Course::default() },
            "New course",
        )
    },
    rename: |work, position, text| rename(&mut work.instance.courses, position, text),
    remove: Work::remove_course,
};

#[component]
pub(super) fn Courses(EditorProps { editor }: &EditorProps) -> Html {
    let list = use_list(editor, &COURSES);
    html! {
        <>
            {list}
            <datalist id={TEACHER_LIST}>
                for teacher in editor.instance.teachers.iter().take(MOST_SUGGESTIONS) {
                    <option value={teacher.name.clone()} />
                }
            </datalist>
        </>
    }
}

/// A name that no teacher has adds one.
fn set_teacher(work: &mut Work, position: usize, text: &str) -> Outcome {
    let (name, teachers) = (label(text)?, &mut work.instance.teachers);
    let known = teachers.iter().position(|teacher| teacher.name == name);
    let mut teacher = known
        .or_else(|| teachers.iter().position(|teacher| teacher.name.to_lowercase() == name.to_lowercase()));
    if teacher.is_none() && !name.is_empty() {
        if is_placeholder(&name) {
            return Err(format!(
                "“{name}” would be one teacher whose courses clash; leave the cell empty instead"
            ));
        }
        teacher = Some(teachers.len());
        teachers.push(Teacher { name, ..Teacher::default() });
    }
    work.instance.courses[position].teacher = teacher.map(TeacherId::new);
    Ok(())
}

fn cells(editor: &Editor, position: usize) -> Vec<Html> {
    let course = &editor.instance.courses[position];
    let number = |what: &str, value: u32, set: fn(&mut Course, u32)| {
        let oncommit = editor.attempt(move |work, text: String| {
            count(&text).map(|count| set(&mut work.instance.courses[position], count))
        });
        html! { <Input label={format!("{what} of {}", course.name)} numeric=true value={value.to_string()} {oncommit} /> }
    };
    vec![
        html! {
            <Input label={format!("Teacher of {}", course.name)} placeholder="None" list={TEACHER_LIST}
                value={course.teacher.map_or_else(String::new, |id| editor.instance[id].name.clone())}
                oncommit={editor.attempt(move |work, text: String| set_teacher(work, position, &text))} />
        },
        number("Lectures", course.lectures, |course, count| course.lectures = count),
        number("Minimum days", course.min_days, |course, count| course.min_days = count),
        number("Students", course.students, |course, count| course.students = count),
    ]
}

pub(super) fn set_member(work: &mut Work, curriculum: usize, course: usize, is_member: bool) {
    let (members, course) = (&mut work.instance.curricula[curriculum].courses, CourseId::new(course));
    members.retain(|&other| other != course);
    members.extend(is_member.then_some(course));
}

pub(super) fn set_unsuitable(work: &mut Work, course: usize, room: usize, is_unsuitable: bool) {
    let (rooms, room) = (&mut work.instance.courses[course].unsuitable_rooms, RoomId::new(room));
    rooms.remove(&room);
    rooms.extend(is_unsuitable.then_some(room));
}

fn details(editor: &Editor, position: usize) -> Html {
    let (instance, id) = (&editor.instance, CourseId::new(position));
    let course = &instance[id];
    let curricula = instance
        .curricula
        .iter()
        .map(|curriculum| (curriculum.name.clone(), curriculum.courses.contains(&id)));
    let rooms = instance
        .room_ids()
        .map(|room| (instance[room].name.clone(), course.unsuitable_rooms.contains(&room)));
    html! {
        <>
            <Availability week={instance.week.clone()} closed={course.unavailable.clone()}
                inherited={course.teacher.map(|teacher| instance[teacher].unavailable.clone()).unwrap_or_default()}
                onchange={editor.change(move |work, closed| work.instance.courses[position].unavailable = closed)} />
            <Checkbox label="Double lectures" help="Lectures on one day should be side by side, in one room." checked={course.double_lectures}
                onchange={editor.change(move |work, checked| work.instance.courses[position].double_lectures = checked)} />
            <Checklist label="Curricula" hint="There are no curricula yet." items={Vec::from_iter(curricula)}
                onchange={editor.change(move |work, (curriculum, ticked)| set_member(work, curriculum, position, ticked))} />
            <Checklist label="Unsuitable rooms" hint="There are no rooms yet." items={Vec::from_iter(rooms)}
                onchange={editor.change(move |work, (room, ticked)| set_unsuitable(work, position, room, ticked))} />
        </>
    }
}
