//! Finds the things of a term again in another version of it.

use std::collections::{BTreeMap, BTreeSet, HashSet, VecDeque};

use super::{List, Numbering, Renumbering};
use crate::{CourseId, Kinship, Lecture, LectureId, Rule, Term, TimeMap, Timetable};

/// A course of thousands of lectures is not searched whole for each of them.
const MOST_COMPARED: usize = 200;

/// Whether `new` looks like a later version of `old`: it has half of that one's courses. A small
/// department may well share a few titles with a large faculty.
pub fn is_version_of(new: &Term, old: &Term) -> bool {
    let names = HashSet::<&str>::from_iter(List::Courses.names(old));
    let shared = new.courses.iter().filter(|course| names.contains(course.name.as_str())).count();
    shared > 0 && 2 * shared >= old.courses.len()
}

/// A rule of `old` as `new` would have it, unless what it is about has gone.
pub fn carried_rule(rule: &Rule, old: &Term, new: &Term) -> Option<Rule> {
    let mut rule = rule.clone();
    Renumbering::between(old, new, [&Timetable::default(); 2]).rule(&mut rule).then_some(rule)
}

/// The items of an old list and of a new one, as far as they have been found to be the same.
struct Pairs {
    by_old: Vec<Option<u32>>,
    is_taken: Vec<bool>,
}

impl Pairs {
    fn new(old: usize, new: usize) -> Self {
        Self { by_old: vec![None; old], is_taken: vec![false; new] }
    }

    /// Of the items that are left, the old and the new ones that have each key.
    fn groups<K: Ord>(
        &self,
        old: impl Fn(usize) -> Option<K>,
        new: impl Fn(usize) -> Option<K>,
    ) -> Vec<[VecDeque<usize>; 2]> {
        let mut groups = BTreeMap::<K, [VecDeque<usize>; 2]>::new();
        let old = (0..self.by_old.len()).filter(|&at| self.by_old[at].is_none()).map(|at| (0, at, old(at)));
        let new = (0..self.is_taken.len()).filter(|&at| !self.is_taken[at]).map(|at| (1, at, new(at)));
        for (side, at, key) in old.chain(new) {
            key.into_iter().for_each(|key| groups.entry(key).or_default()[side].push_back(at));
        }
        groups.into_values().collect()
    }

    fn pair(&mut self, old: usize, new: usize) {
        (self.by_old[old], self.is_taken[new]) = (Some(new as u32), true);
    }

    /// Pairs an old item and a new one if no other that is left has their key.
    fn by<K: Ord>(mut self, old: impl Fn(usize) -> Option<K>, new: impl Fn(usize) -> Option<K>) -> Self {
        for [old, new] in self.groups(old, new) {
            if old.len() == 1 && new.len() == 1 {
                self.pair(old[0], new[0]);
            }
        }
        self
    }

    /// Pairs the old and the new items that share a key, as far as they go.
    fn in_order<K: Ord>(&mut self, old: impl Fn(usize) -> Option<K>, new: impl Fn(usize) -> Option<K>) {
        for [old, new] in self.groups(old, new) {
            old.into_iter().zip(new).for_each(|(old, new)| self.pair(old, new));
        }
    }

    fn by_names(self, old: &[&str], new: &[&str]) -> Self {
        self.by(|at| Some(old[at]), |at| Some(new[at]))
            .by(|at| Some(old[at].to_lowercase()), |at| Some(new[at].to_lowercase()))
    }

    fn named(list: List, old: &Term, new: &Term) -> Self {
        let [old, new] = [old, new].map(|term| list.names(term));
        Self::new(old.len(), new.len()).by_names(&old, &new)
    }

    fn of(found: &[Option<usize>], new: usize) -> Self {
        let mut pairs = Self::new(found.len(), new);
        found.iter().enumerate().for_each(|(old, new)| new.iter().for_each(|&new| pairs.pair(old, new)));
        pairs
    }

    fn numbering(self) -> Numbering {
        Numbering(Some(self.by_old))
    }
}

/// What tells a lecture from the others of its course, in the positions of the new term. What
/// the new term lacks is left out.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Traits {
    /// With all the groups within them.
    curricula: Vec<u32>,
    tags: Vec<u32>,
    length: u8,
    weeks: Vec<u8>,
    teachers: Vec<u32>,
}

impl Renumbering {
    /// Names decide first. What has lost its name is known by what it holds, if nothing else holds the same.
    pub(super) fn between(old: &Term, new: &Term, pins: [&Timetable; 2]) -> Self {
        let by_lectures = |list: List, members: fn(&Lecture) -> Vec<u32>| {
            let [was, now] = [old, new].map(|term| {
                let mut courses = vec![BTreeSet::new(); list.names(term).len()];
                for lecture in &term.lectures {
                    for member in members(lecture) {
                        courses[member as usize].insert(&term[lecture.course].name);
                    }
                }
                courses
            });
            let key =
                |courses: &[BTreeSet<_>], at: usize| Some(courses[at].clone()).filter(|own| !own.is_empty());
            Pairs::named(list, old, new).by(|at| key(&was, at), |at| key(&now, at)).numbering()
        };
        let room = |term: &Term, at: usize| {
            let room = &term.rooms[at];
            Some((room.seats, room.building.clone(), room.features.clone()))
        };
        let mut found = Self {
            teachers: by_lectures(List::Teachers, |lecture| {
                lecture.teachers.iter().map(|one| one.0).collect()
            }),
            curricula: by_lectures(List::Curricula, |lecture| {
                lecture.curricula.iter().map(|one| one.0).collect()
            }),
            tags: by_lectures(List::Tags, |lecture| lecture.tags.iter().map(|one| one.0).collect()),
            rooms: Pairs::named(List::Rooms, old, new)
                .by(|at| room(old, at), |at| room(new, at))
                .by(|at| Some((old.rooms.len(), at)), |at| Some((new.rooms.len(), at)))
                .numbering(),
            ..Self::of_week(old, new)
        };
        let weeks = old.weeks.min(new.weeks);
        let [was, now] = [(old, &found), (new, &Self::default())].map(|(term, numbers)| {
            let kinship = Kinship::of(term);
            Vec::from_iter(term.lectures.iter().map(|lecture| numbers.traits(lecture, &kinship, weeks)))
        });
        found.courses = courses([(old, &was), (new, &now)]);
        found.lectures = lectures([(old, &was), (new, &now)], &found, pins);
        found
    }

    /// A day or a period that is not found takes the place of a like one, if the week has kept its shape.
    fn of_week(old: &Term, new: &Term) -> Self {
        let (was, now) = (&old.week, &new.week);
        let times = TimeMap::between(was, now);
        let weekdays = crate::Week::numbered(7, 0).days;
        let place = |days: &[String], at: usize| Some((days.len(), at));
        // Friday is no other name for Saturday.
        let of_stranger =
            |days: &[String], at: usize| place(days, at).filter(|_| !weekdays.contains(&days[at]));
        let days = Pairs::of(&times.days, now.days.len())
            .by(|at| of_stranger(&was.days, at), |at| place(&now.days, at))
            .by(|at| place(&was.days, at), |at| of_stranger(&now.days, at));
        let periods = Pairs::of(&times.periods, now.periods.len())
            .by(|at| Some((was.periods.len(), at)), |at| Some((now.periods.len(), at)));
        Self { days: days.numbering(), periods: periods.numbering(), ..Self::default() }
    }

    fn traits(&self, lecture: &Lecture, kinship: &Kinship, weeks: u8) -> Traits {
        let all = |numbers: &Numbering, members: Vec<u32>| {
            crate::roster::distinct(members.into_iter().filter_map(|one| numbers.get(one)))
        };
        Traits {
            curricula: all(
                &self.curricula,
                lecture.curricula.iter().flat_map(|&one| kinship.within(one)).map(|one| one.0).collect(),
            ),
            tags: all(&self.tags, lecture.tags.iter().map(|one| one.0).collect()),
            length: lecture.length,
            weeks: lecture.weeks.numbers(weeks),
            teachers: all(&self.teachers, lecture.teachers.iter().map(|one| one.0).collect()),
        }
    }
}

/// The old term and the new, each with the traits of its lectures.
type Sides<'a> = [(&'a Term, &'a [Traits]); 2];

fn courses(sides: Sides) -> Numbering {
    let [was, now] = sides.map(|(term, traits)| {
        let mut by_course = vec![BTreeSet::new(); term.courses.len()];
        for (lecture, own) in term.lectures.iter().zip(traits) {
            by_course[lecture.course.index()].insert(own);
        }
        by_course
    });
    let [old, new] = sides.map(|(term, _)| List::Courses.names(term));
    let known = HashSet::<&str>::from_iter(old.iter().copied());
    let people =
        |traits: &BTreeSet<&Traits>| BTreeSet::from_iter(traits.iter().flat_map(|one| one.curricula.clone()));
    // Of a course with a new title and more or fewer groups: its teaching, and the first group.
    let likeness = |traits: &BTreeSet<&Traits>| {
        let teaching = BTreeSet::from_iter(
            traits.iter().map(|one| (one.teachers.clone(), one.tags.clone(), one.length)),
        );
        Some((teaching, people(traits).pop_first()?))
    };
    // A title may pass to another course, while the course that had it goes on under a new one.
    Pairs::new(old.len(), new.len())
        .by(|at| Some((old[at], &was[at])), |at| Some((new[at], &now[at])))
        .by(|at| Some((old[at], people(&was[at]))), |at| Some((new[at], people(&now[at]))))
        .by(
            |at| Some(&was[at]),
            |at| Some(&now[at]).filter(|own| !own.is_empty() && !known.contains(new[at])),
        )
        .by_names(&old, &new)
        .by(|at| likeness(&was[at]), |at| likeness(&now[at]))
        .numbering()
}

/// No lecture is taken for one of other students, unless that is true of its whole course.
fn lectures(
    [(old, was), (new, now)]: Sides,
    found: &Renumbering,
    [pins, new_pins]: [&Timetable; 2],
) -> Numbering {
    let mut pairs = Pairs::new(was.len(), now.len());
    let old_course = |at: usize| found.courses.get(old.lectures[at].course.0).map(CourseId);
    let new_course = |at: usize| new.lectures[at].course;
    if old.is_from_fet() && new.is_from_fet() {
        pairs = pairs.by(
            |at| Some((old_course(at)?, old.lectures[at].key)),
            |at| Some((new_course(at), new.lectures[at].key)),
        );
    }
    // Of like lectures, those with one pin are one, and the others keep out of the way of the files' pins.
    let pin = |pins: &Timetable, at: usize| pins.get(LectureId(at as u32)).map(|pin| pin.start());
    pairs.in_order(
        |at| Some((old_course(at)?, &was[at], found.slot(pin(pins, at)?)?)),
        |at| Some((new_course(at), &now[at], pin(new_pins, at)?)),
    );
    pairs.in_order(
        |at| Some((old_course(at)?, &was[at])).filter(|_| pin(pins, at).is_none()),
        |at| pin(new_pins, at).map(|_| (new_course(at), &now[at])),
    );
    let [has_one_class_before, has_one_class_now] = [(old, was), (new, now)].map(|(term, traits)| {
        let mut classes = vec![BTreeSet::new(); term.courses.len()];
        for (lecture, own) in term.lectures.iter().zip(traits) {
            classes[lecture.course.index()].insert(&own.curricula);
        }
        Vec::from_iter(term.lectures.iter().map(|lecture| classes[lecture.course.index()].len() == 1))
    });
    // Each pass heeds fewer traits. The last but one needs only a group in common, and the last none.
    for pass in 0..7 {
        let key = |course: CourseId, traits: &Traits, has_one_class: bool| {
            let mut key = traits.clone();
            match pass {
                0 => {}
                1 => key.teachers.clear(),
                2 => (key.teachers, key.weeks) = Default::default(),
                3 => (key.teachers, key.weeks, key.length) = Default::default(),
                4 => (key.weeks, key.tags) = Default::default(),
                _ => (key.teachers, key.weeks, key.curricula) = Default::default(),
            }
            (pass < 6 || has_one_class).then_some((course, key))
        };
        let groups = pairs.groups(
            |at| key(old_course(at)?, &was[at], has_one_class_before[at]),
            |at| key(new_course(at), &now[at], has_one_class_now[at]),
        );
        for [mut olds, mut news] in groups {
            if pass != 5 && olds.len() > news.len() {
                // Of too many, those without a pin go.
                olds.make_contiguous().sort_by_key(|&at| pins.get(LectureId(at as u32)).is_none());
                olds.truncate(news.len());
                olds.make_contiguous().sort();
            }
            for at in olds {
                let is_kin = |other: &usize| {
                    pass != 5 || now[*other].curricula.iter().any(|one| was[at].curricula.contains(one))
                };
                if let Some(other) =
                    news.iter().take(MOST_COMPARED).position(is_kin).and_then(|place| news.remove(place))
                {
                    pairs.pair(at, other);
                }
            }
        }
    }
    pairs.numbering()
}
