//! Finds the lectures that a timetable's entries stand for.

use std::cell::LazyCell;
use std::collections::{HashMap, HashSet};
use std::fmt;

use kicktable_model::{
    CourseId, CurriculumId, Kinship, LectureId, Placement, Problem, RoomNeed, Slot, TeacherId, Term,
    Timetable, Weeks,
};
use kicktable_project::reading::Quoted;

use super::Entry;
use crate::support::goes_by_course;
use crate::tables::courses::weeks_named;
use crate::tables::draft::kind_of;
use crate::tables::inquiry::Place;

/// A timetable that was read for a term.
#[derive(Debug, Default)]
pub struct Carried {
    pub timetable: Timetable,
    /// The course of each lecture whose day or period the week lacks.
    pub timeless: Vec<CourseId>,
}

/// What there is to say of an entry.
pub(super) enum Remark {
    Skipped(String),
    UsedInPart(String),
    Warning(String),
}

fn share<T: PartialEq>(one: &[T], other: &[T]) -> bool {
    one.iter().any(|item| other.contains(item))
}

/// A lecture for several groups is in each one's grid, and may have a row for each.
pub(super) fn without_repeats(entries: Vec<Entry>) -> Vec<Entry> {
    let (mut kept, mut positions) = (Vec::<Entry>::new(), HashMap::<_, Vec<usize>>::new());
    for entry in entries {
        let alike = positions
            .entry((entry.courses.clone(), entry.time.clone(), entry.room, entry.key, entry.weeks))
            .or_default();
        let is_same = |other: &Entry| {
            let lacks_teachers = entry.teachers.is_empty() || other.teachers.is_empty();
            entry.time.is_some()
                && (share(&entry.teachers, &other.teachers)
                    || share(&entry.curricula, &other.curricula)
                    || entry.room.is_some() && lacks_teachers)
        };
        match alike.iter().take(100).copied().find(|&at| is_same(&kept[at])) {
            Some(at) => {
                kept[at].teachers.extend(entry.teachers);
                kept[at].curricula.extend(entry.curricula);
            }
            None => {
                alike.push(kept.len());
                kept.push(entry);
            }
        }
    }
    kept
}

/// A long lecture may have a row or a cell for each of its periods.
fn joined_up(entries: Vec<Entry>) -> Vec<Entry> {
    let (mut kept, mut open) = (Vec::<Entry>::new(), HashMap::new());
    for entry in entries {
        let Some((day, periods)) = entry.time.clone().filter(|_| entry.key.is_none()) else {
            kept.push(entry);
            continue;
        };
        let key = |period: u8| {
            (
                entry.courses.clone(),
                entry.room,
                (entry.curricula.first().copied(), entry.teachers.first().copied()),
                entry.tags.clone(),
                entry.weeks,
                day,
                period,
            )
        };
        let position = open.remove(&key(periods.start)).unwrap_or(kept.len());
        open.insert(key(periods.end), position);
        match kept.get_mut(position) {
            Some(Entry { time: Some((_, earlier)), .. }) => earlier.end = periods.end,
            _ => kept.push(entry),
        }
    }
    kept
}

/// A lecture that is among `pins` is found only at its own time.
pub(super) fn place(
    mut entries: Vec<Entry>,
    problem: &Problem,
    pins: &Timetable,
    mut tell: impl FnMut(Place, Remark),
) -> Carried {
    let timeless = entries.extract_if(.., |entry| entry.time.is_none());
    let timeless = timeless.filter_map(|entry| entry.courses.first().copied()).collect();
    let mut matcher = Matcher::new(&problem.term, pins);
    // Where neither ids nor pins tell like lectures apart, they come in order of time.
    let names_lectures =
        !pins.placements().is_empty() || entries.iter().any(|entry| matcher.keyed(entry).is_some());
    entries.sort_by_cached_key(|entry| entry.time.as_ref().map(|(day, periods)| (*day, periods.start)));
    if problem.term.lectures.iter().any(|lecture| lecture.length > 1) {
        entries = joined_up(entries);
    }
    // Those that fit best go first, so that a vague or an obsolete one does not take their lectures.
    entries.sort_by_cached_key(|entry| {
        (
            matcher.keyed(entry).is_none(),
            matcher.doubts_of(entry),
            entry.curricula.is_empty() && entry.teachers.is_empty(),
        )
    });
    entries.into_iter().for_each(|entry| matcher.take(&entry, &mut |remark| tell(entry.place, remark)));
    let timetable = matcher.into_timetable();
    let timetable =
        if names_lectures { timetable } else { timetable.matched_to(problem, &Timetable::default()) };
    Carried { timetable, timeless }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Trait {
    Group(CurriculumId),
    Teacher(TeacherId),
    Kind(&'static str),
    Length(u8),
    /// Some are labs or tutorials.
    Kinds,
    /// They are not all as long.
    Lengths,
}

fn kind_in(term: &Term, id: LectureId) -> &'static str {
    kind_of(&Vec::from_iter(term[id].tags.first().map(|&tag| term[tag].clone())))
}

struct Matcher<'a> {
    term: &'a Term,
    kinship: Kinship<'a>,
    pins: &'a Timetable,
    /// What the lectures of each course have.
    traits: HashSet<(CourseId, Trait)>,
    by_course: Vec<Vec<LectureId>>,
    /// By course, its lectures that have no place yet.
    waiting: Vec<Vec<LectureId>>,
    /// By lecture, the first of the like ones that come just before it.
    models: Vec<LectureId>,
    /// Empty if files know a lecture only by its course.
    by_key: HashMap<u32, LectureId>,
    /// The times that a course has, if it can have each only once.
    taken: Option<HashSet<(CourseId, Slot)>>,
    placements: Vec<Placement>,
}

impl<'a> Matcher<'a> {
    fn new(term: &'a Term, pins: &'a Timetable) -> Self {
        let by_course = term.lectures_by_course();
        let (mut traits, mut models) = (HashSet::new(), Vec::new());
        for id in term.lecture_ids() {
            let lecture = &term[id];
            if let Some(&model) = models.last().filter(|&&model: &&LectureId| lecture.is_like(&term[model])) {
                models.push(model);
                continue;
            }
            models.push(id);
            let (first, kind) = (&term[by_course[lecture.course.index()][0]], kind_in(term, id));
            let own = (lecture.curricula.iter().copied().map(Trait::Group))
                .chain(lecture.teachers.iter().copied().map(Trait::Teacher))
                .chain([Trait::Kind(kind), Trait::Length(lecture.length)])
                .chain((!kind.is_empty()).then_some(Trait::Kinds))
                .chain((first.length != lecture.length).then_some(Trait::Lengths));
            traits.extend(own.map(|one| (lecture.course, one)));
        }
        Self {
            term,
            kinship: Kinship::of(term),
            pins,
            traits,
            waiting: by_course.clone(),
            by_course,
            models,
            by_key: term
                .lecture_ids()
                .filter(|_| !goes_by_course(term))
                .map(|id| (term[id].key, id))
                .collect(),
            taken: goes_by_course(term).then(HashSet::new),
            placements: Vec::new(),
        }
    }

    fn into_timetable(self) -> Timetable {
        self.placements.into_iter().collect()
    }

    /// For its groups, its kind, its teachers and its length, whether no lecture of its course has them.
    fn doubts_of(&self, entry: &Entry) -> [bool; 4] {
        let lacks = |one: Trait| entry.courses.iter().all(|&course| !self.traits.contains(&(course, one)));
        let length = entry.time.as_ref().filter(|_| entry.has_end).map(|(_, periods)| periods.len() as u8);
        [
            entry.curricula.iter().any(|&group| lacks(Trait::Group(group))),
            !entry.tags.is_empty() && lacks(Trait::Kind(kind_of(&entry.tags))),
            entry.teachers.iter().any(|&teacher| lacks(Trait::Teacher(teacher))),
            length.is_some_and(|length| lacks(Trait::Length(length))),
        ]
    }

    /// Why the entry cannot be of this lecture, though no other is left that is more like it.
    fn misfit(&self, entry: &Entry, id: LectureId, left: u8) -> Option<String> {
        let (term, lecture, kind) = (self.term, &self.term[id], kind_of(&entry.tags));
        let (name, has) =
            (Quoted(&term[lecture.course].name), |one| self.traits.contains(&(lecture.course, one)));
        let says_kind = !entry.tags.is_empty() || entry.says_kind && has(Trait::Kind(""));
        let is_for_others = || {
            let present = self.kinship.sharing_with_any(&lecture.curricula);
            !present.is_empty() && !entry.curricula.iter().any(|group| present.contains(group))
        };
        if entry.length.is_some() {
            None
        } else if let Some(&group) = entry.curricula.first().filter(|_| is_for_others()) {
            let group = Quoted(&term[group].name);
            Some(match has(Trait::Group(entry.curricula[0])) {
                true => format!("{name} has no further lecture for {group}"),
                false => format!("the data does not have {group} attend {name}"),
            })
        } else if says_kind && has(Trait::Kinds) && kind != kind_in(term, id) {
            Some(format!("{name} has no further {}", if kind.is_empty() { "lecture" } else { kind }))
        } else if entry.has_end
            && lecture.length > left
            && has(Trait::Lengths)
            && Some(lecture.key) != entry.key
        {
            Some(format!("{name} has no further lecture of that length"))
        } else {
            None
        }
    }

    /// What the entry says of its lecture and the data does not, so that a clash could pass.
    fn unchecked(&self, entry: &Entry, id: LectureId) -> Option<String> {
        let (term, lecture) = (self.term, &self.term[id]);
        let name = Quoted(&term[lecture.course].name);
        let other = entry.teachers.iter().find(|teacher| !lecture.teachers.contains(teacher));
        let (weeks, last) = weeks_named(entry.weeks).unwrap_or((Weeks::ALL, 0));
        let what = if let Some(&teacher) =
            other.filter(|_| entry.are_people_certain || !share(&lecture.teachers, &entry.teachers))
        {
            format!("have {} teach {name}", Quoted(&term[teacher].name))
        } else if entry.length.is_some() {
            return None;
        } else if let Some(group) = self.absentee(entry, id) {
            format!("have {} attend {name}", Quoted(&term[group].name))
        } else if entry.says_weeks
            && (0..last.max(term.weeks))
                .any(|week| weeks.contains(week) && !lecture.weeks.contains(week % term.weeks))
        {
            format!("have {name} in these weeks")
        } else if entry.room.is_some() && lecture.room == RoomNeed::None && entry.are_people_certain {
            format!("give {name} a room")
        } else {
            return None;
        };
        Some(format!("the data does not {what}, so a clash of theirs would not be seen"))
    }

    /// The lecture that the entry names by its id.
    fn keyed(&self, entry: &Entry) -> Option<LectureId> {
        let id = self.by_key.get(&entry.key?).copied();
        id.filter(|&id| entry.courses.contains(&self.term[id].course))
    }

    /// The waiting lecture that is most like the entry, of which `left` periods are to be filled.
    fn likeliest(&self, entry: &Entry, start: Slot, left: u8) -> Option<LectureId> {
        let own = self.keyed(entry);
        let waiting = entry.courses.iter().map(|course| &self.waiting[course.index()]);
        // A course of thousands of lectures is not searched whole for each of them.
        let candidates = waiting.flat_map(|all| {
            all.iter().copied().take(1000).chain(own.filter(|id| all.binary_search(id).is_ok()))
        });
        let mut last_model = None;
        let is_worth_a_look = |&id: &LectureId| match self.pins.get(id) {
            Some(pin) => pin.start() == start,
            None => last_model.replace(self.models[id.index()]) != last_model || Some(id) == own,
        };
        let candidates = Vec::from_iter(candidates.filter(is_worth_a_look));
        if let [only] = candidates[..] {
            return Some(only);
        }
        let kin = self.kinship.sharing_with_any(&entry.curricula);
        let weeks = weeks_named(entry.weeks).map_or(Weeks::ALL, |(weeks, _)| weeks).numbers(self.term.weeks);
        let wanted = kind_of(&entry.tags);
        let likeness = |&id: &LectureId| {
            let lecture = &self.term[id];
            let kind = kind_in(self.term, id);
            let is_like = [
                lecture.curricula.iter().any(|one| kin.contains(one)),
                share(&lecture.curricula, &entry.curricula),
                entry.tags.is_empty() && !entry.says_kind || entry.length.is_some() || kind == wanted,
                share(&lecture.teachers, &entry.teachers),
                entry.tags.is_empty() || kind == wanted,
                entry.length.or(entry.has_end.then_some(left)).is_none_or(|length| length == lecture.length),
                Some(id) == own,
                self.pins.at(id, start).is_some(),
                lecture.length == left,
                lecture.weeks.numbers(self.term.weeks) == weeks,
                lecture.room != if entry.room.is_some() { RoomNeed::None } else { RoomNeed::One },
                lecture.length < left,
                kind == wanted,
            ];
            (is_like, std::cmp::Reverse(id))
        };
        candidates.into_iter().max_by_key(likeness)
    }

    /// Where a lecture too many is a violation, the one that takes it.
    fn surplus_of(&self, entry: &Entry) -> Option<LectureId> {
        self.by_course[entry.courses[0].index()].last().copied().filter(|_| self.taken.is_some())
    }

    /// The first of the entry's groups that has no students at the lecture.
    fn absentee(&self, entry: &Entry, lecture: LectureId) -> Option<CurriculumId> {
        let meant = if entry.are_people_certain { entry.curricula.len() } else { 1 };
        let present = LazyCell::new(|| self.kinship.sharing_with_any(&self.term[lecture].curricula));
        entry.curricula.iter().copied().take(meant).find(|group| !present.contains(group))
    }

    fn take(&mut self, entry: &Entry, tell: &mut dyn FnMut(Remark)) {
        let (term, Some((day, periods))) = (self.term, entry.time.clone()) else { return };
        let (mut start, name) = (Slot { day, period: periods.start }, Quoted(&term[entry.courses[0]].name));
        while start.period < periods.end {
            let (left, when) =
                (periods.end - start.period, fmt::from_fn(move |f| f.write_str(&term.week.slot_name(start))));
            let found = self.likeliest(entry, start, left).or_else(|| self.surplus_of(entry));
            let misfit = found.and_then(|id| {
                let is_repeated =
                    self.taken.as_ref().is_some_and(|taken| taken.contains(&(term[id].course, start)));
                if is_repeated {
                    Some(format!("{name} is repeated on {when}"))
                } else {
                    self.misfit(entry, id, left)
                }
            });
            let Some(id) = found.filter(|_| misfit.is_none()) else {
                let beside = if self.pins.placements().is_empty() { "" } else { " that is not pinned" };
                let why =
                    misfit.unwrap_or_else(|| format!("{name} has no further lecture{beside} for {when}"));
                return tell(if start.period == periods.start {
                    Remark::Skipped(why)
                } else {
                    Remark::UsedInPart(why)
                });
            };
            let lecture = &term[id];
            if let Some(unchecked) = self.unchecked(entry, id) {
                tell(Remark::UsedInPart(unchecked));
            } else if entry.has_end && lecture.length > left {
                tell(Remark::Warning(format!(
                    "this lecture of {name} lasts longer in the data, and is taken to start on {when}"
                )));
            }
            self.taken.iter_mut().for_each(|taken| _ = taken.insert((lecture.course, start)));
            self.waiting[lecture.course.index()].retain(|&other| other != id);
            self.placements.push(Placement::new(
                term,
                id,
                start,
                entry.room.filter(|_| lecture.room != RoomNeed::None),
            ));
            start.period += lecture.length;
        }
    }
}
