//! Says which of several like lectures has which place. Files name only the course, and a search may
//! exchange like lectures at no cost.

use std::collections::{BTreeMap, HashSet};

use crate::{CourseId, Field, LectureId, Lectures, Placement, Problem, RoomId, Slot, Term, Timetable};

/// The places that like lectures have between them, by their starts.
type Places = BTreeMap<Slot, Vec<Option<RoomId>>>;

impl Timetable {
    /// Gives each course's places to its lectures, which must be alike. Those that are too many go to one
    /// lecture as a surplus, and those of a course without lectures are dropped.
    pub fn dealt(
        problem: &Problem,
        rows: impl IntoIterator<Item = (CourseId, Slot, Option<RoomId>)>,
    ) -> Self {
        let mut places = vec![Places::new(); problem.term.courses.len()];
        for (course, start, room) in rows {
            places[course.index()].entry(start).or_default().push(room);
        }
        let courses = problem.term.lectures_by_course().into_iter().zip(places);
        courses
            .flat_map(|(lectures, places)| {
                deal(&problem.term, lectures, places, [&problem.pins, &Self::default()])
            })
            .collect()
    }

    /// The same timetable, in which like lectures have exchanged places so that as many as can be are at
    /// their pins, and then where they were `earlier`. The others come in order of time.
    pub fn matched_to(&self, problem: &Problem, earlier: &Self) -> Self {
        let matched = like_lectures(&problem.term).into_iter().flat_map(|lectures| {
            let mut places = Places::new();
            for placement in lectures.iter().flat_map(|&lecture| self.of(lecture)) {
                places.entry(placement.start()).or_default().push(placement.room());
            }
            deal(&problem.term, lectures, places, [&problem.pins, earlier])
        });
        matched.collect()
    }
}

fn deal(
    term: &Term,
    mut lectures: Vec<LectureId>,
    mut places: Places,
    [pins, earlier]: [&Timetable; 2],
) -> Vec<Placement> {
    let Some(&last) = lectures.last() else { return Vec::new() };
    let mut placements = Vec::new();
    for (wishes, heeds_room) in [(pins, true), (pins, false), (earlier, true), (earlier, false)] {
        lectures.retain(|&lecture| {
            let granted = wishes.get(lecture).and_then(|wish| {
                let rooms = places.get_mut(&wish.start())?;
                let position = rooms.iter().position(|&room| !heeds_room || room == wish.room())?;
                Some(Placement::new(term, lecture, wish.start(), rooms.remove(position)))
            });
            placements.extend(granted);
            granted.is_none()
        });
    }
    // If places are short, the lectures that had none go without.
    lectures.sort_by_key(|&lecture| pins.get(lecture).or(earlier.get(lecture)).is_none());
    let left = places.into_iter().flat_map(|(start, rooms)| rooms.into_iter().map(move |room| (start, room)));
    let takers = lectures.into_iter().chain(std::iter::repeat(last));
    placements
        .extend(left.zip(takers).map(|((start, room), lecture)| Placement::new(term, lecture, start, room)));
    placements
}

/// All the lectures, in sets of which neither the data nor a rule tells one from another.
fn like_lectures(term: &Term) -> Vec<Vec<LectureId>> {
    let (mut named, mut parts) = (HashSet::new(), HashSet::new());
    for rule in &term.rules {
        for (_, field) in rule.demand.clone().fields() {
            match field {
                Field::Lectures(Lectures::Listed(listed)) => named.extend(listed.iter().copied()),
                Field::Lectures(Lectures::Matching(filter)) => parts.extend(filter.part),
                _ => {}
            }
        }
    }
    let mut sets = BTreeMap::<_, Vec<_>>::new();
    for (id, lecture) in term.lecture_ids().zip(&term.lectures) {
        let people = (&lecture.teachers, &lecture.curricula, lecture.students);
        let manner = (&lecture.tags, lecture.length, lecture.weeks, lecture.room as u8);
        sets.entry((lecture.course, named.get(&id), parts.get(&lecture.part), people, manner))
            .or_default()
            .push(id);
    }
    sets.into_values().collect()
}
