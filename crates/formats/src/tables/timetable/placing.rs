//! Finds the lectures that a timetable's entries stand for.

use std::cell::LazyCell;
use std::collections::{BTreeMap, HashMap, HashSet};

use kicktable_model::Earlier;
use kicktable_project::reading::Quoted;
use kicktable_term::{
    Booking, Brief, CourseId, CurriculumId, Data, Kinship, LectureId, RoomNeed, Schedule, Slot, TeacherId,
    Weeks,
};

use super::Entry;
use crate::tables::courses::{kind_of, weeks_named};
use crate::tables::inquiry::Inquiry;

/// In the benchmark shape too, a booking here may lack its room.
#[derive(Default)]
pub(crate) struct Placed {
    pub(crate) bookings: Schedule,
    /// The courses of the entries whose time the week lacks.
    timeless: Vec<CourseId>,
}

impl Placed {
    /// For data of the benchmark shape.
    pub(crate) fn earlier(&self) -> Earlier {
        let roomless = self.bookings.bookings().iter().filter(|booking| booking.room.is_none());
        let roomless = roomless.map(|booking| (CourseId(booking.lecture.0), booking.start)).collect();
        Earlier { intact: self.bookings.as_timetable(), roomless, timeless: self.timeless.clone() }
    }

    /// In the benchmark shape, a lecture without a room takes one that is free.
    pub(crate) fn housed(self, Brief { data, pins, .. }: &Brief) -> Schedule {
        match data.instance() {
            Some(instance) => Schedule::from(&self.earlier().rehoused(instance, &pins.as_timetable())),
            None => self.bookings,
        }
    }
}

fn share<T: PartialEq>(one: &[T], other: &[T]) -> bool {
    one.iter().any(|item| other.contains(item))
}

/// A lecture for several groups is in each one's grid, and may have a row for each.
fn without_repeats(entries: Vec<Entry>) -> Vec<Entry> {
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

pub(super) fn place(entries: Vec<Entry>, data: &Data, inquiry: &mut Inquiry) -> Placed {
    place_beside(entries, data, &Schedule::default(), inquiry)
}

/// A lecture that is among `pins` is found only at its own time.
pub(super) fn place_beside(
    entries: Vec<Entry>,
    data: &Data,
    pins: &Schedule,
    inquiry: &mut Inquiry,
) -> Placed {
    let (mut entries, timeless): (Vec<_>, Vec<_>) =
        without_repeats(entries).into_iter().partition(|entry| entry.time.is_some());
    let timeless = timeless.iter().filter_map(|entry| entry.courses.first().copied()).collect();
    let mut matcher = Matcher::new(data, pins);
    if data.is_real() {
        entries.sort_by_key(|entry| entry.time.as_ref().map(|(day, periods)| (*day, periods.start)));
        entries = joined_up(entries);
        // Those that fit best go first, so that a vague or an obsolete one does not take their lectures.
        entries.sort_by_cached_key(|entry| {
            (
                !matcher.has_key_of(entry),
                matcher.doubts_of(entry),
                entry.curricula.is_empty() && entry.teachers.is_empty(),
            )
        });
    }
    entries.iter().for_each(|entry| matcher.take(entry, inquiry));
    Placed { bookings: matcher.bookings.into_iter().collect(), timeless }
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

fn kind_in(data: &Data, id: LectureId) -> &'static str {
    kind_of(&Vec::from_iter(data[id].tags.first().map(|&tag| data[tag].clone())))
}

struct Matcher<'a> {
    data: &'a Data,
    kinship: Kinship<'a>,
    pins: &'a Schedule,
    /// What the lectures of each course have.
    traits: HashSet<(CourseId, Trait)>,
    /// By course, its lectures that have no place yet.
    waiting: BTreeMap<CourseId, Vec<LectureId>>,
    by_key: HashMap<u32, LectureId>,
    taken: HashSet<(LectureId, Slot)>,
    bookings: Vec<Booking>,
}

impl<'a> Matcher<'a> {
    fn new(data: &'a Data, pins: &'a Schedule) -> Self {
        let (mut waiting, taken, bookings): (BTreeMap<_, Vec<_>>, _, _) = Default::default();
        data.lecture_ids().for_each(|id| waiting.entry(data[id].course).or_default().push(id));
        let by_key = data.lecture_ids().map(|id| (data[id].key, id)).collect();
        let mut traits = HashSet::new();
        for id in data.lecture_ids() {
            let (lecture, kind) = (&data[id], kind_in(data, id));
            let own = (lecture.curricula.iter().copied().map(Trait::Group))
                .chain(lecture.teachers.iter().copied().map(Trait::Teacher))
                .chain([Trait::Kind(kind), Trait::Length(lecture.length)])
                .chain((!kind.is_empty()).then_some(Trait::Kinds))
                .chain(
                    (data[waiting[&lecture.course][0]].length != lecture.length).then_some(Trait::Lengths),
                );
            traits.extend(own.map(|one| (lecture.course, one)));
        }
        Self { data, kinship: Kinship::of(data), pins, traits, waiting, by_key, taken, bookings }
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
        let (data, lecture, kind) = (self.data, &self.data[id], kind_of(&entry.tags));
        let (name, has) =
            (Quoted(&data[lecture.course].name), |one| self.traits.contains(&(lecture.course, one)));
        let says_kind = !entry.tags.is_empty() || entry.says_kind && has(Trait::Kind(""));
        let is_for_others = || {
            let present = self.kinship.sharing_with_any(&lecture.curricula);
            !present.is_empty() && !entry.curricula.iter().any(|group| present.contains(group))
        };
        if entry.length.is_some() {
            None
        } else if let Some(&group) = entry.curricula.first().filter(|_| is_for_others()) {
            let group = Quoted(&data[group].name);
            Some(match has(Trait::Group(entry.curricula[0])) {
                true => format!("{name} has no further lecture for {group}"),
                false => format!("the data does not have {group} attend {name}"),
            })
        } else if says_kind && has(Trait::Kinds) && kind != kind_in(data, id) {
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
    fn surplus(&self, entry: &Entry, id: LectureId) -> Option<String> {
        let (data, lecture) = (self.data, &self.data[id]);
        let name = Quoted(&data[lecture.course].name);
        let stranger = entry.teachers.iter().find(|teacher| !lecture.teachers.contains(teacher));
        let (weeks, last) = weeks_named(entry.weeks).unwrap_or((Weeks::ALL, 0));
        let what = if let Some(&teacher) =
            stranger.filter(|_| entry.are_people_certain || !share(&lecture.teachers, &entry.teachers))
        {
            format!("have {} teach {name}", Quoted(&data[teacher].name))
        } else if entry.length.is_some() {
            return None;
        } else if let Some(group) = self.absentee(entry, id) {
            format!("have {} attend {name}", Quoted(&data[group].name))
        } else if entry.says_weeks
            && (0..last.max(data.weeks))
                .any(|week| weeks.contains(week) && !lecture.weeks.contains(week % data.weeks))
        {
            format!("have {name} in these weeks")
        } else if entry.room.is_some() && lecture.room == RoomNeed::None && entry.are_people_certain {
            format!("give {name} a room")
        } else {
            return None;
        };
        Some(format!("the data does not {what}, so a clash of theirs would not be seen"))
    }

    fn has_key_of(&self, entry: &Entry) -> bool {
        entry
            .key
            .and_then(|key| self.by_key.get(&key))
            .is_some_and(|&id| entry.courses.contains(&self.data[id].course))
    }

    /// The waiting lecture that is most like the entry, of which `left` periods are to be filled.
    fn likeliest(&self, entry: &Entry, start: Slot, left: u8) -> Option<LectureId> {
        let kin = self.kinship.sharing_with_any(&entry.curricula);
        let weeks = weeks_named(entry.weeks).map_or(Weeks::ALL, |(weeks, _)| weeks).numbers(self.data.weeks);
        let wanted = kind_of(&entry.tags);
        let likeness = |&id: &LectureId| {
            let lecture = &self.data[id];
            let kind = kind_in(self.data, id);
            let is_like = [
                lecture.curricula.iter().any(|one| kin.contains(one)),
                share(&lecture.curricula, &entry.curricula),
                entry.tags.is_empty() && !entry.says_kind || entry.length.is_some() || kind == wanted,
                share(&lecture.teachers, &entry.teachers),
                entry.tags.is_empty() || kind == wanted,
                entry.length.or(entry.has_end.then_some(left)).is_none_or(|length| length == lecture.length),
                Some(lecture.key) == entry.key,
                self.pins.at(id, start).is_some(),
                lecture.length == left,
                lecture.weeks.numbers(self.data.weeks) == weeks,
                lecture.room != if entry.room.is_some() { RoomNeed::None } else { RoomNeed::One },
                lecture.length < left,
                kind == wanted,
            ];
            (is_like, std::cmp::Reverse(id))
        };
        // A course of thousands of lectures is not searched whole for each of them.
        let own = entry.key.and_then(|key| self.by_key.get(&key));
        let waiting = entry.courses.iter().filter_map(|course| self.waiting.get(course));
        let candidates = waiting
            .flat_map(|all| all.iter().take(1000).chain(own.filter(|id| all.binary_search(id).is_ok())));
        let is_free =
            |&id: &LectureId| !self.data.is_real() || self.pins.get(id).is_none_or(|pin| pin.start == start);
        candidates.copied().filter(is_free).max_by_key(likeness)
    }

    /// The first of the entry's groups that has no students at the lecture.
    fn absentee(&self, entry: &Entry, lecture: LectureId) -> Option<CurriculumId> {
        let meant = if entry.are_people_certain { entry.curricula.len() } else { 1 };
        let present = LazyCell::new(|| self.kinship.sharing_with_any(&self.data[lecture].curricula));
        entry.curricula.iter().copied().take(meant).find(|group| !present.contains(group))
    }

    fn take(&mut self, entry: &Entry, inquiry: &mut Inquiry) {
        let (data, Some((day, periods))) = (self.data, entry.time.clone()) else { return };
        let (mut start, name) = (Slot { day, period: periods.start }, Quoted(&data[entry.courses[0]].name));
        while start.period < periods.end {
            let (left, when) = (periods.end - start.period, data.week.slot_name(start));
            let found = self.likeliest(entry, start, left).filter(|&id| !self.taken.contains(&(id, start)));
            let misfit = found.and_then(|id| self.misfit(entry, id, left));
            let Some(id) = found.filter(|_| misfit.is_none()) else {
                let beside = if self.pins.bookings().is_empty() { "" } else { " that is not pinned" };
                let why =
                    misfit.unwrap_or_else(|| format!("{name} has no further lecture{beside} for {when}"));
                return match start.period == periods.start {
                    true => inquiry.complain(entry.place, why),
                    false => inquiry.complain_of_part(entry.place, why),
                };
            };
            self.taken.insert((id, start));
            let lecture = &data[id];
            if let Some(surplus) = self.surplus(entry, id) {
                inquiry.complain_of_part(entry.place, surplus);
            } else if entry.has_end && lecture.length > left {
                inquiry.warn(
                    entry.place,
                    format_args!(
                        "this lecture of {name} lasts longer in the data, and is taken to start on {when}"
                    ),
                );
            }
            if data.is_real() {
                self.waiting.entry(lecture.course).or_default().retain(|&other| other != id);
            }
            self.bookings.push(Booking {
                lecture: id,
                start,
                room: entry.room.filter(|_| lecture.room != RoomNeed::None),
            });
            start.period += lecture.length;
        }
    }
}
