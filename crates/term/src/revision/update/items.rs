//! Settles what the term's lists hold, and the fields of their items.

use std::collections::{BTreeSet, HashSet};

use kicktable_model::{count, listed};

use super::{Item, Merge, label};
use crate::revision::{List, Numbering, Renumbering};
use crate::{CourseId, CurriculumId, Lecture, LectureId, TagId, TeacherId};

impl Merge<'_> {
    /// Settles what a list holds, and under which names. Gives the positions of the items to remove.
    pub(super) fn items(&mut self, list: List) -> Vec<usize> {
        let (noun, old) = (list.noun(), self.old);
        let mut names = Vec::from_iter(list.names(&self.new.term).into_iter().map(str::to_owned));
        let strangers = self.numbering(list).strangers(names.len());
        for (position, name) in list.names(&old.term).into_iter().enumerate() {
            match self.numbering(list).get(position as u32).map(|new| new as usize) {
                Some(new) if names[new] == name => {}
                _ if names.iter().any(|other| other == name) => {}
                Some(new) => {
                    let sentence = || format!("The {noun} “{name}” has that name, and not “{}”.", names[new]);
                    if self.keeps(format!("{noun}: {name}"), false, sentence) {
                        names[new] = name.to_owned();
                        *list.name_mut(&mut self.new.term, new) = name.to_owned();
                    }
                }
                None => {
                    if self
                        .keeps(format!("{noun}: {name}"), false, || format!("There is the {noun} “{name}”."))
                    {
                        let new = self.new.append(list, name.to_owned());
                        self.numbering(list).set(position, new);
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
        let old = &self.old.term;
        // The files' name for a term is often only that of a file, so it is not worth a line unless it was typed.
        if (self.decide)("name: term", false) {
            settle!(
                self,
                (false, "term"),
                "name",
                name = old.name.clone(),
                "The term is called “{}”.",
                old.name
            );
        }
        let sentence = || format!("The term has {}.", count(old.weeks.into(), "week"));
        if old.weeks != self.new.term.weeks && self.keeps("weeks: term".to_owned(), false, sentence) {
            // The files may have lectures that need their own number.
            self.new.set_weeks(old.weeks).ok();
        }
        let load = old
            .daily_load
            .map_or("no limits".to_owned(), |load| format!("{} to {} lectures", load.min, load.max));
        settle!(
            self,
            (false, "term"),
            "daily load",
            daily_load = old.daily_load,
            "A curriculum's day has {load}."
        );
        for what in &old.not_applied {
            // Only what came with the user's further files, such as bookings, outlives the term's own.
            let key = format!("not applied: {what}");
            if !self.new.term.not_applied.contains(what)
                && (self.decide)(&key, false)
                && self.keeps(key, false, || format!("Not applied: {what}."))
            {
                self.new.term.not_applied.push(what.clone());
            }
        }
    }

    /// Gives the lectures to remove.
    pub(super) fn lectures(&mut self) -> Vec<LectureId> {
        let old = &self.old.term;
        let strangers = self.found.lectures.strangers(self.new.term.lectures.len());
        self.renew_keys(&strangers);
        let known_courses = HashSet::<u32>::from_iter(
            (0..old.courses.len() as u32).filter_map(|at| self.found.courses.get(at)),
        );
        for (id, lecture) in old.lecture_ids().zip(&old.lectures) {
            let Some(course) = self.found.courses.get(lecture.course.0).map(CourseId) else { continue };
            let (name, mine) = (label(old, id), Lecture { course, ..self.found.lecture(lecture) });
            let Some(new) = self.found.lectures.get(id.0).map(|new| new as usize) else {
                let item = (self.is_restored(List::Courses, course.index()), name.as_str());
                if self.keeps_of(item, "further lecture", || format!("There is one more lecture of {name}."))
                {
                    self.found.lectures.set(id.index(), self.new.term.lectures.len());
                    self.new.term.lectures.push(mine);
                }
                continue;
            };
            self.lecture(id, mine, (false, &name), new);
        }
        let strangers = strangers.into_iter().map(|at| LectureId(at as u32));
        let of_known_courses =
            Vec::from_iter(strangers.filter(|&id| known_courses.contains(&self.new.term[id].course.0)));
        let is_unwanted = |&id: &LectureId| {
            let name = label(&self.new.term, id);
            self.keeps(format!("fewer lectures: {name}"), false, || {
                format!("There is one lecture fewer of {name}.")
            })
        };
        of_known_courses.into_iter().filter(is_unwanted).collect()
    }

    fn lecture(&mut self, id: LectureId, mine: Lecture, item @ (_, name): Item, at: usize) {
        let (old, theirs, weeks) = (&self.old.term, self.new.term.lectures[at].clone(), self.new.term.weeks);
        let people =
            |names: Vec<&str>| if names.is_empty() { "nobody".to_owned() } else { listed(names.into_iter()) };
        if !same(&theirs.teachers, &mine.teachers) {
            settle!(
                self,
                item,
                "teachers",
                lectures[at].teachers = mine.teachers,
                "{name} is taught by {}.",
                people(old.teachers_of(id))
            );
        }
        if !same(&theirs.curricula, &mine.curricula) {
            settle!(
                self,
                item,
                "curricula",
                lectures[at].curricula = mine.curricula,
                "{} is for {}.",
                old.title_of(id),
                people(old.curricula_of(id))
            );
        }
        if !same(&theirs.tags, &mine.tags) {
            settle!(
                self,
                item,
                "kind",
                lectures[at].tags = mine.tags,
                "{name} is of that kind, and no other."
            );
        }
        if theirs.weeks.numbers(weeks) != mine.weeks.numbers(weeks) {
            let words = old.weeks_of(id).unwrap_or("every week".to_owned());
            settle!(self, item, "weeks", lectures[at].weeks = mine.weeks, "{name} meets in {words}.");
        }
        let need = ["takes no room", "may do without a room", "needs a room"][mine.room as usize];
        settle!(self, item, "room", lectures[at].room = mine.room, "{name} {need}.");
        settle!(
            self,
            item,
            "length",
            lectures[at].length = mine.length,
            "{name} lasts {}.",
            count(mine.length.into(), "period")
        );
        settle!(
            self,
            item,
            "students",
            lectures[at].students = mine.students,
            "{name} has {}.",
            count(mine.students as usize, "student")
        );
    }

    /// A lecture keeps its key, and no new one takes the key of one that has gone. FET's keys are its own.
    fn renew_keys(&mut self, strangers: &[usize]) {
        if self.new.term.is_from_fet {
            return;
        }
        let (old, new) = (&self.old.term.lectures, &mut self.new.term.lectures);
        let mut taken = HashSet::<u32>::from_iter(old.iter().map(|lecture| lecture.key));
        let mut fresh = (taken.iter().max().map_or(1, |last| last.saturating_add(1))..u32::MAX).chain(1..);
        for (lecture, at) in old.iter().zip(0..) {
            self.found.lectures.get(at).into_iter().for_each(|at| new[at as usize].key = lecture.key);
        }
        for &at in strangers {
            while !taken.insert(new[at].key) {
                new[at].key = fresh.next().unwrap_or_default();
            }
        }
    }

    pub(super) fn rooms(&mut self) {
        for (room, at) in self.old.term.rooms.iter().zip(0..) {
            let Some(new) = self.found.rooms.get(at).map(|new| new as usize) else { continue };
            let item @ (_, name) = (self.is_restored(List::Rooms, new), room.name.as_str());
            let features =
                if room.features.is_empty() { "no features".to_owned() } else { room.features.join(", ") };
            settle!(
                self,
                item,
                "seats",
                rooms[new].seats = room.seats,
                "{name} has {}.",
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
            let item @ (_, name) = (self.is_restored(List::Courses, new), course.name.as_str());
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
            let item @ (_, name) = (self.is_restored(List::Curricula, new), curriculum.name.as_str());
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
            if !same(&parts, &self.new.term.curricula[new].parts) && self.keeps_of(item, "groups", sentence) {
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

impl Renumbering {
    /// With the new positions of its people and its tags.
    fn lecture(&self, lecture: &Lecture) -> Lecture {
        Lecture {
            teachers: lecture
                .teachers
                .iter()
                .filter_map(|one| self.teachers.get(one.0))
                .map(TeacherId)
                .collect(),
            curricula: lecture
                .curricula
                .iter()
                .filter_map(|one| self.curricula.get(one.0))
                .map(CurriculumId)
                .collect(),
            tags: lecture.tags.iter().filter_map(|one| self.tags.get(one.0)).map(TagId).collect(),
            ..lecture.clone()
        }
    }
}

impl Numbering {
    fn set(&mut self, old: usize, new: usize) {
        self.0.iter_mut().for_each(|positions| positions[old] = Some(new as u32));
    }

    /// The positions in a new list of this length that no old item has.
    fn strangers(&self, length: usize) -> Vec<usize> {
        let known = HashSet::<u32>::from_iter(self.0.iter().flatten().flatten().copied());
        (0..length).filter(|&position| !known.contains(&(position as u32))).collect()
    }
}

fn same<T: Ord>(one: &[T], other: &[T]) -> bool {
    BTreeSet::from_iter(one) == BTreeSet::from_iter(other)
}
