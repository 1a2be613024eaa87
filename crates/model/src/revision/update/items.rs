//! Settles what the term's lists hold, and the fields of their items.

use super::{Item, Merge, same, subject};
use crate::{List, count, listed};

impl Merge<'_> {
    /// Settles what a list holds, and under which names. Gives the positions of the items to remove.
    pub(super) fn items(&mut self, list: List) -> Vec<usize> {
        let (noun, old) = (list.noun(), self.old);
        let mut names = Vec::from_iter(list.names(&self.new.term).into_iter().map(str::to_owned));
        let strangers = self.found.numbering(list).strangers(names.len());
        for (position, name) in list.names(&old.term).into_iter().enumerate() {
            match self.found.numbering(list).get(position as u32).map(|new| new as usize) {
                Some(new) if names[new] == name => {}
                _ if names.iter().any(|other| other == name) => {}
                Some(new) => {
                    let sentence = || format!("The {noun} “{name}” has that name, and not “{}”.", names[new]);
                    if self.keeps(format!("name of {}", subject(list, name)), false, sentence) {
                        names[new] = name.to_owned();
                        *list.name_mut(&mut self.new.term, new) = name.to_owned();
                    }
                }
                None => {
                    let is_usual = list == List::Rooms && self.lacks_rooms;
                    if self.keeps(format!("name of {}", subject(list, name)), is_usual, || {
                        format!("There is the {noun} “{name}”.")
                    }) {
                        let new = self.new.append(list, name.to_owned());
                        self.found.numbering(list).set(position, new);
                        self.restored.insert((list, new));
                    }
                }
            }
        }
        let is_unwanted = |&position: &usize| {
            let name = &names[position];
            self.keeps(format!("no {noun}: {name}"), false, || format!("There is no {noun} “{name}”."))
        };
        strangers.into_iter().filter(is_unwanted).collect()
    }

    /// Gives the positions of the periods to remove.
    pub(super) fn periods(&mut self) -> Vec<usize> {
        let week = &self.old.term.week;
        let strangers = self.found.periods.strangers(self.new.term.week.periods.len());
        for (position, period) in week.periods.iter().enumerate() {
            let (span, new) = (week.period_span(position as u8), self.found.periods.get(position as u32));
            let is_same = new.is_some_and(|new| self.new.term.week.periods[new as usize] == *period);
            let sentence = || {
                format!(
                    "Period {} is {span}{}.",
                    position + 1,
                    if period.follows_break { ", after a break" } else { "" }
                )
            };
            if is_same || !self.keeps(format!("period: {}", position + 1), false, sentence) {
                continue;
            }
            let new = new.map_or_else(
                || {
                    self.new.add_period();
                    self.new.term.week.periods.len() - 1
                },
                |new| new as usize,
            );
            self.found.periods.set(position, new);
            self.new.term.week.periods[new] = period.clone();
        }
        let is_unwanted = |&position: &usize| {
            let span = self.new.term.week.period_span(position as u8);
            self.keeps(format!("no period: {span}"), false, || format!("There is no period {span}."))
        };
        strangers.into_iter().filter(is_unwanted).collect()
    }

    pub(super) fn general(&mut self) {
        let (old, term) = (&self.old.term, Item { subject: "term".to_owned(), ..Item::default() });
        // The files' name for a term is often only that of a file, so it is not worth a line unless it was typed.
        if (self.decide)("name of term", false) {
            settle!(self, term, "name", name = old.name.clone(), "The term is called “{}”.", old.name);
        }
        let sentence = || format!("The term has {}.", count(old.weeks.into(), "week"));
        if old.weeks != self.new.term.weeks && self.keeps("weeks: term".to_owned(), false, sentence) {
            // The files may have lectures that need their own number.
            self.new.set_weeks(old.weeks).ok();
        }
        let load = old
            .daily_load
            .map_or("no limits".to_owned(), |load| format!("{} to {} lectures", load.min, load.max));
        settle!(self, term, "daily load", daily_load = old.daily_load, "A curriculum's day has {load}.");
        for what in &old.not_applied {
            // Only what came with the user's further files, such as placements, outlives the term's own.
            let key = format!("not applied: {what}");
            if !self.new.term.not_applied.contains(what)
                && (self.decide)(&key, false)
                && self.keeps(key, false, || format!("Not applied: {what}."))
            {
                self.new.term.not_applied.push(what.clone());
            }
        }
    }

    pub(super) fn rooms(&mut self) {
        for (room, at) in self.old.term.rooms.iter().zip(0..) {
            let Some(new) = self.found.rooms.get(at).map(|new| new as usize) else { continue };
            let (item, name) = (self.item(List::Rooms, new, &room.name), &room.name);
            let seats = self.new.term.rooms[new].seats;
            let features =
                if room.features.is_empty() { "no features".to_owned() } else { room.features.join(", ") };
            settle!(
                self,
                item,
                "seats",
                rooms[new].seats = room.seats,
                "{name} has {}, not {seats}.",
                count(room.seats as usize, "seat")
            );
            settle!(
                self,
                item,
                "features",
                rooms[new].features = room.features.clone(),
                "{name} has {features}."
            );
            let building = room.building.as_deref().filter(|building| !building.is_empty());
            if building.unwrap_or_default()
                != self.new.term.rooms[new].building.as_deref().unwrap_or_default()
            {
                settle!(
                    self,
                    item,
                    "building",
                    rooms[new].building = room.building.clone(),
                    "{name} is in {}.",
                    building.unwrap_or("no building")
                );
            }
        }
    }

    pub(super) fn courses(&mut self) {
        for (course, at) in self.old.term.courses.iter().zip(0..) {
            let Some(new) = self.found.courses.get(at).map(|new| new as usize) else { continue };
            let (item, name) = (self.item(List::Courses, new, &course.name), &course.name);
            let mut rooms = course.unsuitable_rooms.clone();
            self.found.rooms(&mut rooms);
            let (days, doubles) = (course.min_days, if course.double_lectures { "has" } else { "has no" });
            settle!(
                self,
                item,
                "minimum days",
                courses[new].min_days = days,
                "{name} asks for {}.",
                count(days as usize, "day")
            );
            settle!(
                self,
                item,
                "double lectures",
                courses[new].double_lectures = course.double_lectures,
                "{name} {doubles} double lectures."
            );
            if !same(&rooms, &self.new.term.courses[new].unsuitable_rooms) {
                settle!(
                    self,
                    item,
                    "unsuitable rooms",
                    courses[new].unsuitable_rooms = rooms,
                    "{name} has {}.",
                    count(rooms.len(), "unsuitable room")
                );
            }
        }
    }

    /// Gives the names of each whole and each part that it is to gain, since that sorts the list anew.
    pub(super) fn curricula(&mut self) -> Vec<(String, String)> {
        let (old, mut gained) = (&self.old.term, Vec::new());
        for (curriculum, at) in old.curricula.iter().zip(0..) {
            let Some(new) = self.found.curricula.get(at).map(|new| new as usize) else { continue };
            let (item, name) = (self.item(List::Curricula, new, &curriculum.name), &curriculum.name);
            let (mut parts, is) =
                (curriculum.parts.clone(), if curriculum.is_elective { "is" } else { "is not" });
            settle!(
                self,
                item,
                "elective",
                curricula[new].is_elective = curriculum.is_elective,
                "{name} {is} elective."
            );
            self.found.curricula(&mut parts);
            let sentence = || match curriculum.parts[..] {
                [] => format!("{name} has no groups."),
                _ => format!(
                    "{name} holds {}.",
                    listed(curriculum.parts.iter().map(|&part| old[part].name.as_str()))
                ),
            };
            if !same(&parts, &self.new.term.curricula[new].parts) && self.keeps_of(&item, "groups", sentence)
            {
                let term = &mut self.new.term;
                term.curricula[new].parts.clear();
                gained.extend(
                    parts.into_iter().map(|part| (term.curricula[new].name.clone(), term[part].name.clone())),
                );
            }
        }
        gained
    }
}
