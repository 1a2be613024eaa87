//! Curriculum-based course timetabling: the data, its costs, and the moves that a search makes.
//!
//! [`Breakdown`] and [`violations`] score a timetable, and [`diagnose`] and [`lower_bound`] say what
//! is possible. [`State`] is a timetable under search.

mod adjusting;
mod moves;
mod neighbourhood;
mod state;

pub use kicktable_model::{
    Breakdown, ClockTime, Constraint, Course, CourseId, Curriculum, CurriculumId, DailyLoad, Formulation,
    Infeasibility, Instance, Invalid, Lecture, Period, Relocation, Room, RoomId, Rules, Score, Slot,
    Statistics, Teacher, TeacherId, Timetable, Violation, Week, Weight, diagnose, limits, lower_bound,
    moved_lectures, violations,
};
pub use neighbourhood::Kind;
pub use state::{Placement, State};

// For our own page and solver, and no part of the stable interface.
#[doc(hidden)]
pub use {
    adjusting::{MoveOption, move_options},
    neighbourhood::{defers_rooms, learns, works_by_zones},
    state::DISPLACEMENT_COST,
};
