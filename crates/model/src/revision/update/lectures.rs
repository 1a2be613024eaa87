//! Settles which lectures there are, and their fields.

use std::collections::HashSet;

use super::{Item, Merge, label, same, subject};
use crate::revision::{List, Renumbering};
use crate::{CourseId, CurriculumId, Lecture, LectureId, RoomNeed, TagId, TeacherId, count, listed};

impl Merge<'_> {
    /// Gives the lectures to remove.
    pub(super) fn lectures(&mut self) -> Vec<LectureId> {
        let old = &self.old.term;
        let strangers = self.found.lectures.strangers(self.new.term.lectures.len());
        self.renew_keys(&strangers);
        let known_courses = HashSet::<u32>::from_iter(
            (0..old.courses.len() as u32).filter_map(|at| self.found.courses.get(at)),
        );
        let are_alike = Vec::from_iter(old.lectures_by_course().iter().map(|own| old.are_alike(own)));
        for (id, lecture) in old.lecture_ids().zip(&old.lectures) {
            let Some(course) = self.found.courses.get(lecture.course.0).map(CourseId) else { continue };
            let (name, mine) = (label(old, id), Lecture { course, ..self.found.lecture(lecture) });
            let mut item = self.item(List::Courses, course.index(), &old[lecture.course].name);
            // Like lectures are settled as one. An edit under either name is the user's.
            let own = format!("lecture: {}", lecture.key);
            item.whole = Some(match are_alike[lecture.course.index()] {
                true => own,
                false => std::mem::replace(&mut item.subject, own),
            });
            let Some(new) = self.found.lectures.get(id.0).map(|new| new as usize) else {
                if self.keeps_of(&item, "further lecture", || format!("There is one more lecture of {name}."))
                {
                    self.found.lectures.set(id.index(), self.new.term.lectures.len());
                    self.new.term.lectures.push(mine);
                }
                continue;
            };
            self.lecture(id, mine, (item, &name), new);
        }
        let strangers = strangers.iter().copied().map(LectureId::new);
        if self.lacks_rooms && !self.new.term.rooms.is_empty() {
            strangers.clone().for_each(|id| self.new.term.lectures[id.index()].room = RoomNeed::One);
        }
        let of_known_courses =
            Vec::from_iter(strangers.filter(|&id| known_courses.contains(&self.new.term[id].course.0)));
        let is_unwanted = |&id: &LectureId| {
            let name = label(&self.new.term, id);
            let (groups, course) =
                (self.new.term.curricula_of(id).join(", "), &self.new.term[self.new.term[id].course].name);
            self.keeps(
                format!("fewer lectures for {groups} of {}", subject(List::Courses, course)),
                false,
                || format!("There is one lecture fewer of {name}."),
            )
        };
        of_known_courses.into_iter().filter(is_unwanted).collect()
    }

    fn lecture(&mut self, id: LectureId, mine: Lecture, (item, name): (Item, &str), at: usize) {
        let (old, theirs, weeks) = (&self.old.term, self.new.term.lectures[at].clone(), self.new.term.weeks);
        let people =
            |names: Vec<&str>| if names.is_empty() { "nobody".to_owned() } else { listed(names.into_iter()) };
        if !same(&theirs.teachers, &mine.teachers) {
            let their_teachers = people(self.new.term.teachers_of(LectureId(at as u32)));
            settle!(
                self,
                item,
                "teachers",
                lectures[at].teachers = mine.teachers,
                "{name} is taught by {}, not {}.",
                people(old.teachers_of(id)),
                their_teachers
            );
        }
        if !same(&theirs.curricula, &mine.curricula) {
            let their_groups = people(self.new.term.curricula_of(LectureId(at as u32)));
            settle!(
                self,
                item,
                "curricula",
                lectures[at].curricula = mine.curricula,
                "{} is for {}, not {their_groups}.",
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
        if !self.lacks_rooms {
            settle!(self, item, "room", lectures[at].room = mine.room, "{name} {need}.");
        } else if !self.new.term.rooms.is_empty() {
            self.new.term.lectures[at].room = mine.room;
        }
        settle!(
            self,
            item,
            "length",
            lectures[at].length = mine.length,
            "{name} lasts {}, not {}.",
            count(mine.length.into(), "period"),
            theirs.length
        );
        settle!(
            self,
            item,
            "students",
            lectures[at].students = mine.students,
            "{name} has {}, not {}.",
            count(mine.students as usize, "student"),
            theirs.students
        );
    }

    /// A lecture keeps its key, and no new one takes the key of one that has gone. FET's keys are its own.
    fn renew_keys(&mut self, strangers: &[usize]) {
        if self.new.term.is_from_fet() {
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
