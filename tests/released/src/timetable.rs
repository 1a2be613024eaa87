//! Every item of `kicktable_timetable` in release 0.1.0.

use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::Index;
use std::str::FromStr;

use kicktable_search::{Basic, Problem, Random};
use kicktable_timetable::{
    Breakdown, ClockTime, Constraint, Course, CourseId, Curriculum, CurriculumId, DailyLoad, Formulation,
    Infeasibility, Instance, Invalid, Kind, Lecture, Period, Placement, Relocation, Room, RoomId, Rules,
    Score, Slot, State, Statistics, Teacher, TeacherId, Timetable, Violation, Week, Weight, diagnose, limits,
    lower_bound, moved_lectures, violations,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::is;

const _: usize = limits::COURSES;
const _: usize = limits::TEACHERS;
const _: usize = limits::ROOMS;
const _: usize = limits::CURRICULA;
const _: usize = limits::DAYS;
const _: usize = limits::PERIODS_PER_DAY;
const _: usize = limits::LECTURES;
const _: usize = limits::MEMBERSHIPS;
const _: u32 = limits::COUNT;
const _: u32 = limits::WEIGHT;

const _: fn(&Timetable, &Timetable) -> Vec<Relocation> = moved_lectures;

fn infeasibility(Infeasibility { message, courses, .. }: Infeasibility) -> (String, Vec<CourseId>) {
    (message, courses)
}
implements!(Infeasibility: Send, Sync, Clone, Debug, PartialEq, Eq);

const _: fn(&Instance, &Rules, &Timetable) -> Vec<Infeasibility> = diagnose;

const _: fn(&Instance, &Rules) -> i64 = lower_bound;

const _: fn(u32) -> CourseId = CourseId;
const _: fn(usize) -> CourseId = CourseId::new;
const _: fn(CourseId) -> usize = CourseId::index;
implements!(CourseId: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, DeserializeOwned);

const _: fn(u32) -> CurriculumId = CurriculumId;
const _: fn(usize) -> CurriculumId = CurriculumId::new;
const _: fn(CurriculumId) -> usize = CurriculumId::index;
implements!(CurriculumId: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, DeserializeOwned);

const _: fn(u32) -> RoomId = RoomId;
const _: fn(usize) -> RoomId = RoomId::new;
const _: fn(RoomId) -> usize = RoomId::index;
implements!(RoomId: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, DeserializeOwned);

const _: fn(u32) -> TeacherId = TeacherId;
const _: fn(usize) -> TeacherId = TeacherId::new;
const _: fn(TeacherId) -> usize = TeacherId::index;
implements!(TeacherId: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, DeserializeOwned);

fn course(
    name: String,
    teacher: Option<TeacherId>,
    lectures: u32,
    min_days: u32,
    students: u32,
    double_lectures: bool,
    unavailable: BTreeSet<Slot>,
    unsuitable_rooms: BTreeSet<RoomId>,
) -> Course {
    Course { name, teacher, lectures, min_days, students, double_lectures, unavailable, unsuitable_rooms }
}
implements!(Course: Send, Sync, Clone, Debug, Default, PartialEq, Eq, Serialize, DeserializeOwned);

fn curriculum(name: String, courses: Vec<CourseId>) -> Curriculum {
    Curriculum { name, courses }
}
implements!(Curriculum: Send, Sync, Clone, Debug, Default, PartialEq, Eq, Serialize, DeserializeOwned);

fn daily_load(min: u32, max: u32) -> DailyLoad {
    DailyLoad { min, max }
}
implements!(DailyLoad: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, Serialize, DeserializeOwned);

fn instance(
    name: String,
    week: Week,
    courses: Vec<Course>,
    teachers: Vec<Teacher>,
    rooms: Vec<Room>,
    curricula: Vec<Curriculum>,
    daily_load: Option<DailyLoad>,
) -> Instance {
    Instance { name, week, courses, teachers, rooms, curricula, daily_load }
}
fn instance_course_ids(this: &Instance) -> impl ExactSizeIterator<Item = CourseId> + Clone + use<> {
    Instance::course_ids(this)
}
fn instance_room_ids(this: &Instance) -> impl ExactSizeIterator<Item = RoomId> + Clone + use<> {
    Instance::room_ids(this)
}
fn instance_teacher_ids(this: &Instance) -> impl ExactSizeIterator<Item = TeacherId> + Clone + use<> {
    Instance::teacher_ids(this)
}
fn instance_curriculum_ids(this: &Instance) -> impl ExactSizeIterator<Item = CurriculumId> + Clone + use<> {
    Instance::curriculum_ids(this)
}
fn instance_new(name: impl Into<String>, week: Week) -> Instance {
    Instance::new(name, week)
}
const _: fn(&Instance) -> usize = Instance::lecture_count;
const _: fn(&Instance, CourseId, Slot) -> bool = Instance::is_open;
fn instance_open_slots(this: &Instance, course: CourseId) -> impl Iterator<Item = Slot> {
    Instance::open_slots(this, course)
}
const _: fn(&Instance) -> Vec<Vec<CurriculumId>> = Instance::curricula_by_course;
const _: fn(&Instance) -> Vec<Vec<CourseId>> = Instance::courses_by_teacher;
const _: fn(&Instance) -> Result<(), Invalid> = Instance::validate;
const _: fn(&Instance, Lecture) -> bool = Instance::admits;
implements!(Instance: Send, Sync, Index<CourseId, Output = Course>, Index<RoomId, Output = Room>, Index<TeacherId, Output = Teacher>, Index<CurriculumId, Output = Curriculum>, Clone, Debug, PartialEq, Eq, Serialize, DeserializeOwned);

fn room(name: String, seats: u32, building: String) -> Room {
    Room { name, seats, building }
}
implements!(Room: Send, Sync, Clone, Debug, Default, PartialEq, Eq, Serialize, DeserializeOwned);

fn teacher(name: String, unavailable: BTreeSet<Slot>) -> Teacher {
    Teacher { name, unavailable }
}
implements!(Teacher: Send, Sync, Clone, Debug, Default, PartialEq, Eq, Serialize, DeserializeOwned);
const _: fn(kicktable_timetable::Score) -> kicktable_search::Score = |same| same;

fn kind(value: Kind) {
    match value {
        Kind::Time
        | Kind::Room
        | Kind::Move
        | Kind::Swap
        | Kind::Kempe
        | Kind::Whole
        | Kind::Clash
        | Kind::Eject => {}
        _ => {}
    }
}
const _: fn(Kind) -> &'static str = Kind::help;
implements!(Kind: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, Serialize, DeserializeOwned, Basic);

fn constraint(value: Constraint) {
    match value {
        Constraint::RoomCapacity
        | Constraint::MinWorkingDays
        | Constraint::IsolatedLectures
        | Constraint::Windows
        | Constraint::RoomStability
        | Constraint::StudentLoad
        | Constraint::TravelDistance
        | Constraint::RoomSuitability
        | Constraint::DoubleLectures
        | Constraint::Lectures
        | Constraint::Conflicts
        | Constraint::Availability
        | Constraint::RoomOccupancy => {}
        _ => {}
    }
}
const _: [Constraint; 9] = Constraint::SOFT;
const _: fn(Constraint) -> &'static str = Constraint::key;
const _: fn(Constraint) -> &'static str = Constraint::label;
const _: fn(Constraint) -> &'static str = Constraint::help;
implements!(Constraint: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, DeserializeOwned);

fn formulation(value: Formulation) {
    match value {
        Formulation::Patat02
        | Formulation::Ud1
        | Formulation::Ud2
        | Formulation::Ud3
        | Formulation::Ud4
        | Formulation::Ud5 => {}
        _ => {}
    }
}
const _: [Formulation; 6] = Formulation::ALL;
const _: fn(Formulation) -> &'static str = Formulation::name;
const _: fn(Formulation) -> Rules = Formulation::rules;
implements!(Formulation: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, Serialize, DeserializeOwned, FromStr<Err = String>);

fn rules(Rules { teachers_clash, .. }: Rules) -> bool {
    teachers_clash
}
const _: fn(&Rules, Constraint) -> Weight = Rules::weight;
const _: fn(&Rules, Constraint) -> i64 = Rules::soft_weight;
const _: fn(&Rules, Constraint) -> bool = Rules::is_hard;
const _: fn(&mut Rules, Constraint, Weight) = Rules::set_weight;
const _: fn(Rules) -> Rules = Rules::hard_only;
fn rules_active(this: &Rules) -> impl Iterator<Item = Constraint> {
    Rules::active(this)
}
const _: fn(&Rules) -> Option<Formulation> = Rules::formulation;
const _: fn(&Rules) -> Result<(), Invalid> = Rules::validate;
implements!(Rules: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, Serialize, DeserializeOwned, Default);

fn weight(value: Weight) {
    match value {
        Weight::Soft(value) => is::<u32>(value),
        Weight::Hard => {}
    }
}
implements!(Weight: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, Serialize, DeserializeOwned);

fn breakdown(Breakdown { score, .. }: Breakdown) -> Score {
    score
}
const _: fn(&Instance, &Rules, &Timetable) -> Breakdown = Breakdown::of;
const _: fn(&Breakdown, Constraint) -> i64 = Breakdown::amount;
implements!(Breakdown: Send, Sync, Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, DeserializeOwned);

fn violation(
    Violation { constraint, units, course, curriculum, lectures, .. }: Violation,
) -> (Constraint, i64, Option<CourseId>, Option<CurriculumId>, Vec<Lecture>) {
    (constraint, units, course, curriculum, lectures)
}
const _: fn(&Violation, &Instance) -> String = Violation::describe;
implements!(Violation: Send, Sync, Clone, Debug, PartialEq, Eq, Serialize, DeserializeOwned);

const _: fn(&Instance, &Rules, &Timetable, usize) -> Vec<Violation> = violations;

implements!(Placement: Send, Sync, Clone, Debug, PartialEq);

const _: fn(&Instance, &Rules, &Timetable, &Timetable, &mut Random) -> State = State::new;
const _: fn(&State, &Placement) -> Timetable = State::timetable;
implements!(State: Send, Sync, Problem, Clone, Debug, PartialEq);

fn statistics(
    Statistics { courses, periods, lectures, rooms, curricula, conflict_density, occupancy, .. }: Statistics,
) -> (usize, usize, usize, usize, usize, f64, f64) {
    (courses, periods, lectures, rooms, curricula, conflict_density, occupancy)
}
const _: fn(&Instance, bool) -> Statistics = Statistics::of;
implements!(Statistics: Send, Sync, Clone, Copy, Debug, PartialEq);

fn lecture(course: CourseId, slot: Slot, room: RoomId) -> Lecture {
    Lecture { course, slot, room }
}
implements!(Lecture: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, DeserializeOwned);

fn relocation(from: Lecture, to: Lecture) -> Relocation {
    Relocation { from, to }
}
const _: fn(Relocation) -> Relocation = Relocation::reversed;
implements!(Relocation: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, Serialize, DeserializeOwned);

const _: fn(&Timetable) -> &[Lecture] = Timetable::lectures;
const _: fn(&Timetable, CourseId) -> &[Lecture] = Timetable::of_course;
const _: fn(&Timetable, CourseId, Slot) -> Option<Lecture> = Timetable::at;
const _: fn(&Timetable, Lecture) -> bool = Timetable::contains;
const _: fn(&Timetable, &[Relocation]) -> Timetable = Timetable::relocated;
const _: fn(&Timetable, &Instance) -> Result<(), Invalid> = Timetable::validate;
implements!(Timetable: Send, Sync, Clone, Debug, Default, PartialEq, Eq, Serialize, DeserializeOwned, From<Vec<Lecture>>, Into<Vec<Lecture>>, FromIterator<Lecture>);

implements!(Invalid: Send, Sync, Clone, Debug, PartialEq, Eq, Error, Display);

const _: fn(u16) -> ClockTime = ClockTime;
implements!(ClockTime: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, DeserializeOwned, Display);

fn period(start: Option<ClockTime>, end: Option<ClockTime>) -> Period {
    Period { start, end }
}
implements!(Period: Send, Sync, Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, DeserializeOwned);

fn slot(day: u8, period: u8) -> Slot {
    Slot { day, period }
}
implements!(Slot: Send, Sync, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, DeserializeOwned);

fn week(days: Vec<String>, periods: Vec<Period>) -> Week {
    Week { days, periods }
}
const _: fn(usize, usize) -> Week = Week::numbered;
fn week_slots(this: &Week) -> impl Iterator<Item = Slot> + Clone + use<> {
    Week::slots(this)
}
const _: fn(&Week, Slot) -> bool = Week::contains;
const _: fn(&Week, u8) -> String = Week::period_label;
const _: fn(&Week, Slot) -> String = Week::slot_label;
implements!(Week: Send, Sync, Clone, Debug, PartialEq, Eq, Serialize, DeserializeOwned);
