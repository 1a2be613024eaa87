//! Which lecture is which. Version 1 names only courses, so a file says this where counting them off would
//! give others. Whoever edits the rest of a file need not keep it up: what no longer fits is passed over.

use std::collections::{HashMap, HashSet};

use kicktable_model::{CourseId, Lecture, Placement, Problem, RoomId, Slot, Term, Timetable};
use serde::{Deserialize, Serialize};

pub(super) type Row = (CourseId, Slot, Option<RoomId>);

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Ids {
    /// For each lecture, the position of its course, its id and its part.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    lectures: Vec<(u32, u32, u32)>,
    /// For each row of these two, its lecture's id.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) pins: Vec<u32>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) timetable: Vec<u32>,
}

impl Ids {
    pub(super) fn of(problem: &Problem, timetable: Option<&Timetable>) -> Self {
        let term = &*problem.term;
        let courses = term.lectures_by_course().into_iter().zip(0..);
        let counted_off =
            courses.flat_map(|(own, course)| (1..=own.len() as u32).map(move |part| (course, part)));
        let counted_off = counted_off.zip(1..).map(|((course, part), key)| (course, key, part));
        let lectures = Vec::from_iter(term.lectures.iter().map(|one| (one.course.0, one.key, one.part)));
        let keys = |problem: &Problem, timetable: &Timetable| {
            let placements = timetable.by_courses(term);
            let dealt = Timetable::dealt(
                problem,
                placements.iter().map(|one| (term[one.lecture].course, one.start(), one.room())),
            );
            Vec::from_iter(placements.iter().filter(|_| dealt != *timetable).map(|one| term[one.lecture].key))
        };
        Self {
            lectures: if lectures.iter().copied().eq(counted_off) { Vec::new() } else { lectures },
            pins: keys(&Problem::new(problem.term.clone()), &problem.pins),
            timetable: timetable.map(|timetable| keys(problem, timetable)).unwrap_or_default(),
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.lectures.is_empty() && self.pins.is_empty() && self.timetable.is_empty()
    }

    /// Gives their ids to lectures that have just been counted off.
    pub(super) fn name_lectures(&self, term: &mut Term) {
        let mut courses = Vec::from_iter(self.lectures.iter().map(|&(course, ..)| CourseId(course)));
        courses.sort();
        let keys = HashSet::<u32>::from_iter(self.lectures.iter().map(|&(_, key, _)| key));
        if keys.len() == courses.len() && courses.iter().eq(term.lectures.iter().map(|one| &one.course)) {
            let model = |course| &term.lectures[courses.partition_point(|other| other.0 < course)];
            term.lectures = self
                .lectures
                .iter()
                .map(|&(course, key, part)| Lecture { key, part, ..model(course).clone() })
                .collect();
        }
    }
}

/// The rows as the places of the lectures that have these ids.
pub(super) fn placed(problem: &Problem, rows: Vec<Row>, keys: &[u32]) -> Timetable {
    let term = &*problem.term;
    let mut lectures = HashMap::<_, _>::from_iter(term.lecture_ids().map(|id| (term[id].key, id)));
    let named = rows.iter().zip(keys).map(|(&(course, start, room), key)| {
        let lecture = lectures.remove(key).filter(|&id| term[id].course == course)?;
        Some(Placement::new(term, lecture, start, room))
    });
    let named = named.collect::<Option<Timetable>>().filter(|_| keys.len() == rows.len());
    named.unwrap_or_else(|| Timetable::dealt(problem, rows))
}
