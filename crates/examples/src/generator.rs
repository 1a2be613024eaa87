//! Builds an example around a hidden timetable, which is what makes it feasible.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use kicktable_model::{
    ClockTime, Course, CourseId, Curriculum, DailyLoad, Instance, Lecture, Period, Room, RoomId, Slot,
    Teacher, TeacherId, Timetable, Week,
};

use super::catalogue::{self, DEPARTMENTS};

const DAYS: u32 = 5;

pub(super) struct Recipe {
    pub(super) departments: usize,
    pub(super) years: usize,
    /// For each course.
    pub(super) lectures: RangeInclusive<u32>,
    /// Whether every course has a tutorial, as a course of its own.
    pub(super) tutorials: bool,
    pub(super) rooms: usize,
    /// The rooms are sized for this percentage of the classes, counted from the largest.
    pub(super) sized_for: usize,
    /// When the periods start.
    pub(super) hours: &'static [u16],
    pub(super) seed: u64,
}

/// A generator of its own, so that the search's may change.
struct Dice(u64);

impl Dice {
    fn roll(&mut self, range: RangeInclusive<u32>) -> u32 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        range.start() + (self.0 >> 33) as u32 % (range.end() - range.start() + 1)
    }

    fn below(&mut self, bound: usize) -> usize {
        self.roll(0..=bound as u32 - 1) as usize
    }
}

impl Recipe {
    /// The instance and its hidden timetable.
    pub(super) fn generate(&self, name: &str) -> (Instance, Timetable) {
        let dice = &mut Dice(self.seed);
        let period =
            |hour| Period { start: Some(ClockTime(hour * 60)), end: Some(ClockTime(hour * 60 + 50)) };
        let week =
            Week { periods: self.hours.iter().map(period).collect(), ..Week::numbered(DAYS as usize, 0) };
        let mut instance = Instance { is_benchmark: true, ..Instance::new(name, week) };
        instance.daily_load = Some(DailyLoad { min: 2, max: self.hours.len().min(5) as u32 });
        self.add_courses(&mut instance, dice);
        self.add_curricula(&mut instance, dice);
        let timetable = self.plant(&instance, dice);
        self.add_rooms(&mut instance, &timetable);
        constrain_around(&mut instance, &timetable, dice);
        (instance, timetable)
    }

    /// The four courses of a department's year.
    fn courses(&self, department: usize, year: usize) -> [CourseId; 4] {
        let first = (department % self.departments * self.years + year) * 4;
        [0, 1, 2, 3].map(|offset| CourseId::new(first + offset))
    }

    fn add_courses(&self, instance: &mut Instance, dice: &mut Dice) {
        for (department, (_, years)) in DEPARTMENTS[..self.departments].iter().enumerate() {
            for (year, names) in years[..self.years].iter().enumerate() {
                for (position, &name) in names.iter().enumerate() {
                    let students = dice.roll([50..=180, 30..=110, 15..=60][year].clone());
                    // Some teachers also have a course in the year below.
                    let teacher = if year > 0 && dice.below(3) == 0 {
                        instance[self.courses(department, year - 1)[position]].teacher
                    } else {
                        hire(instance, format!("{name} lecturer"))
                    };
                    let lectures = dice.roll(self.lectures.clone());
                    let course =
                        Course { name: name.into(), teacher, lectures, students, ..Course::default() };
                    instance.courses.push(course);
                }
            }
        }
        for course in instance.course_ids().filter(|_| self.tutorials) {
            let Course { name, students, .. } = instance[course].clone();
            let teacher = hire(instance, format!("{name} tutor"));
            let (name, lectures) = (format!("{name} Tutorial"), dice.roll(1..=2));
            instance.courses.push(Course {
                name,
                teacher,
                lectures,
                students: students / 2,
                ..Course::default()
            });
        }
    }

    fn add_curricula(&self, instance: &mut Instance, dice: &mut Dice) {
        let first_tutorial = self.departments * self.years * 4;
        for (department, (name, _)) in DEPARTMENTS[..self.departments].iter().enumerate() {
            for year in 0..self.years {
                let (own, next) = (self.courses(department, year), self.courses(department + 1, year));
                let tutorials = own.map(|course| CourseId::new(first_tutorial + course.index()));
                let single = own.into_iter().chain(tutorials.into_iter().filter(|_| self.tutorials));
                let mut offered = vec![(name.to_string(), single.collect())];
                if self.departments > 2 || department == 0 {
                    let joint =
                        &[own[0], own[1], next[0], next[3]][..if self.departments > 2 { 4 } else { 3 }];
                    let partner = DEPARTMENTS[(department + 1) % self.departments].0;
                    offered.push((format!("{name} and {partner}"), joint.to_vec()));
                }
                if self.departments > 2 {
                    let other = department + 2 + dice.below(self.departments - 2);
                    let minor = self.courses(other, year)[dice.below(4)];
                    offered
                        .push((format!("{name} with {}", instance[minor].name), vec![own[0], own[2], minor]));
                }
                for (name, courses) in offered {
                    instance
                        .curricula
                        .push(Curriculum { name: format!("{name} year {}", year + 1), courses });
                }
            }
        }
    }

    /// Gives each course its lectures in turn, in the emptiest periods. One that fits nowhere is dropped.
    fn plant(&self, instance: &Instance, dice: &mut Dice) -> Timetable {
        let curricula = instance.curricula_by_course();
        let clash = |a: CourseId, b: CourseId| {
            instance[a].teacher == instance[b].teacher
                || curricula[a.index()].iter().any(|shared| curricula[b.index()].contains(shared))
        };
        let mut periods: Vec<(Slot, Vec<CourseId>)> =
            instance.week.slots().map(|s| (s, Vec::new())).collect();
        for round in 0..*self.lectures.end() {
            for course in instance.course_ids().filter(|&course| round < instance[course].lectures) {
                let free = periods.iter_mut().filter(|(_, taught)| {
                    taught.len() < self.rooms && !taught.iter().any(|&other| clash(course, other))
                });
                let ranked = free.map(|(_, taught)| ((taught.len(), dice.roll(0..=999)), taught));
                if let Some((_, taught)) = ranked.min_by_key(|(rank, _)| *rank) {
                    taught.push(course);
                }
            }
        }
        let lectures = periods.into_iter().flat_map(|(slot, mut taught)| {
            taught.sort_by_key(|&course| Reverse(instance[course].students));
            (0..).zip(taught).map(move |(rank, course)| Lecture { course, slot, room: RoomId(rank) })
        });
        lectures.collect()
    }

    /// Sizes the rooms so that every class can have seats.
    fn add_rooms(&self, instance: &mut Instance, timetable: &Timetable) {
        let mut classes: Vec<u32> =
            timetable.lectures().iter().map(|l| instance[l.course].students).collect();
        classes.sort_by_key(|&students| Reverse(students));
        for rank in 0..self.rooms {
            let (name, building) = catalogue::room(rank);
            let seats =
                classes[rank * classes.len() * self.sized_for / 100 / self.rooms].next_multiple_of(10);
            instance.rooms.push(Room { name, seats, building: building.to_owned() });
        }
    }
}

fn hire(instance: &mut Instance, name: String) -> Option<TeacherId> {
    instance.teachers.push(Teacher { name, ..Teacher::default() });
    Some(TeacherId::new(instance.teachers.len() - 1))
}

/// Adds wishes, and hard constraints that the hidden timetable meets.
fn constrain_around(instance: &mut Instance, timetable: &Timetable, dice: &mut Dice) {
    for id in instance.course_ids() {
        let (lectures, course) = (timetable.of_course(id), &mut instance.courses[id.index()]);
        course.lectures = lectures.len() as u32;
        course.double_lectures = course.lectures > 3 && dice.below(2) == 0;
        course.min_days = if course.double_lectures { 3 } else { course.lectures.min(4) };
        let room = RoomId::new(dice.below(instance.rooms.len()));
        if lectures.iter().all(|lecture| lecture.room != room) {
            course.unsuitable_rooms.insert(room);
        }
    }
    for (teacher, courses) in instance.courses_by_teacher().into_iter().enumerate() {
        let teaches = |slot: Slot| courses.iter().any(|&course| timetable.at(course, slot).is_some());
        let afternoon =
            |slot: Slot| instance.week.periods[usize::from(slot.period)].start > Some(ClockTime(750));
        for _ in 0..4 {
            let half_day = (dice.roll(0..=DAYS - 1) as u8, dice.below(2) == 0);
            let away = instance.week.slots().filter(|&slot| (slot.day, afternoon(slot)) == half_day);
            if !away.clone().any(teaches) {
                instance.teachers[teacher].unavailable.extend(away);
            }
        }
    }
}
