//! A real term: long lectures, shared teaching, groups within groups, weeks, and rules that are
//! musts or wishes. This crate serves Kicktable's own crates.

mod data;
mod diagnosis;
mod domains;
mod gauge;
mod roster;
pub mod rules;
mod schedule;
mod scoring;
mod subject;
mod times;

pub use data::{Course, Curriculum, Lecture, LectureId, Room, RoomNeed, TagId, Teacher, Term, limits};
pub use diagnosis::{Diagnosis, Proof};
pub use domains::{Domain, Domains};
pub use gauge::{Gauge, ReadDays, ReadLink, Reading, Tie};
pub use kicktable_model::{CourseId, CurriculumId, RoomId, Score, Slot, TeacherId};
pub use roster::{Person, Roster};
pub use rules::{Bounds, Demand, Rule, Strength};
pub use schedule::{Held, Place, Schedule};
pub use scoring::{Account, Breach, Cause};
pub use subject::{Filter, Lectures, People};
pub use times::{Period, Times, Week, Weeks};
