//! Which rooms a course asks for, by name, type or feature.

use std::collections::BTreeSet;

use kicktable_model::rules::Rooms as Among;
use kicktable_model::{Room, RoomId};
use kicktable_project::reading::Quoted;

use super::{LAB, Rooms, feature_in, is_lab, is_no_room};
use crate::tables::inquiry::{Guess, Inquiry, Place};
use crate::tables::lists::{items, split};
use crate::tables::register::Register;
use crate::tables::schema::Field;
use crate::tables::view::{Cell, Record};
use crate::tables::words::{Words, plain, yes_or_no};

const MOST_OFFERED: usize = 30;
/// Each class has a rule on its rooms, which lists no more of the labs or the others than this.
const MOST_LISTED: usize = 50;

impl Rooms {
    /// Those that a cell lists, by name or by type.
    pub(in crate::tables) fn in_cell(&mut self, cell: Cell, inquiry: &mut Inquiry) -> Vec<RoomId> {
        let find = |register: &Register, name: &str| {
            if cell.field == Field::RoomCode { register.find_code(name) } else { register.find(name) }
        };
        let mut found = Vec::new();
        for name in split(cell.text, &|name| {
            self.register.exactly(name).is_some()
                || !name.contains([',', ';', '|', '/']) && find(&self.register, name).is_some()
        }) {
            match find(&self.register, &name) {
                Some(position) => found.push(RoomId::new(position)),
                None if is_no_room(&name) => {}
                None if !self.are_listed => {
                    found.extend(self.mention(cell.place, &name, None, None, inquiry))
                }
                None => match self.of_type(&name).map(|among| self.among(&among)) {
                    Some(rooms) if !name.contains(char::is_numeric) => found.extend(rooms),
                    _ => inquiry.complain(cell.place, self.register.unknown(&name)),
                },
            }
        }
        found
    }

    fn having(&self, is_meant: impl Fn(usize, &Room) -> bool) -> Vec<RoomId> {
        (0..self.rooms.len()).filter(|&at| is_meant(at, &self.rooms[at])).map(RoomId::new).collect()
    }

    pub(in crate::tables) fn among(&self, among: &Among) -> Vec<RoomId> {
        match among {
            Among::Any => self.having(|_, _| true),
            Among::Listed(rooms) => rooms.clone(),
            Among::With(feature) => self.having(|_, room| room.features.contains(feature)),
        }
    }

    /// By their types, or else by their names.
    fn labs(&self) -> Vec<RoomId> {
        let typed = self.having(|_, room| room.features.iter().any(|feature| is_lab(feature)));
        if typed.is_empty() { self.having(|at, _| is_lab(self.register.name(at))) } else { typed }
    }

    /// By a feature if that gives just these rooms, since such a rule reads better.
    fn described(&self, rooms: Vec<RoomId>) -> Option<Among> {
        let mut features = self.rooms[rooms.first()?.index()].features.iter().cloned().map(Among::With);
        Some(features.find(|among| self.among(among) == rooms).unwrap_or(Among::Listed(rooms)))
    }

    /// The labs, or the rooms that are none. Nothing if the rooms are all of one kind.
    pub(in crate::tables) fn for_labs(&self, is_lab: bool) -> Option<Among> {
        // No type that a cell names has a line break in it.
        self.remembered(if is_lab { "\nlabs" } else { "\nothers" }, || {
            let labs = Some(self.labs()).filter(|labs| !labs.is_empty() && labs.len() < self.rooms.len())?;
            self.described(self.having(|at, _| labs.binary_search(&RoomId::new(at)).is_ok() == is_lab))
        })
    }

    /// Gives the labs, and the other rooms, a feature in common where they are many and have none.
    pub(super) fn mark_labs(&mut self) {
        for (set, feature) in [(self.for_labs(true), LAB), (self.for_labs(false), "not a lab")] {
            if let Some(Among::Listed(rooms)) = set
                && rooms.len() > MOST_LISTED
            {
                for room in rooms {
                    let features = &mut self.rooms[room.index()].features;
                    features.extend((!features.iter().any(|own| own == feature)).then(|| feature.to_owned()));
                }
            }
        }
        self.types.get_mut().clear();
    }

    fn remembered(&self, key: &str, find: impl FnOnce() -> Option<Among>) -> Option<Among> {
        if let Some(known) = self.types.borrow().get(key) {
            return known.clone();
        }
        let found = find();
        self.types.borrow_mut().insert(key.to_owned(), found.clone());
        found
    }

    fn of_type(&self, wanted: &str) -> Option<Among> {
        let (key, words) = (plain(wanted), Words::of(wanted));
        self.remembered(&key, || {
            if words.has("lab") && words.is_only("lab room") {
                return self.for_labs(true).or_else(|| (!self.labs().is_empty()).then_some(Among::Any));
            }
            let alike = self.having(|_, room| room.features.iter().any(|feature| plain(feature) == key));
            match self.described(alike) {
                // Not every lab is a wet lab.
                None if words.has("lab") => {
                    self.described(self.having(|at, _| plain(self.register.name(at)).contains(&key)))
                }
                None if words.is_only("lecture theory tutorial room class aula") => {
                    self.for_labs(false).or(Some(Among::Any))
                }
                found => found,
            }
        })
    }

    /// The rooms that meet a need. If none says that it does, the user is asked.
    pub(in crate::tables) fn meeting(
        &self,
        place: Place,
        need: &str,
        inquiry: &mut Inquiry,
    ) -> Option<Among> {
        self.of_type(need).or_else(|| {
            self.remembered(&format!("\n{need}\n"), || {
                let features = BTreeSet::from_iter(self.rooms.iter().flat_map(|room| &room.features));
                let offers = features
                    .iter()
                    .take(MOST_OFFERED)
                    .map(|&feature| (Among::With(feature.clone()), feature.as_str(), feature.as_str()));
                let labs = self.for_labs(true).filter(|_| is_lab(need)).map(|labs| (labs, "labs", "Any lab"));
                let offers =
                    Vec::from_iter([(Among::Any, "any", "Any room")].into_iter().chain(labs).chain(offers));
                let text = format_args!("No room is marked as {}. Which rooms will do?", Quoted(need));
                inquiry.choose(place, ("rooms", need), text, &offers, Guess::None)
            })
        })
    }

    /// The types and features that a row asks for, each with its place.
    pub(in crate::tables) fn needs<'a>(
        record: Record<'a>,
        inquiry: &mut Inquiry,
    ) -> Vec<(Place<'a>, String)> {
        let mut needs = Vec::new();
        for cell in record
            .cells(Field::Features)
            .into_iter()
            .filter(|cell| !is_no_room(cell.text) && yes_or_no(cell.text).is_none())
        {
            needs.extend(items(cell.text, true, &|_| false).into_iter().map(|item| (cell.place, item.name)));
        }
        for cell in record.cells(Field::HasFeature) {
            match cell.flag(inquiry) {
                true => needs.push((cell.place, feature_in(cell))),
                false => {
                    needs.extend((feature_in(cell) == LAB).then(|| (cell.place, "classroom".to_owned())))
                }
            }
        }
        needs
    }
}
