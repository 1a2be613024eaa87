//! The lectures one by one, and their kinds.

use kicktable_term::{LectureId, Revision, RoomNeed, TagId, Weeks};
use yew::prelude::*;

use super::checklist::{Checklist, ticks};
use super::editor::{Editor, EditorProps, Outcome};
use super::entries::{append, names, rename, set_member};
use super::list::{Kind, plain_cell, use_list};
use super::teaching::{Teaching, teacher_suggestions};
use crate::ui::Select;

const NEEDS: [(RoomNeed, &str); 3] = [
    (RoomNeed::One, "Needs a room"),
    (RoomNeed::Optional, "Has one if a rule asks for it"),
    (RoomNeed::None, "Takes no room"),
];
const RHYTHMS: [(Weeks, &str); 3] =
    [(Weeks::ALL, "Every week"), (Weeks::ODD, "Odd weeks"), (Weeks::EVEN, "Even weeks")];

static LECTURES: Kind = Kind {
    singular: "lecture",
    plural: "lectures",
    hint: "There are no lectures yet. Add a course first.",
    headers: &[
        ("Kind", false),
        ("Teachers", false),
        ("Curricula", false),
        ("Length", true),
        ("Students", true),
    ],
    names: |term| term.lecture_ids().map(|id| term.lecture_name(id)).collect(),
    cells: |editor, position| {
        let id = LectureId(position as u32);
        let (teaching, curricula) =
            (Teaching::Lecture(id), plain_cell(editor.term.curricula_of(id).join(", ")));
        vec![
            teaching.kinds(editor),
            teaching.teachers(editor),
            curricula,
            teaching.length(editor),
            teaching.students(editor),
        ]
    },
    details,
    add: add_copy,
    rename: None,
    remove: Revision::remove_lecture,
};

static KINDS: Kind = Kind {
    singular: "kind",
    plural: "kinds",
    hint: "There are no kinds yet. A kind, such as “lab”, lets one rule speak of many lectures.",
    headers: &[("Lectures", true)],
    names: |term| names(&term.tags),
    cells: |editor, position| {
        let tagged =
            editor.term.lectures.iter().filter(|lecture| lecture.tags.contains(&TagId(position as u32)));
        vec![plain_cell(tagged.count().to_string())]
    },
    details: |editor, position| {
        let (term, tag) = (&*editor.term, TagId(position as u32));
        let items = ticks((LECTURES.names)(term), |id| term[LectureId(id)].tags.contains(&tag));
        let onchange = editor.change(move |revision, (lecture, ticked): (usize, bool)| {
            set_member(&mut revision.term.lectures[lecture].tags, tag, ticked);
        });
        html! { <Checklist label="Lectures" hint="There are no lectures yet." {items} {onchange} /> }
    },
    add: |revision, _| {
        append(&mut revision.term.tags, String::new(), "New kind");
        Ok(())
    },
    rename: Some(|revision, position, text| rename(&mut revision.term.tags, position, text)),
    remove: Revision::remove_tag,
};

#[component]
pub(super) fn Lectures(EditorProps { editor }: &EditorProps) -> Html {
    let list = use_list(editor, &LECTURES);
    html! { <>{list}{teacher_suggestions(&editor.term)}</> }
}

#[component]
pub(super) fn Kinds(EditorProps { editor }: &EditorProps) -> Html {
    use_list(editor, &KINDS)
}

fn add_copy(revision: &mut Revision, chosen: Option<usize>) -> Outcome {
    let model = chosen.ok_or("a new lecture is a copy of the chosen one, and none is chosen")?;
    revision.copy_lecture(LectureId(model as u32));
    Ok(())
}

fn details(editor: &Editor, position: usize) -> Html {
    let (term, id) = (&*editor.term, LectureId(position as u32));
    let lecture = &term[id];
    let onrhythm = editor.change(move |revision, place: usize| {
        if place > 0 && revision.term.weeks == 1 {
            revision.set_weeks(2);
        }
        revision.term.lectures[position].weeks = RHYTHMS[place].0;
    });
    let onweek = editor.change(move |revision, (week, ticked): (usize, bool)| {
        let Weeks(weeks) = &mut revision.term.lectures[position].weeks;
        *weeks = *weeks & !(1 << week) | u64::from(ticked) << week;
    });
    let is_own = |(weeks, _): &(Weeks, _)| weeks.numbers(term.weeks) == lecture.weeks.numbers(term.weeks);
    let weeks = Vec::from_iter((1..=term.weeks).map(|number| format!("Week {number}")));
    html! {
        <>
            {Teaching::Lecture(id).curricula(editor)}
            <Select label="Room" options={NEEDS.map(|(_, words)| words.into()).to_vec()} help="Under Rules, say which rooms will do."
                selected={NEEDS.iter().position(|(need, _)| *need == lecture.room)}
                onchange={editor.change(move |revision, place: usize| revision.term.lectures[position].room = NEEDS[place].0)} />
            <Select label="Meets" options={RHYTHMS.map(|(_, words)| words.into()).to_vec()} placeholder="In the ticked weeks"
                selected={RHYTHMS.iter().position(is_own)} onchange={onrhythm} />
            if term.weeks > 2 {
                <Checklist label="Weeks" hint="" items={ticks(weeks, |week| lecture.weeks.contains(week as u8))} onchange={onweek} />
            } else {
                <p class="help">{"To choose single weeks, give the length of the term under Week."}</p>
            }
        </>
    }
}
