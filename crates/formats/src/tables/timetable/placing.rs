//! Finds the lectures that a timetable's entries stand for.

use std::cell::LazyCell;
use std::collections::{BTreeMap, HashMap, HashSet};

use kicktable_model::Earlier;
use kicktable_project::reading::Quoted;
use kicktable_term::{
    Booking, Brief, CourseId, CurriculumId, Data, Kinship, LectureId, RoomNeed, Schedule, Slot, Weeks,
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
    let (mut entries, timeless): (Vec<_>, Vec<_>) =
        without_repeats(entries).into_iter().partition(|entry| entry.time.is_some());
    let timeless = timeless.iter().filter_map(|entry| entry.courses.first().copied()).collect();
    let mut matcher = Matcher::new(data);
    if data.is_real() {
        entries.sort_by_key(|entry| entry.time.as_ref().map(|(day, periods)| (*day, periods.start)));
        entries = joined_up(entries);
        // Those that say most go first, so that a vague one does not take their lectures.
        entries.sort_by_cached_key(|entry| {
            (!matcher.has_key_of(entry), entry.curricula.is_empty() && entry.teachers.is_empty())
        });
    }
    entries.iter().for_each(|entry| matcher.take(entry, inquiry));
    Placed { bookings: matcher.bookings.into_iter().collect(), timeless }
}

struct Matcher<'a> {
    data: &'a Data,
    kinship: Kinship<'a>,
    /// By course, its lectures that have no place yet.
    waiting: BTreeMap<CourseId, Vec<LectureId>>,
    by_key: HashMap<u32, LectureId>,
    taken: HashSet<(LectureId, Slot)>,
    bookings: Vec<Booking>,
}

impl<'a> Matcher<'a> {
    fn new(data: &'a Data) -> Self {
        let (mut waiting, taken, bookings): (BTreeMap<_, Vec<_>>, _, _) = Default::default();
        data.lecture_ids().for_each(|id| waiting.entry(data[id].course).or_default().push(id));
        let by_key = data.lecture_ids().map(|id| (data[id].key, id)).collect();
        Self { data, kinship: Kinship::of(data), waiting, by_key, taken, bookings }
    }

    fn has_key_of(&self, entry: &Entry) -> bool {
        entry
            .key
            .and_then(|key| self.by_key.get(&key))
            .is_some_and(|&id| entry.courses.contains(&self.data[id].course))
    }

    /// The waiting lecture that is most like the entry, of which `left` periods are to be filled.
    fn likeliest(&self, entry: &Entry, left: u8) -> Option<LectureId> {
        let kin = self.kinship.sharing_with_any(&entry.curricula);
        let weeks = weeks_named(entry.weeks).map_or(Weeks::ALL, |(weeks, _)| weeks).numbers(self.data.weeks);
        let likeness = |&id: &LectureId| {
            let lecture = &self.data[id];
            let tags = Vec::from_iter(lecture.tags.iter().map(|&tag| self.data[tag].clone()));
            (
                lecture.curricula.iter().any(|one| kin.contains(one)),
                share(&lecture.curricula, &entry.curricula),
                share(&lecture.teachers, &entry.teachers),
                entry.tags.is_empty() || kind_of(&tags) == kind_of(&entry.tags),
                entry.length.or(entry.has_end.then_some(left)).is_none_or(|length| length == lecture.length),
                Some(lecture.key) == entry.key,
                lecture.length == left,
                lecture.weeks.numbers(self.data.weeks) == weeks,
                lecture.room != if entry.room.is_some() { RoomNeed::None } else { RoomNeed::One },
                lecture.length < left,
                kind_of(&tags) == kind_of(&entry.tags),
                std::cmp::Reverse(id),
            )
        };
        // A course of thousands of lectures is not searched whole for each of them.
        let own = entry.key.and_then(|key| self.by_key.get(&key));
        let waiting = entry.courses.iter().filter_map(|course| self.waiting.get(course));
        let candidates = waiting
            .flat_map(|all| all.iter().take(1000).chain(own.filter(|id| all.binary_search(id).is_ok())));
        candidates.copied().max_by_key(likeness)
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
            let Some(id) = self.likeliest(entry, left).filter(|&id| self.taken.insert((id, start))) else {
                inquiry.complain(entry.place, format_args!("{name} has no further lecture for {when}"));
                return;
            };
            let lecture = &data[id];
            let stranger = entry.teachers.iter().find(|teacher| !lecture.teachers.contains(teacher));
            if let Some(&teacher) =
                stranger.filter(|_| entry.are_people_certain || !share(&lecture.teachers, &entry.teachers))
            {
                let teacher = Quoted(&data[teacher].name);
                inquiry.complain(entry.place, format_args!("the data does not have {teacher} teach {name}, so a clash of theirs would not be seen"));
            } else if let Some(group) = self.absentee(entry, id).filter(|_| entry.length.is_none()) {
                let group = Quoted(&data[group].name);
                inquiry.complain(
                    entry.place,
                    format_args!(
                        "the data does not have {group} attend {name}, so a clash of theirs would not be seen"
                    ),
                );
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
