//! Curriculum-based course timetabling: the data, its costs, and the moves that a search makes.

mod adjusting;
mod bits;
mod carrying;
mod conflicts;
mod coverage;
mod diagnosis;
mod ids;
mod instance;
pub mod limits;
mod moves;
mod neighbourhood;
mod own_rules;
mod rules;
mod scoring;
mod sorting;
mod sparse;
mod state;
mod statistics;
mod timetable;
mod validation;
mod week;
mod wording;

pub use adjusting::moved_lectures;
pub use diagnosis::{Infeasibility, diagnose, lower_bound};
pub use ids::{CourseId, CurriculumId, RoomId, TeacherId};
pub use instance::{Course, Curriculum, DailyLoad, Instance, Room, Teacher};
use internal::sort_by_key;
pub use kicktable_search::Score;
pub use neighbourhood::Kind;
pub use rules::{Constraint, Formulation, Rules, Weight};
pub use scoring::{Breakdown, Violation, violations};
pub use state::{Placement, State};
pub use statistics::Statistics;
pub use timetable::{Lecture, Relocation, Timetable};
pub use validation::Invalid;
pub use week::{ClockTime, Period, Slot, Week};

/// What only Kicktable's own page and command use. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::adjusting::{MoveOption, move_options};
    pub use crate::carrying::{Disturbance, Earlier, TimeMap};
    pub use crate::coverage::Coverage;
    pub use crate::scoring::teacher_clashes;
    pub use crate::sorting::sort_by_key;
    pub use crate::state::DISPLACEMENT_COST;
    pub use crate::wording::{clashing_courses, describe_teacher_clash};
}
