//! Reads all of a file but its constraints.

use std::collections::{BTreeSet, HashMap, HashSet};

use kicktable_model::{
    Convention, Course, CourseId, Curriculum, CurriculumId, Lecture, LectureId, Room, RoomNeed, TagId,
    Teacher, TeacherId, Term, Weeks, limits,
};
use kicktable_project::reading::{Names, Quoted, Report, Spot};
use kicktable_project::text::unused_name;

use super::tree::Element;
use super::{days, hours};

/// The seats of a room that states none.
const AMPLE_SEATS: u32 = 30_000;

pub(super) struct Data {
    pub(super) term: Term,
    pub(super) days: Names,
    pub(super) hours: Names,
    pub(super) subjects: Names,
    pub(super) tags: Names,
    pub(super) teachers: Names,
    pub(super) students: Names,
    pub(super) rooms: Names,
    /// By id. An activity that is switched off has no lecture.
    pub(super) activities: HashMap<u32, Option<LectureId>>,
    /// By room, whether it stands for several at once.
    pub(super) is_virtual: Vec<bool>,
    /// By curriculum, its students.
    sizes: Vec<u32>,
}

pub(super) fn read(root: &Element, report: &mut Report) -> Option<Data> {
    let mut list = |kind, element, limit| list(root, kind, element, limit, report);
    let (days, day_names) = list("day", "Day", limits::DAYS)?;
    let (hours, hour_names) = list("hour", "Hour", limits::PERIODS_PER_DAY)?;
    let (subjects, subject_names) = list("subject", "Subject", limits::COURSES)?;
    let (tags, tag_names) = list("activity tag", "Activity_Tag", limits::COURSES)?;
    let (teachers, teacher_names) = list("teacher", "Teacher", limits::TEACHERS)?;
    let (rooms, _) = list("room", "Room", limits::ROOMS)?;
    if day_names.is_empty() || hour_names.is_empty() {
        return report.refuse(Spot::Whole, "the file has no days or no hours");
    }
    let mut term = Term {
        name: root.text_of("Institution_Name").to_owned(),
        weeks: 1,
        convention: Convention::Fet,
        ..Term::default()
    };
    let long_names = |list, item| {
        Vec::from_iter(root.listed(list, item).map(|one| one.text_of("Long_Name").trim().to_owned()))
    };
    let long_days = long_names("Days_List", "Day");
    let long_day = |position: usize| long_days.get(position).map_or("", String::as_str);
    term.week.days =
        day_names.into_iter().zip(0..).map(|(name, at)| days::name(name, long_day(at))).collect();
    term.week.periods = hours::periods(hour_names, &long_names("Hours_List", "Hour"));
    term.courses = subject_names.into_iter().map(|name| Course { name, ..Course::default() }).collect();
    term.tags = tag_names;
    term.teachers = teacher_names.into_iter().map(|name| Teacher { name, ..Teacher::default() }).collect();

    let students = Names::new("set of students", []);
    let (activities, is_virtual, sizes) = Default::default();
    let mut data =
        Data { term, days, hours, subjects, tags, teachers, students, rooms, activities, is_virtual, sizes };
    for room in root.listed("Rooms_List", "Room").filter(|room| room.child("Name").is_some()) {
        if data.rooms.exactly(room.text_of("Name")) == Some(data.term.rooms.len()) {
            data.read_room(room, report);
        }
    }
    refuse_repeats(root.listed("Students_List", "Year"), report);
    for year in root.listed("Students_List", "Year") {
        data.read_students(year, report)?;
    }
    for activity in root.listed("Activities_List", "Activity") {
        data.read_activity(activity, report);
        report
            .within(activity.spot, "activities", data.activities.len(), limits::GENERAL_LECTURES)
            .then_some(())?;
    }
    data.term.check_attendances().map_err(|fault| report.error(Spot::Whole, fault)).ok()?;
    (!report.has_errors()).then_some(data)
}

/// As in FET, a repeated day or hour is one more, a repeat of anything else is ignored, and a name means the first.
fn list(
    root: &Element,
    kind: &'static str,
    element: &str,
    limit: usize,
    report: &mut Report,
) -> Option<(Names, Vec<String>)> {
    let list = format!("{element}s_List");
    let mut named: Vec<_> = root.listed(&list, element).filter_map(|item| item.child("Name")).collect();
    // Old files have the names of days and hours directly in their lists.
    named.extend(root.listed(&list, "Name"));
    report.within(Spot::Whole, &format!("{kind}s"), named.len(), limit).then_some(())?;
    let (mut names, mut texts) = (Names::new(kind, []), Vec::new());
    for name in &named {
        if names.exactly(&name.text).is_none() {
            names.insert(name.text.clone(), texts.len());
            texts.push(name.text.to_string());
        } else if matches!(element, "Day" | "Hour") {
            let other = unused_name(&name.text, |other| {
                texts.iter().any(|text| text == other) || named.iter().any(|one| one.text == other)
            });
            report.warn(
                name.spot,
                format_args!("a second {kind} {} is called {}", Quoted(&name.text), Quoted(&other)),
            );
            texts.push(other);
        } else {
            report.warn(
                name.spot,
                format_args!("a second {kind} {} is ignored, as in FET", Quoted(&name.text)),
            );
        }
    }
    Some((names, texts))
}

/// FET refuses a year that is listed twice, or a set that is twice in one other.
fn refuse_repeats<'a>(sets: impl Iterator<Item = &'a Element>, report: &mut Report) {
    let mut seen = HashSet::new();
    for set in sets.filter(|set| !seen.insert(set.text_of("Name"))) {
        report.error(set.spot, format_args!("duplicate set of students {}", Quoted(set.text_of("Name"))));
    }
}

/// The number in a child that may be absent or empty.
fn optional_count(parent: &Element, name: &str, report: &mut Report) -> Option<u32> {
    parent.child(name).filter(|child| !child.text.trim().is_empty())?.count(report)
}

/// The positions of what the children of one name refer to, each once.
fn references(parent: &Element, name: &str, names: &Names, report: &mut Report) -> Vec<u32> {
    let mut found: Vec<_> = parent.all(name).filter_map(|child| child.position_in(names, report)).collect();
    found.sort_unstable();
    found.dedup();
    found
}

impl Data {
    fn read_room(&mut self, room: &Element, report: &mut Report) {
        self.is_virtual.push(room.child("Virtual").is_some_and(Element::is_true));
        self.term.rooms.push(Room {
            name: room.text_of("Name").to_owned(),
            seats: optional_count(room, "Capacity", report).unwrap_or(AMPLE_SEATS),
            building: Some(room.text_of("Building").to_owned()).filter(|name| !name.is_empty()),
            ..Room::default()
        });
    }

    /// A year, a group or a subgroup. A name that is met again is the same set.
    fn read_students(&mut self, set: &Element, report: &mut Report) -> Option<CurriculumId> {
        let name = set.text_of("Name");
        if let Some(known) = self.students.exactly(name) {
            return Some(CurriculumId::new(known));
        }
        refuse_repeats(set.all("Group").chain(set.all("Subgroup")), report);
        let parts = set.all("Group").chain(set.all("Subgroup")).map(|part| self.read_students(part, report));
        let parts = parts.collect::<Option<_>>()?;
        let position = self.term.curricula.len();
        report.within(set.spot, "sets of students", position + 1, limits::CURRICULA).then_some(())?;
        self.students.insert(name.to_owned(), position);
        self.sizes.push(optional_count(set, "Number_of_Students", report).unwrap_or(0));
        self.term.curricula.push(Curriculum { name: name.to_owned(), parts, ..Curriculum::default() });
        Some(CurriculumId::new(position))
    }

    fn read_activity(&mut self, activity: &Element, report: &mut Report) -> Option<()> {
        let (Some(id), Some(subject)) = (activity.child("Id"), activity.child("Subject")) else {
            return report.refuse(activity.spot, "an activity needs an Id and a Subject");
        };
        let key = read_id(id, report)?;
        let lecture = activity.is_active().then_some(LectureId(self.term.lectures.len() as u32));
        if self.activities.insert(key, lecture).is_some() {
            return report.refuse(id.spot, format_args!("there is another activity with the id {key}"));
        } else if lecture.is_none() {
            return Some(());
        }
        let (length, hours) =
            (optional_count(activity, "Duration", report).unwrap_or(1), self.term.week.periods.len());
        if !(1..=hours).contains(&(length as usize)) {
            return report.refuse(
                activity.spot,
                format_args!("activity {key} lasts {length} hours, and a day has {hours}"),
            );
        }
        let sets = references(activity, "Students", &self.students, report);
        let enrolled = sets.iter().map(|&set| self.sizes[set as usize]).fold(0, u32::saturating_add);
        let first = activity.child("Activity_Group_Id").and_then(|first| first.text.trim().parse().ok());
        let tags = activity.all("Activity_Tag").filter(|tag| !tag.text.is_empty());
        let tags: BTreeSet<_> = tags.filter_map(|tag| tag.position_in(&self.tags, report)).collect();
        self.term.lectures.push(Lecture {
            key,
            course: CourseId(subject.position_in(&self.subjects, report)?),
            part: key.saturating_add(1).saturating_sub(first.filter(|&first| first > 0).unwrap_or(key)),
            length: length as u8,
            tags: tags.into_iter().map(TagId).collect(),
            teachers: references(activity, "Teacher", &self.teachers, report)
                .into_iter()
                .map(TeacherId)
                .collect(),
            curricula: sets.into_iter().map(CurriculumId).collect(),
            students: optional_count(activity, "Number_Of_Students", report)
                .unwrap_or(enrolled.min(1_000_000)),
            weeks: Weeks::ALL,
            room: RoomNeed::None,
        });
        Some(())
    }
}

pub(super) fn read_id(id: &Element, report: &mut Report) -> Option<u32> {
    let text = Quoted(id.text.trim());
    text.0.parse().ok().or_else(|| report.refuse(id.spot, format_args!("{text} is not an activity's id")))
}
