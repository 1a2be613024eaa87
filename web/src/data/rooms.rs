//! The rooms.

use kicktable_project::text::unused_name;
use kicktable_term::{CourseId, Owner, Revision, Room, RoomId};
use yew::prelude::*;

use super::availability::availability;
use super::checklist::{Checklist, ticks};
use super::courses::set_unsuitable;
use super::editor::{Editor, EditorProps};
use super::entries::{count, label, labels, names, rename};
use super::input::Input;
use super::list::{Kind, use_list};

static ROOMS: Kind = Kind {
    singular: "room",
    plural: "rooms",
    hint: "There are no rooms yet.",
    headers: &[("Building", false), ("Features", false), ("Seats", true)],
    names: |term| names(&term.rooms),
    cells,
    details,
    add: |revision, _| {
        let name = unused_name("New room", |name| revision.term.rooms.iter().any(|room| room.name == name));
        revision.add_room(Room { name, seats: 40, ..Room::default() });
        Ok(())
    },
    rename: Some(|revision, position, text| rename(&mut revision.term.rooms, position, text)),
    remove: Revision::remove_room,
};

#[component]
pub(super) fn Rooms(EditorProps { editor }: &EditorProps) -> Html {
    use_list(editor, &ROOMS)
}

fn cells(editor: &Editor, position: usize) -> Vec<Html> {
    let room = &editor.term.rooms[position];
    let onbuilding = editor.attempt(move |revision, text: String| {
        label(&text)
            .map(|name| revision.term.rooms[position].building = Some(name).filter(|name| !name.is_empty()))
    });
    let onfeatures = editor.attempt(move |revision, text: String| {
        labels(&text.replace(',', ";")).map(|features| revision.term.rooms[position].features = features)
    });
    let onseats = editor.attempt(move |revision, text: String| {
        count(&text).map(|seats| revision.term.rooms[position].seats = seats)
    });
    vec![
        html! { <Input label={format!("Building of {}", room.name)} value={room.building.clone().unwrap_or_default()} oncommit={onbuilding} /> },
        html! { <Input label={format!("Features of {}", room.name)} placeholder="None" value={room.features.join(", ")} oncommit={onfeatures} /> },
        html! { <Input label={format!("Seats of {}", room.name)} numeric=true value={room.seats.to_string()} oncommit={onseats} /> },
    ]
}

fn details(editor: &Editor, position: usize) -> Html {
    let (term, room) = (&*editor.term, RoomId::new(position));
    html! {
        <>
            {availability(editor, Owner::Room(room))}
            <Checklist label="Unsuitable for" hint="There are no courses yet."
                items={ticks(names(&term.courses), |course| term[CourseId(course)].unsuitable_rooms.contains(&room))}
                onchange={editor.change(move |revision, (course, ticked)| set_unsuitable(revision, course, position, ticked))} />
        </>
    }
}
