//! The rooms that tables list or mention.

mod needs;

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};

use kicktable_model::rules::Rooms as Among;
use kicktable_model::{Room, RoomId, limits};
use kicktable_project::limits::NAME_CHARS;
use kicktable_project::reading::Quoted;
use kicktable_project::text::{clean_name, is_placeholder};

use crate::tables::inquiry::{Guess, Inquiry, Place};
use crate::tables::lists::items;
use crate::tables::register::{Register, loosely};
use crate::tables::resemblance::Resemblance;
use crate::tables::schema::{Field, Table};
use crate::tables::view::{Cell, Record, View};
use crate::tables::words::{Words, is_blank, means, split_words};

pub(in crate::tables) const LAB: &str = "lab";

pub(in crate::tables) struct Rooms {
    pub(in crate::tables) register: Register,
    rooms: Vec<Room>,
    /// Those that state no capacity.
    unsized_rooms: Vec<usize>,
    /// Without a table of their own, rooms come to exist by being mentioned.
    pub(in crate::tables) are_listed: bool,

    resemblance: Resemblance,
    /// The rooms of each type that was asked for, since thousands of rows ask for the same few.
    types: RefCell<HashMap<String, Option<Among>>>,
}

/// Whether a room's cell says that there is none, or none yet.
pub(in crate::tables) fn is_no_room(text: &str) -> bool {
    is_blank(text) || is_placeholder(text) || means(text, "roomless undecided any")
}

pub(in crate::tables) fn is_lab(text: &str) -> bool {
    Words::of(text).has("lab") && !Words::of(text).has("not theory lecture")
}

/// The feature that a column of yes and no is about: "has_projector" gives "projector".
pub(in crate::tables) fn feature_in(cell: Cell) -> String {
    let words = split_words(cell.header()).into_iter().filter(|word| !Words::of(word).is_only("need room"));
    if is_lab(cell.header()) { LAB.to_owned() } else { Vec::from_iter(words).join(" ").to_lowercase() }
}

fn features_in(record: Record, inquiry: &mut Inquiry) -> Vec<String> {
    let lists =
        record.cells(Field::Features).into_iter().filter(|cell| !is_blank(cell.text) || cell.is_literal());
    let listed = lists
        .flat_map(|cell| items(cell.text, true, &|_| false))
        .map(|item| if item.is_literal { item.name } else { clean_name(&item.name) });
    listed
        .chain(record.cells(Field::HasFeature).into_iter().filter(|cell| cell.flag(inquiry)).map(feature_in))
        .collect()
}

impl Rooms {
    pub(in crate::tables) fn register() -> Register {
        Register::new("room", "rooms", limits::ROOMS, loosely)
    }

    /// Also gives each row of the tables of rooms with the room that it is about.
    pub(in crate::tables) fn read<'a>(
        views: &'a [View<'a>],
        inquiry: &mut Inquiry,
    ) -> (Self, Vec<(Record<'a>, RoomId)>) {
        let tables = || views.iter().filter(|view| view.is(Table::Rooms));
        let mut rooms = Self {
            register: Self::register(),
            rooms: Vec::new(),
            unsized_rooms: Vec::new(),
            are_listed: tables().next().is_some(),
            resemblance: Resemblance::default(),
            types: RefCell::default(),
        };
        let mut rows = Vec::new();
        let mut with_seats_first = Vec::from_iter(tables());
        with_seats_first.sort_by_key(|view| !view.has(Field::Seats));
        for view in with_seats_first {
            let records = view.records_without_total(&[Field::Seats], inquiry);
            let places = BTreeSet::from_iter(
                records.iter().map(|record| record.name(&[Field::Room, Field::RoomCode])),
            );
            let (is_named_by_building, mut heading) = (places.len() < records.len() && !view.is_ours(), None);
            for (position, &record) in records.iter().enumerate() {
                if is_heading(&records, position, inquiry) {
                    heading = record.filled().next().map(|cell| cell.name().into_owned());
                } else {
                    rows.extend(
                        rooms
                            .list(record, heading.clone(), is_named_by_building, inquiry)
                            .map(|id| (record, id)),
                    );
                }
            }
        }
        if !tables().any(View::is_ours) {
            rooms.mark_labs();
        }
        (rooms, rows)
    }

    fn list(
        &mut self,
        record: Record,
        heading: Option<String>,
        is_named_by_building: bool,
        inquiry: &mut Inquiry,
    ) -> Option<RoomId> {
        let (cell, seats, building) =
            (record.cell(Field::Room), record.cell(Field::Seats), record.cell(Field::Building));
        let building = (!building.text.is_empty()).then(|| record.name(&[Field::Building])).or(heading);
        let codes =
            Vec::from_iter([Field::Id, Field::RoomCode].into_iter().flat_map(|field| record.cells(field)));
        let (own, code) = (record.name(&[Field::Room]), codes.first().map_or("", |cell| cell.text));
        let own = if own.is_empty() {
            codes.last().map_or_else(String::new, |cell| clean_name(cell.text))
        } else {
            own
        };
        if own.is_empty() && !cell.is_literal() {
            return inquiry.refuse(cell.place, "the room has no name");
        }
        inquiry.within(
            record.place(),
            "letters in a name",
            building.as_ref().map_or(0, |name| name.chars().count()),
            NAME_CHARS,
        )?;
        // A further table without seats adds to the rooms of the first.
        if let Some(position) = self
            .register
            .find(&own)
            .filter(|_| !record.view.has(Field::Seats) && record.view.columns.len() > 1 && building.is_none())
        {
            self.rooms[position].features.extend(features_in(record, inquiry));
            return Some(RoomId::new(position));
        }
        let full = building.as_ref().map(|building| format!("{building} {own}"));
        let name = full.clone().filter(|_| is_named_by_building).unwrap_or(own.clone());
        let code = if code == own && is_named_by_building { "" } else { code };
        let position = self.register.define(
            if cell.text.is_empty() { record.place() } else { cell.place },
            &name,
            code,
            inquiry,
        )?;
        codes
            .iter()
            .map(|cell| cell.text)
            .filter(|_| !is_named_by_building)
            .chain(full.as_deref())
            .for_each(|code| self.register.alias(code, position));
        self.resemblance.add(&name, position);
        if is_blank(seats.text) {
            let message =
                format_args!("room {} has no capacity; it is taken to fit every course", Quoted(&name));
            if record.view.has(Field::Seats) || self.unsized_rooms.is_empty() {
                inquiry.warn(seats.place, message);
            }
            self.unsized_rooms.push(position);
        }
        let features = features_in(record, inquiry);
        let seats = seats.count("capacity", inquiry).unwrap_or(0);
        self.rooms.push(Room { seats, building, features, ..Room::default() });
        Some(RoomId::new(position))
    }

    /// Adds a room that only a course or a timetable mentions.
    pub(in crate::tables) fn mention(
        &mut self,
        place: Place,
        name: &str,
        building: Option<String>,
        seats: Option<u32>,
        inquiry: &mut Inquiry,
    ) -> Option<RoomId> {
        let position = self.register.find(name).or_else(|| {
            if let Some(same) = self
                .resemblance
                .find(name)
                .filter(|&alike| is_same_room(place, name, self.register.name(alike), inquiry))
            {
                self.register.alias(name, same);
                return Some(same);
            }
            let position = self.register.add(place, &clean_name(name), "", inquiry)?;
            self.resemblance.add(name, position);
            self.types.get_mut().clear();
            self.unsized_rooms.extend(seats.is_none().then_some(position));
            self.rooms.push(Room { seats: seats.unwrap_or(0), building, ..Room::default() });
            Some(position)
        });
        position.map(RoomId::new)
    }

    pub(in crate::tables) fn largest(&self) -> u32 {
        self.rooms
            .iter()
            .map(|room| room.seats)
            .max()
            .filter(|_| self.unsized_rooms.is_empty())
            .unwrap_or(u32::MAX)
    }

    /// The names of those that state no capacity.
    pub(in crate::tables) fn without_seats(&self) -> impl ExactSizeIterator<Item = &str> {
        self.unsized_rooms.iter().map(|&position| self.register.name(position))
    }

    /// A room without a capacity gets `ample` seats.
    pub(in crate::tables) fn finish(&self, ample: u32) -> Vec<Room> {
        let mut rooms = self.rooms.clone();
        self.unsized_rooms.iter().for_each(|&position| rooms[position].seats = ample);
        rooms.iter_mut().zip(self.register.final_names()).for_each(|(room, name)| room.name = name);
        rooms
    }
}

pub(in crate::tables) fn is_same_room(place: Place, name: &str, known: &str, inquiry: &mut Inquiry) -> bool {
    let text = format_args!("Is {} the room {}?", Quoted(name), Quoted(known));
    let offers = [(true, "yes", "Yes, the same room"), (false, "no", "No, another room")];
    inquiry.choose(place, ("room", name), text, &offers, Guess::None) != Some(false)
}

/// Whether a row names a building for the rows under it, as "BLOCK A" does.
fn is_heading(records: &[Record], position: usize, inquiry: &mut Inquiry) -> bool {
    let (record, view) = (records[position], records[position].view);
    let Some(cell) =
        record.filled().next().filter(|_| record.is_lone() && !view.is_ours() && view.has(Field::Seats))
    else {
        return false;
    };
    let is_like_one = Words::of(cell.text).has("building harmless")
        || records[0].is_lone()
            && !cell.text.contains(char::is_lowercase)
            && !cell.text.contains(char::is_numeric);
    if !is_like_one || records.get(position + 1).is_none_or(|next| next.is_lone()) {
        return false;
    }
    let offers =
        [(true, "headings", "A heading for the rooms under it"), (false, "rooms", "A room of any size")];
    let text = format_args!("What is a row such as {}, which has nothing but a name?", Quoted(cell.text));
    inquiry.choose(cell.place, ("headings", &view.name), text, &offers, Guess::Risky(true)) == Some(true)
}
