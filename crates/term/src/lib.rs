//! A term: long lectures, shared teaching, groups within groups, weeks, and rules that are musts or
//! wishes. This crate serves Kicktable's own crates.

mod appraisal;
mod benchmark;
mod brief;
mod data;
mod diagnosis;
mod domains;
mod gauge;
mod kinship;
mod revision;
mod roster;
pub mod rules;
mod schedule;
mod scoring;
mod subject;
mod times;
mod validation;
mod verdict;

pub use appraisal::{MoveOption, move_options};
pub use benchmark::Data;
pub use brief::Brief;
pub use data::{Course, Curriculum, Lecture, LectureId, Room, RoomNeed, TagId, Teacher, Term, limits};
pub use diagnosis::{Diagnosis, Proof};
pub use domains::{Domain, Domains};
pub use gauge::{Gauge, ReadDays, ReadLink, Reading, Tie};
pub use kicktable_model::{CourseId, CurriculumId, RoomId, Score, Slot, TeacherId};
pub use kinship::Kinship;
pub use revision::{
    Difference, Edit, LectureEdit, List, OwnEdits, Owner, Preferences, Revised, Revision, Teaching, Update,
    carried_edits, carried_rule, is_version_of, set_member,
};
pub use roster::{Person, Roster};
pub use rules::{Bounds, Demand, Field, Form, Rule, Strength};
pub use schedule::{Booking, Held, Schedule, Transfer};
pub use scoring::{Breach, Breaches, Topic, Totals};
pub use subject::{Filter, Lectures, People};
pub use times::{Period, Times, Week, Weeks};
pub use verdict::{Coverage, Standing, Verdict};
