//! The lectures one by one, and their kinds.

use kicktable_model::{Edit, LectureEdit, LectureId, List, RoomNeed, TagId, Teaching, Weeks};
use yew::prelude::*;

use super::checklist::{Checklist, ticks};
use super::editor::{Editor, EditorProps};

use super::list::{Kind, plain_cell, use_list};
use super::teaching::{self, teacher_suggestions};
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
    list: None,
    cells: |editor, position| {
        let id = LectureId(position as u32);
        let (own, curricula) = (Teaching::Lecture(id), plain_cell(editor.term.curricula_of(id).join(", ")));
        vec![
            teaching::kinds(editor, own),
            teaching::teachers(editor, own),
            curricula,
            teaching::length(editor, own),
            teaching::students(editor, own),
        ]
    },
    details,
};

static KINDS: Kind = Kind {
    singular: "kind",
    plural: "kinds",
    hint: "There are no kinds yet. A kind, such as “lab”, lets one rule speak of many lectures.",
    headers: &[("Lectures", true)],
    list: Some(List::Tags),
    cells: |editor, position| {
        let tagged =
            editor.term.lectures.iter().filter(|lecture| lecture.tags.contains(&TagId(position as u32)));
        vec![plain_cell(tagged.count().to_string())]
    },
    details: |editor, position| {
        let (term, tag) = (&*editor.term, TagId(position as u32));
        let items = ticks(LECTURES.names(term), |id| term[LectureId(id)].tags.contains(&tag));
        let onchange = editor.change(move |(lecture, ticked): (usize, bool)| {
            Edit::Lectures(Teaching::Lecture(LectureId(lecture as u32)), LectureEdit::Tag(tag, ticked))
        });
        html! { <Checklist label="Lectures" hint="There are no lectures yet." {items} {onchange} /> }
    },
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

fn details(editor: &Editor, position: usize) -> Html {
    let (term, id) = (&*editor.term, LectureId(position as u32));
    let lecture = &term[id];
    let (change, Weeks(own)) =
        (editor.change(move |edit| Edit::Lectures(Teaching::Lecture(id), edit)), lecture.weeks);
    let onrhythm = change.reform(|place: usize| LectureEdit::Weeks(RHYTHMS[place].0));
    let onweek = change.reform(move |(week, ticked): (usize, bool)| {
        LectureEdit::Weeks(Weeks(own & !(1 << week) | u64::from(ticked) << week))
    });
    let is_own = |&(weeks, _): &(Weeks, _)| match weeks {
        Weeks::ALL => term.weeks_of(id).is_none(),
        _ => weeks.numbers(term.weeks) == lecture.weeks.numbers(term.weeks),
    };
    let weeks = Vec::from_iter((1..=term.weeks).map(|number| format!("Week {number}")));
    html! {
        <>
            {teaching::curricula(editor, Teaching::Lecture(id))}
            <Select label="Room" options={NEEDS.map(|(_, words)| words.into()).to_vec()} help="Under Rules, say which rooms will do."
                selected={NEEDS.iter().position(|(need, _)| *need == lecture.room)}
                onchange={change.reform(|place: usize| LectureEdit::Room(NEEDS[place].0))} />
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
