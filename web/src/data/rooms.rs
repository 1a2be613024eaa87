//! The rooms.

use kicktable_model::{Room, RoomId};
use yew::prelude::*;

use super::checklist::Checklist;
use super::courses::set_unsuitable;
use super::editor::{Editor, EditorProps, append, count, label, rename};
use super::input::Input;
use super::list::{Kind, use_list};
use crate::state::Work;

static ROOMS: Kind = Kind {
    singular: "room",
    plural: "rooms",
    hint: "There are no rooms yet. A timetable needs at least one.",
    headers: &[("Building", false), ("Seats", true)],
    names: |editor| editor.instance.rooms.iter().map(|room| room.name.as_str()).collect(),
    cells,
    details,
    add: |work| append(&mut work.instance.rooms, Room { seats: 40, ..Room::default() }, "New room"),
    rename: |work, position, text| rename(&mut work.instance.rooms, position, text),
    remove: Work::remove_room,
};

#[component]
pub(super) fn Rooms(EditorProps { editor }: &EditorProps) -> Html {
    use_list(editor, &ROOMS)
}

fn cells(editor: &Editor, position: usize) -> Vec<Html> {
    let room = &editor.instance.rooms[position];
    let onbuilding = editor.attempt(move |work, text: String| {
        label(&text).map(|name| work.instance.rooms[position].building = name)
    });
    let onseats = editor.attempt(move |work, text: String| {
        count(&text).map(|seats| work.instance.rooms[position].seats = seats)
    });
    vec![
        html! { <Input label={format!("Building of {}", room.name)} value={room.building.clone()} oncommit={onbuilding} /> },
        html! { <Input label={format!("Seats of {}", room.name)} numeric=true value={room.seats.to_string()} oncommit={onseats} /> },
    ]
}

fn details(editor: &Editor, position: usize) -> Html {
    let room = RoomId::new(position);
    let courses = editor
        .instance
        .courses
        .iter()
        .map(|course| (course.name.clone(), course.unsuitable_rooms.contains(&room)));
    html! {
        <Checklist label="Unsuitable for" hint="There are no courses yet." items={Vec::from_iter(courses)}
            onchange={editor.change(move |work, (course, ticked)| set_unsuitable(work, course, position, ticked))} />
    }
}
