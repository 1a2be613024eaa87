//! An instance and a timetable, as plain data.

mod ids;
mod instance;
mod statistics;
mod timetable;
mod validation;
mod week;

pub use ids::{CourseId, CurriculumId, RoomId, TeacherId};
pub use instance::{Course, Curriculum, DailyLoad, Instance, Room, Teacher};
pub use statistics::Statistics;
pub use timetable::{Lecture, Relocation, Timetable};
pub use validation::Invalid;
pub use week::{ClockTime, Period, Slot, Week};
