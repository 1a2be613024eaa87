//! Every change that a user can make to a term. The page has no other way to change one, so the tests
//! that walk through these walk through all.

use super::{Owner, Preferences, Revision};
use crate::rules::{InRooms, Rooms};
use crate::{
    Course, CourseId, Curriculum, CurriculumId, DailyLoad, Demand, Invalid, Lecture, LectureId, Period, Room,
    RoomId, RoomNeed, Rule, TagId, Teacher, TeacherId, Term, Weeks, Weights,
};

const LECTURES_OF_NEW_COURSE: usize = 2;
const SEATS_OF_NEW_ROOM: u32 = 40;

/// One of a term's lists of things that have names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum List {
    Courses,
    Teachers,
    Curricula,
    Rooms,
    Tags,
    Days,
}

/// Items go by their positions in [`Revision::term`].
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Add(List, String),
    Rename(List, usize, String),
    Remove(List, usize),
    CopyLecture(LectureId),
    RemoveLecture(LectureId),
    LectureCount(CourseId, usize),
    Lectures(Teaching, LectureEdit),
    MinDays(CourseId, u32),
    DoubleLectures(CourseId, bool),
    Unsuitable(CourseId, RoomId, bool),
    Building(RoomId, Option<String>),
    Features(RoomId, Vec<String>),
    Seats(RoomId, u32),
    /// A whole, a part, and whether the one holds the other.
    Part(CurriculumId, CurriculumId, bool),
    Elective(CurriculumId, bool),
    Times(Owner, Preferences),
    AddPeriod,
    Period(usize, Period),
    RemovePeriod(usize),
    Name(String),
    Weeks(u8),
    DailyLoad(Option<DailyLoad>),
    AddRule(Rule),
    Rule(usize, Rule),
    RemoveRule(usize),
    Weights(Weights),
    Unpin(LectureId),
    /// The user's word that something which was not applied has been seen to.
    Settle(usize),
}

/// One lecture, or all those of a course.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Teaching {
    Course(CourseId),
    Lecture(LectureId),
}

#[derive(Clone, Debug, PartialEq)]
pub enum LectureEdit {
    /// A name that no teacher has adds one.
    Teachers(Vec<String>),
    Tags(Vec<String>),
    Teacher(TeacherId, bool),
    Curriculum(CurriculumId, bool),
    Tag(TagId, bool),
    Length(u8),
    Students(u32),
    Weeks(Weeks),
    Room(RoomNeed),
}

impl List {
    pub const ALL: [Self; 6] =
        [Self::Courses, Self::Teachers, Self::Curricula, Self::Rooms, Self::Tags, Self::Days];

    pub fn names(self, term: &Term) -> Vec<&str> {
        match self {
            Self::Courses => term.courses.iter().map(|one| one.name.as_str()).collect(),
            Self::Teachers => term.teachers.iter().map(|one| one.name.as_str()).collect(),
            Self::Curricula => term.curricula.iter().map(|one| one.name.as_str()).collect(),
            Self::Rooms => term.rooms.iter().map(|one| one.name.as_str()).collect(),
            Self::Tags => term.tags.iter().map(String::as_str).collect(),
            Self::Days => term.week.days.iter().map(String::as_str).collect(),
        }
    }

    pub(super) fn name_mut(self, term: &mut Term, position: usize) -> &mut String {
        match self {
            Self::Courses => &mut term.courses[position].name,
            Self::Teachers => &mut term.teachers[position].name,
            Self::Curricula => &mut term.curricula[position].name,
            Self::Rooms => &mut term.rooms[position].name,
            Self::Tags => &mut term.tags[position],
            Self::Days => &mut term.week.days[position],
        }
    }

    pub(super) fn noun(self) -> &'static str {
        ["course", "teacher", "curriculum", "room", "kind of lecture", "day"][self as usize]
    }
}

impl Teaching {
    pub fn lectures(self, term: &Term) -> Vec<LectureId> {
        match self {
            Self::Course(course) => term.lectures_of(course),
            Self::Lecture(lecture) => vec![lecture],
        }
    }

    pub fn name(self, term: &Term) -> String {
        match self {
            Self::Course(course) => term[course].name.clone(),
            Self::Lecture(lecture) => term.lecture_name(lecture),
        }
    }
}

impl Revision {
    pub fn apply(&mut self, edit: Edit) -> Result<(), Invalid> {
        let term = &mut self.term;
        match edit {
            Edit::Add(list, name) => self.add(list, name)?,
            Edit::Rename(list, position, name) => {
                check_name(term, list, Some(position), &name)?;
                *list.name_mut(term, position) = name;
            }
            Edit::Remove(list, position) => self.remove(list, position),
            Edit::CopyLecture(lecture) => self.copy_lecture(lecture),
            Edit::RemoveLecture(lecture) => self.remove_lecture(lecture.index()),
            Edit::LectureCount(course, wanted) => self.set_lecture_count(course, wanted)?,
            Edit::Lectures(teaching, edit) => self.edit_lectures(teaching, edit)?,
            Edit::MinDays(course, days) => term.courses[course.index()].min_days = days,
            Edit::DoubleLectures(course, is_on) => term.courses[course.index()].double_lectures = is_on,
            Edit::Unsuitable(course, room, is_on) => {
                let rooms = &mut term.courses[course.index()].unsuitable_rooms;
                set_member(rooms, room, is_on);
                rooms.sort();
            }
            Edit::Building(room, building) => term.rooms[room.index()].building = building,
            Edit::Features(room, features) => term.rooms[room.index()].features = as_spelt(term, features),
            Edit::Seats(room, seats) => term.rooms[room.index()].seats = seats,
            Edit::Part(whole, part, true) => self.add_part(whole, part)?,
            Edit::Part(whole, part, false) => {
                set_member(&mut term.curricula[whole.index()].parts, part, false)
            }
            Edit::Elective(curriculum, is_on) => term.curricula[curriculum.index()].is_elective = is_on,
            Edit::Times(owner, preferences) => preferences.apply(term, owner),
            Edit::AddPeriod => self.add_period(),
            Edit::Period(position, period) => self.set_period(position, period)?,
            Edit::RemovePeriod(position) => self.remove_period(position),
            Edit::Name(name) => term.name = name,
            Edit::Weeks(weeks) => self.set_weeks(weeks)?,
            Edit::DailyLoad(load) => term.daily_load = load,
            Edit::AddRule(rule) => term.rules.push(rule),
            Edit::Rule(position, rule) => term.rules[position] = rule,
            Edit::RemoveRule(position) => drop(term.rules.remove(position)),
            Edit::Weights(weights) => self.weights = weights,
            Edit::Unpin(lecture) => {
                self.pins =
                    self.pins.placements().iter().copied().filter(|pin| pin.lecture != lecture).collect();
            }
            Edit::Settle(position) => drop(term.not_applied.remove(position)),
        }
        Ok(())
    }

    fn add(&mut self, list: List, name: String) -> Result<(), Invalid> {
        check_name(&self.term, list, None, &name)?;
        let position = self.append(list, name);
        if list == List::Courses {
            self.set_lecture_count(CourseId::new(position), LECTURES_OF_NEW_COURSE)?;
        }
        Ok(())
    }

    /// Gives the position of the new item, which has nothing but its name.
    pub(super) fn append(&mut self, list: List, name: String) -> usize {
        let term = &mut self.term;
        match list {
            List::Courses => term.courses.push(Course { name, min_days: 1, ..Course::default() }),
            List::Teachers => term.teachers.push(Teacher { name, ..Teacher::default() }),
            List::Curricula => term.curricula.push(Curriculum { name, ..Curriculum::default() }),
            List::Rooms => term.rooms.push(Room { name, seats: SEATS_OF_NEW_ROOM, ..Room::default() }),
            List::Tags => term.tags.push(name),
            List::Days => self.add_day(name),
        }
        list.names(&self.term).len() - 1
    }

    pub(super) fn remove(&mut self, list: List, position: usize) {
        match list {
            List::Courses => self.remove_course(position),
            List::Teachers => self.remove_teacher(position),
            List::Curricula => self.remove_curriculum(position),
            List::Rooms => self.remove_room(position),
            List::Tags => self.remove_tag(position),
            List::Days => self.remove_day(position),
        }
    }

    /// The items with these names in any case. Those that are lacking are added.
    fn find_or_add(&mut self, list: List, names: Vec<String>) -> Vec<u32> {
        let mut positions = Vec::new();
        for name in names {
            let known = list.names(&self.term);
            let found = known.iter().position(|other| *other == name);
            let found =
                found.or_else(|| known.iter().position(|other| other.to_lowercase() == name.to_lowercase()));
            set_member(&mut positions, found.unwrap_or_else(|| self.append(list, name)) as u32, true);
        }
        positions
    }

    fn edit_lectures(&mut self, teaching: Teaching, edit: LectureEdit) -> Result<(), Invalid> {
        let lectures = teaching.lectures(&self.term);
        if lectures.is_empty() {
            return Err(Invalid::new(format!("give “{}” a lecture first", teaching.name(&self.term))));
        }
        match edit {
            LectureEdit::Teachers(names) => {
                let teachers =
                    Vec::from_iter(self.find_or_add(List::Teachers, names).into_iter().map(TeacherId));
                self.change(&lectures, |lecture| lecture.teachers.clone_from(&teachers));
            }
            LectureEdit::Tags(names) => {
                let tags = Vec::from_iter(self.find_or_add(List::Tags, names).into_iter().map(TagId));
                self.change(&lectures, |lecture| lecture.tags.clone_from(&tags));
            }
            LectureEdit::Teacher(one, is_on) => {
                self.tick(&lectures, |lecture| &mut lecture.teachers, one, is_on)?
            }
            LectureEdit::Curriculum(one, is_on) => {
                self.tick(&lectures, |lecture| &mut lecture.curricula, one, is_on)?
            }
            LectureEdit::Tag(one, is_on) => self.tick(&lectures, |lecture| &mut lecture.tags, one, is_on)?,
            LectureEdit::Length(length) => self.change(&lectures, |lecture| lecture.length = length),
            LectureEdit::Students(students) => self.change(&lectures, |lecture| lecture.students = students),
            LectureEdit::Room(need) => self.change(&lectures, |lecture| lecture.room = need),
            LectureEdit::Weeks(weeks) => {
                if weeks != Weeks::ALL && self.term.weeks == 1 {
                    self.set_weeks(2)?;
                }
                self.change(&lectures, |lecture| lecture.weeks = weeks);
            }
        }
        Ok(())
    }

    fn change(&mut self, lectures: &[LectureId], change: impl Fn(&mut Lecture)) {
        lectures.iter().for_each(|lecture| change(&mut self.term.lectures[lecture.index()]));
    }

    /// One tick cannot say which of several lectures it means, and a second could not take it back.
    fn tick<T: Copy + PartialEq>(
        &mut self,
        lectures: &[LectureId],
        list: fn(&mut Lecture) -> &mut Vec<T>,
        member: T,
        is_on: bool,
    ) -> Result<(), Invalid> {
        let has_it = |id: &&LectureId| list(&mut self.term.lectures[id.index()]).contains(&member);
        if (1..lectures.len()).contains(&lectures.iter().filter(has_it).count()) {
            return Err(Invalid::new(
                "only some of the course's lectures have that; change them under Lectures",
            ));
        }
        self.change(lectures, |lecture| set_member(list(lecture), member, is_on));
        Ok(())
    }
}

/// Files refer to items by name, so names must differ.
fn check_name(term: &Term, list: List, own: Option<usize>, name: &str) -> Result<(), Invalid> {
    if name.is_empty() {
        return Err(Invalid::new("a name cannot be empty"));
    }
    match list.names(term).iter().position(|other| *other == name) {
        taken @ Some(_) if taken != own => Err(Invalid::new(format!("the name “{name}” is taken"))),
        _ => Ok(()),
    }
}

/// Each feature as the rules spell it, since they find a feature by its spelling.
fn as_spelt(term: &Term, typed: Vec<String>) -> Vec<String> {
    let asked_for = term.rules.iter().filter_map(|rule| match &rule.demand {
        Demand::InRooms(InRooms { rooms: Rooms::With(feature), .. }) => Some(feature),
        _ => None,
    });
    let asked_for = Vec::from_iter(asked_for);
    let mut features = Vec::new();
    for feature in typed {
        let is_same = |known: &&&String| known.to_lowercase() == feature.to_lowercase();
        let spelt = asked_for.iter().find(|known| ***known == feature).or(asked_for.iter().find(is_same));
        set_member(&mut features, spelt.map_or(feature.clone(), |&known| known.clone()), true);
    }
    features
}

pub fn set_member<T: PartialEq>(list: &mut Vec<T>, item: T, is_member: bool) {
    if !is_member {
        list.retain(|other| *other != item);
    } else if !list.contains(&item) {
        list.push(item);
    }
}
