//! Follows every reference in a term as its items are removed or reordered.

use std::collections::HashSet;
use std::mem::take;

use super::{List, Revision};
use crate::rules::Rooms;
use crate::{
    CourseId, CurriculumId, Field, Filter, Lecture, LectureId, Lectures, People, Placement, RoomId, Rule,
    Slot, TagId, TeacherId, Times, Timetable,
};

/// The new position of each item in a list, if it stays. The default changes nothing.
#[derive(Default)]
pub(super) struct Numbering(pub(super) Option<Vec<Option<u32>>>);

impl Numbering {
    pub(super) fn without(count: usize, gone: &[usize]) -> Self {
        let mut positions = vec![Some(0); count];
        gone.iter().for_each(|&old| positions[old] = None);
        positions.iter_mut().flatten().zip(0..).for_each(|(position, new)| *position = new);
        Self(Some(positions))
    }

    /// `order` has every old position, in the new order.
    pub(super) fn in_order(order: &[usize]) -> Self {
        let mut positions = vec![None; order.len()];
        order.iter().zip(0..).for_each(|(&old, new)| positions[old] = Some(new));
        Self(Some(positions))
    }

    pub(super) fn get(&self, old: u32) -> Option<u32> {
        self.0.as_ref().map_or(Some(old), |positions| *positions.get(old as usize)?)
    }

    pub(super) fn set(&mut self, old: usize, new: usize) {
        self.0.iter_mut().for_each(|positions| positions[old] = Some(new as u32));
    }

    /// The positions in a new list of this length that no old item has.
    pub(super) fn strangers(&self, length: usize) -> Vec<usize> {
        let known = HashSet::<u32>::from_iter(self.0.iter().flatten().flatten().copied());
        (0..length).filter(|&position| !known.contains(&(position as u32))).collect()
    }

    /// Updates a reference, or gives nothing if its item has gone.
    fn follow(&self, reference: &mut u32) -> Option<()> {
        self.get(*reference).map(|new| *reference = new)
    }

    fn follow_any(&self, reference: Option<&mut u32>) -> Option<()> {
        reference.map_or(Some(()), |reference| self.follow(reference))
    }

    fn arrange<T>(&self, items: &mut Vec<T>) {
        let Some(positions) = &self.0 else { return };
        let mut kept: Vec<_> = positions.iter().zip(take(items)).filter(|(new, _)| new.is_some()).collect();
        kept.sort_by_key(|(new, _)| **new);
        items.extend(kept.into_iter().map(|(_, item)| item));
    }
}

#[derive(Default)]
pub(super) struct Renumbering {
    pub(super) courses: Numbering,
    pub(super) lectures: Numbering,
    pub(super) teachers: Numbering,
    pub(super) curricula: Numbering,
    pub(super) rooms: Numbering,
    pub(super) tags: Numbering,
    pub(super) days: Numbering,
    pub(super) periods: Numbering,
}

impl Renumbering {
    pub(super) fn numbering(&mut self, list: List) -> &mut Numbering {
        match list {
            List::Courses => &mut self.courses,
            List::Teachers => &mut self.teachers,
            List::Curricula => &mut self.curricula,
            List::Rooms => &mut self.rooms,
            List::Tags => &mut self.tags,
            List::Days => &mut self.days,
        }
    }

    pub(super) fn slot(&self, Slot { day, period }: Slot) -> Option<Slot> {
        Some(Slot { day: self.days.get(day.into())? as u8, period: self.periods.get(period.into())? as u8 })
    }

    pub(super) fn times(&self, times: &mut Times) {
        if self.days.0.is_some() || self.periods.0.is_some() {
            *times = times.slots().filter_map(|slot| self.slot(slot)).collect();
        }
    }

    pub(super) fn rooms(&self, rooms: &mut Vec<RoomId>) {
        rooms.retain_mut(|RoomId(room)| self.rooms.follow(room).is_some());
    }

    pub(super) fn curricula(&self, curricula: &mut Vec<CurriculumId>) {
        curricula.retain_mut(|CurriculumId(one)| self.curricula.follow(one).is_some());
    }

    /// A lecture whose room has gone keeps its time.
    pub(super) fn placement(&self, old: Placement) -> Option<Placement> {
        let room = old.room().and_then(|room| self.rooms.get(room.0)).map(RoomId);
        Some(Placement {
            lecture: LectureId(self.lectures.get(old.lecture.0)?),
            ..old.at(self.slot(old.start())?).in_room(room)
        })
    }

    fn filter(&self, Filter { course, tag, teacher, curriculum, .. }: &mut Filter) -> Option<()> {
        self.courses.follow_any(course.as_mut().map(|CourseId(id)| id))?;
        self.tags.follow_any(tag.as_mut().map(|TagId(id)| id))?;
        self.teachers.follow_any(teacher.as_mut().map(|TeacherId(id)| id))?;
        self.curricula.follow_any(curriculum.as_mut().map(|CurriculumId(id)| id))
    }

    /// Nothing if what the field is about has gone, and its rule with it.
    fn field(&self, field: Field) -> Option<()> {
        match field {
            Field::Lectures(Lectures::Listed(listed)) if !listed.is_empty() => {
                listed.retain_mut(|LectureId(id)| self.lectures.follow(id).is_some());
                listed.first()?;
            }
            Field::Lectures(Lectures::Matching(filter)) => self.filter(filter)?,
            Field::People(People::Teacher(TeacherId(id))) => self.teachers.follow(id)?,
            Field::People(People::Curriculum(CurriculumId(id))) => self.curricula.follow(id)?,
            Field::Tag(TagId(id)) | Field::OptionalTag(Some(TagId(id))) => self.tags.follow(id)?,
            Field::Times(times) | Field::OptionalTimes(Some(times)) if !times.is_empty() => {
                self.times(times);
                times.slots().next()?;
            }
            Field::Room(RoomId(id)) => self.rooms.follow(id)?,
            Field::Rooms(Rooms::Listed(rooms)) if !rooms.is_empty() => {
                self.rooms(rooms);
                rooms.first()?;
            }
            _ => {}
        }
        Some(())
    }

    /// A timetable and its pins. A pin goes with its room.
    pub(super) fn work(
        &self,
        timetable: Option<&Timetable>,
        pins: &Timetable,
    ) -> (Option<Timetable>, Timetable) {
        let keeps_room = |pin: &&Placement| pin.room().is_none_or(|room| self.rooms.get(room.0).is_some());
        let carried =
            |old: &Timetable| old.placements().iter().filter_map(|&one| self.placement(one)).collect();
        (
            timetable.map(carried),
            pins.placements().iter().filter(keeps_room).filter_map(|&pin| self.placement(pin)).collect(),
        )
    }

    pub(super) fn rule(&self, rule: &mut Rule) -> bool {
        rule.demand.fields().into_iter().all(|(_, field)| self.field(field).is_some())
    }
}

impl Revision {
    pub(super) fn renumber(&mut self, new: &Renumbering) {
        let term = &mut self.term;
        new.courses.arrange(&mut term.courses);
        new.lectures.arrange(&mut term.lectures);
        new.teachers.arrange(&mut term.teachers);
        new.curricula.arrange(&mut term.curricula);
        new.rooms.arrange(&mut term.rooms);
        new.tags.arrange(&mut term.tags);
        new.days.arrange(&mut term.week.days);
        new.periods.arrange(&mut term.week.periods);

        new.times(&mut term.week.breaks);
        term.teachers.iter_mut().for_each(|teacher| new.times(&mut teacher.closed));
        term.rooms.iter_mut().for_each(|room| new.times(&mut room.closed));
        for course in &mut term.courses {
            new.times(&mut course.closed);
            new.rooms(&mut course.unsuitable_rooms);
        }
        for curriculum in &mut term.curricula {
            new.times(&mut curriculum.closed);
            new.curricula(&mut curriculum.parts);
            curriculum.listing.retain_mut(|CourseId(id)| new.courses.follow(id).is_some());
        }
        let follows = |lecture: &mut Lecture| {
            lecture.teachers.retain_mut(|TeacherId(id)| new.teachers.follow(id).is_some());
            lecture.tags.retain_mut(|TagId(id)| new.tags.follow(id).is_some());
            new.curricula(&mut lecture.curricula);
            new.courses.follow(&mut lecture.course.0).is_some()
        };
        term.lectures.retain_mut(follows);
        term.untaught.retain_mut(follows);
        term.rules.retain_mut(|rule| new.rule(rule));

        (self.timetable, self.pins) = new.work(self.timetable.as_ref(), &self.pins);
    }
}
