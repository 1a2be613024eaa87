//! Builds an example around a hidden timetable, which is what makes it feasible.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use kicktable_model::{
    ClockTime, Convention, Course, CourseId, Curriculum, DailyLoad, Outline, Period, Problem, Room, RoomId,
    Slot, Teacher, TeacherId, Term, Timetable, Week,
};

use super::catalogue::{self, DEPARTMENTS};

const DAYS: u32 = 5;

type Row = (CourseId, Slot, Option<RoomId>);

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
    /// The term and its hidden timetable.
    pub(super) fn generate(&self, name: &str) -> (Problem, Timetable) {
        let dice = &mut Dice(self.seed);
        let period = |hour| Period {
            start: Some(ClockTime(hour * 60)),
            end: Some(ClockTime(hour * 60 + 50)),
            ..Period::default()
        };
        let week =
            Week { periods: self.hours.iter().map(period).collect(), ..Week::numbered(DAYS as usize, 0) };
        let mut term = Term { is_benchmark: true, ..Term::new(name, week, Convention::Competition) };
        term.daily_load = Some(DailyLoad { min: 2, max: self.hours.len().min(5) as u32 });
        let mut outlines = self.add_courses(&mut term, dice);
        self.add_curricula(&mut term, dice);
        let rows = self.plant(&term, &outlines, dice);
        self.add_rooms(&mut term, rows.iter().map(|row| outlines[row.0.index()].students).collect());
        constrain_around(&mut term, &mut outlines, &rows, dice);
        term.spell_out(&outlines).expect("the examples are small");
        let problem = Problem::new(term);
        let timetable = Timetable::dealt(&problem, rows);
        (problem, timetable)
    }

    /// The four courses of a department's year.
    fn courses(&self, department: usize, year: usize) -> [CourseId; 4] {
        let first = (department % self.departments * self.years + year) * 4;
        [0, 1, 2, 3].map(|offset| CourseId::new(first + offset))
    }

    fn add_courses(&self, term: &mut Term, dice: &mut Dice) -> Vec<Outline> {
        let mut outlines = Vec::<Outline>::new();
        for (department, (_, years)) in DEPARTMENTS[..self.departments].iter().enumerate() {
            for (year, names) in years[..self.years].iter().enumerate() {
                for (position, &name) in names.iter().enumerate() {
                    let students = dice.roll([50..=180, 30..=110, 15..=60][year].clone());
                    // Some teachers also have a course in the year below.
                    let teacher = if year > 0 && dice.below(3) == 0 {
                        outlines[self.courses(department, year - 1)[position].index()].teacher
                    } else {
                        hire(term, format!("{name} lecturer"))
                    };
                    let lectures = dice.roll(self.lectures.clone());
                    outlines.push(Outline { lectures, teacher, students });
                    term.courses.push(Course { name: name.into(), ..Course::default() });
                }
            }
        }
        for course in term.course_ids().filter(|_| self.tutorials) {
            let (name, students) = (term[course].name.clone(), outlines[course.index()].students / 2);
            let teacher = hire(term, format!("{name} tutor"));
            outlines.push(Outline { lectures: dice.roll(1..=2), teacher, students });
            term.courses.push(Course { name: format!("{name} Tutorial"), ..Course::default() });
        }
        outlines
    }

    fn add_curricula(&self, term: &mut Term, dice: &mut Dice) {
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
                    offered.push((format!("{name} with {}", term[minor].name), vec![own[0], own[2], minor]));
                }
                for (name, courses) in offered {
                    term.curricula.push(Curriculum {
                        name: format!("{name} year {}", year + 1),
                        listing: courses,
                        ..Curriculum::default()
                    });
                }
            }
        }
    }

    /// Gives each course its lectures in turn, in the emptiest periods. One that fits nowhere is dropped.
    fn plant(&self, term: &Term, outlines: &[Outline], dice: &mut Dice) -> Vec<Row> {
        let mut curricula = vec![Vec::new(); outlines.len()];
        for id in term.curriculum_ids() {
            term[id].listing.iter().for_each(|course| curricula[course.index()].push(id));
        }
        let clash = |a: CourseId, b: CourseId| {
            outlines[a.index()].teacher == outlines[b.index()].teacher
                || curricula[a.index()].iter().any(|shared| curricula[b.index()].contains(shared))
        };
        let mut periods: Vec<(Slot, Vec<CourseId>)> = term.week.slots().map(|s| (s, Vec::new())).collect();
        for round in 0..*self.lectures.end() {
            for course in term.course_ids().filter(|&course| round < outlines[course.index()].lectures) {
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
            taught.sort_by_key(|&course| Reverse(outlines[course.index()].students));
            (0..).zip(taught).map(move |(rank, course)| (course, slot, Some(RoomId(rank))))
        });
        lectures.collect()
    }

    /// Sizes the rooms so that every class can have seats.
    fn add_rooms(&self, term: &mut Term, mut classes: Vec<u32>) {
        classes.sort_by_key(|&students| Reverse(students));
        for rank in 0..self.rooms {
            let (name, building) = catalogue::room(rank);
            let seats =
                classes[rank * classes.len() * self.sized_for / 100 / self.rooms].next_multiple_of(10);
            term.rooms.push(Room { name, seats, building: Some(building.to_owned()), ..Room::default() });
        }
    }
}

fn hire(term: &mut Term, name: String) -> Option<TeacherId> {
    term.teachers.push(Teacher { name, ..Teacher::default() });
    Some(TeacherId::new(term.teachers.len() - 1))
}

/// Adds wishes, and hard constraints that the hidden timetable meets.
fn constrain_around(term: &mut Term, outlines: &mut [Outline], rows: &[Row], dice: &mut Dice) {
    for (id, outline) in term.course_ids().zip(&mut *outlines) {
        let (own, course) = (|| rows.iter().filter(|row| row.0 == id), &mut term.courses[id.index()]);
        outline.lectures = own().count() as u32;
        course.double_lectures = outline.lectures > 3 && dice.below(2) == 0;
        course.min_days = if course.double_lectures { 3 } else { outline.lectures.min(4) };
        let room = RoomId::new(dice.below(term.rooms.len()));
        if own().all(|row| row.2 != Some(room)) {
            course.unsuitable_rooms.push(room);
        }
    }
    for teacher in term.teacher_ids() {
        let teaches = |slot: Slot| {
            rows.iter().any(|row| row.1 == slot && outlines[row.0.index()].teacher == Some(teacher))
        };
        let afternoon = |slot: Slot| term.week.periods[usize::from(slot.period)].start > Some(ClockTime(750));
        for _ in 0..4 {
            let half_day = (dice.roll(0..=DAYS - 1) as u8, dice.below(2) == 0);
            let away = term.week.slots().filter(|&slot| (slot.day, afternoon(slot)) == half_day);
            if !away.clone().any(teaches) {
                term.teachers[teacher.index()].closed.add(&away.collect());
            }
        }
    }
}
