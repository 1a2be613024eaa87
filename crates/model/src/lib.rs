//! What is timetabled and by which rules, with all that can be said of it without searching.

pub mod bits;
mod carrying;
mod conflicts;
mod constraints;

mod data;
mod diagnosis;
mod formulation;
pub mod limits;
mod own_rules;
mod rules;
mod scoring;
mod wording;

pub use carrying::{Disturbance, Earlier, TimeMap, moved_lectures};
pub use conflicts::conflict_matrix;
pub use constraints::{Constraint, can_break, data_heeded_by, is_paid_by_curricula};

pub use data::{
    ClockTime, Course, CourseId, Curriculum, CurriculumId, DailyLoad, Instance, Invalid, Lecture, Period,
    Relocation, Room, RoomId, Slot, Statistics, Teacher, TeacherId, Timetable, Week,
};
pub use diagnosis::{Infeasibility, diagnose, lower_bound};
pub use formulation::Formulation;
pub use kicktable_search::Score;
pub use own_rules::{are_default_rules, heeding};
pub use rules::{Rules, Weight};
pub use scoring::{Breakdown, Violation, clashing_courses, teacher_clashes, violations};
pub use wording::{count, describe_teacher_clash, isolated, listed};
