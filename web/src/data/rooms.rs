//! The rooms.

use kicktable_model::rules::{InRooms, Rooms as Wanted};
use kicktable_model::{CourseId, Demand, Edit, List, Owner, RoomId, Rule, set_member};
use yew::prelude::*;

use super::availability::availability;
use super::checklist::{Checklist, ticks};

use super::editor::{Editor, EditorProps};
use super::entries::{count, label, labels, names};
use super::input::Input;
use super::list::{Kind, use_list};

static ROOMS: Kind = Kind {
    singular: "room",
    plural: "rooms",
    hint: "There are no rooms yet.",
    headers: &[("Building", false), ("Features", false), ("Seats", true)],
    list: Some(List::Rooms),
    cells,
    details,
};

#[component]
pub(super) fn Rooms(EditorProps { editor }: &EditorProps) -> Html {
    use_list(editor, &ROOMS)
}

fn cells(editor: &Editor, position: usize) -> Vec<Html> {
    let (id, room) = (RoomId::new(position), &editor.term.rooms[position]);
    let onbuilding =
        editor.typed(move |text| Ok(Edit::Building(id, Some(label(text)?).filter(|name| !name.is_empty()))));
    let own = room.features.clone();
    let onfeatures = editor.typed(move |text| {
        let known = Vec::from_iter(own.iter().map(String::as_str));
        Ok(Edit::Features(id, labels(text, &[',', ';'], &known)?))
    });
    let onseats = editor.typed(move |text| Ok(Edit::Seats(id, count(text)?)));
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
            {listings(editor, room)}
            <Checklist label="Unsuitable for" hint="There are no courses yet."
                items={ticks(names(term, List::Courses), |course| term[CourseId(course)].unsuitable_rooms.contains(&room))}
                onchange={editor.change(move |(course, ticked)| Edit::Unsuitable(CourseId::new(course), room, ticked))} />
        </>
    }
}

/// The rules that list their rooms, each with whether this is one.
fn listings(editor: &Editor, room: RoomId) -> Option<Html> {
    let term = editor.term.clone();
    let listing = |(position, rule): (usize, &Rule)| match &rule.demand {
        Demand::InRooms(InRooms { lectures, rooms: Wanted::Listed(rooms), .. }) => {
            Some((position, lectures.words(&term), rooms.contains(&room)))
        }
        _ => None,
    };
    let listings = Vec::from_iter(term.rules.iter().enumerate().filter_map(listing));
    listings.first()?;
    let items = ticks(listings.iter().map(|(_, words, _)| words.clone()).collect(), |place| {
        listings[place as usize].2
    });
    let onchange = editor.change(move |(place, ticked): (usize, bool)| {
        let (position, mut rule) = (listings[place].0, term.rules[listings[place].0].clone());
        if let Demand::InRooms(InRooms { rooms: Wanted::Listed(rooms), .. }) = &mut rule.demand {
            set_member(rooms, room, ticked);
            rooms.sort();
        }
        Edit::Rule(position, rule)
    });
    Some(html! { <Checklist label="Among the rooms of" hint="" {items} {onchange} /> })
}
