//! The checks that data from outside passes before anything indexes with it.

use std::collections::BTreeSet;

use crate::{Constraint, Instance, Lecture, Rules, Slot, Timetable, Weight, limits};

/// Why data cannot be used, in a sentence that names the item.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Invalid(String);

fn ensure(holds: bool, complaint: impl FnOnce() -> String) -> Result<(), Invalid> {
    if holds { Ok(()) } else { Err(Invalid(complaint())) }
}

impl Instance {
    /// Checks the limits and every reference. An instance that passes may still be infeasible.
    pub fn validate(&self) -> Result<(), Invalid> {
        self.validate_sizes()?;
        let in_week = |name: &str, slots: &BTreeSet<Slot>| {
            ensure(slots.iter().all(|&slot| self.week.contains(slot)), || {
                format!("“{name}” is unavailable at a time outside the week")
            })
        };
        let countable = |name: &str, what: &str, count: u32| {
            ensure(count <= limits::COUNT, || {
                format!("“{name}” has {count} {what}; the limit is {}", limits::COUNT)
            })
        };
        for course in &self.courses {
            let name = &course.name;
            in_week(name, &course.unavailable)?;
            countable(name, "students", course.students)?;
            countable(name, "minimum days", course.min_days)?;
            ensure(course.teacher.is_none_or(|teacher| teacher.index() < self.teachers.len()), || {
                format!("“{name}” has a teacher who does not exist")
            })?;
            ensure(course.unsuitable_rooms.iter().all(|room| room.index() < self.rooms.len()), || {
                format!("“{name}” lists an unsuitable room that does not exist")
            })?;
        }
        for teacher in &self.teachers {
            in_week(&teacher.name, &teacher.unavailable)?;
        }
        for room in &self.rooms {
            countable(&room.name, "seats", room.seats)?;
        }
        if let Some(load) = self.daily_load {
            countable(&self.name, "lectures as its daily maximum", load.max)?;
            ensure(load.min <= load.max, || {
                format!("the daily minimum of {} lectures is above the maximum of {}", load.min, load.max)
            })?;
        }
        let mut last_seen_in = vec![usize::MAX; self.courses.len()];
        for (index, curriculum) in self.curricula.iter().enumerate() {
            for &course in &curriculum.courses {
                let name = &curriculum.name;
                ensure(course.index() < self.courses.len(), || {
                    format!("“{name}” lists a course that does not exist")
                })?;
                let seen = std::mem::replace(&mut last_seen_in[course.index()], index);
                ensure(seen != index, || format!("“{name}” lists “{}” twice", self[course].name))?;
            }
        }
        Ok(())
    }

    fn validate_sizes(&self) -> Result<(), Invalid> {
        let lectures = self.courses.iter().map(|course| u64::from(course.lectures)).sum();
        let memberships = self.curricula.iter().map(|curriculum| curriculum.courses.len() as u64).sum();
        for (what, count, limit) in [
            ("courses", self.courses.len() as u64, limits::COURSES),
            ("teachers", self.teachers.len() as u64, limits::TEACHERS),
            ("rooms", self.rooms.len() as u64, limits::ROOMS),
            ("curricula", self.curricula.len() as u64, limits::CURRICULA),
            ("days", self.week.days.len() as u64, limits::DAYS),
            ("periods a day", self.week.periods.len() as u64, limits::PERIODS_PER_DAY),
            ("lectures", lectures, limits::LECTURES),
            ("places in curricula", memberships, limits::MEMBERSHIPS),
        ] {
            ensure(count <= limit as u64, || format!("there are {count} {what}; the limit is {limit}"))?;
        }
        ensure(self.week.slot_count() > 0, || "the week needs at least one day and one period".into())
    }

    /// Whether the lecture's course, room and time all exist.
    pub fn admits(&self, lecture: Lecture) -> bool {
        lecture.course.index() < self.courses.len()
            && lecture.room.index() < self.rooms.len()
            && self.week.contains(lecture.slot)
    }
}

impl Timetable {
    pub fn validate(&self, instance: &Instance) -> Result<(), Invalid> {
        let count = self.lectures().len();
        ensure(count <= limits::LECTURES, || {
            format!("the timetable has {count} lectures; the limit is {}", limits::LECTURES)
        })?;
        ensure(self.lectures().iter().all(|&lecture| instance.admits(lecture)), || {
            "the timetable refers to a course, a room or a time that does not exist".into()
        })
    }
}

impl Rules {
    pub fn validate(&self) -> Result<(), Invalid> {
        Constraint::SOFT.into_iter().try_for_each(|constraint| match self.weight(constraint) {
            Weight::Soft(weight) => ensure(weight <= limits::WEIGHT, || {
                format!("the weight of {} is {weight}; the limit is {}", constraint.key(), limits::WEIGHT)
            }),
            Weight::Hard => {
                ensure(matches!(constraint, Constraint::RoomCapacity | Constraint::RoomSuitability), || {
                    format!("{} cannot be a hard constraint", constraint.key())
                })
            }
        })
    }
}
