//! A term, its rules and its timetable, with all that can be said of them without searching.

mod appraisal;
pub mod bits;
mod convention;
mod costs;
mod dealing;
mod diagnosis;
mod domains;
mod evaluator;
mod kinship;
mod placement;
mod problem;
mod revision;
mod roster;
pub mod rules;
mod scene;
mod scoring;
mod statistics;
mod subject;
mod term;
mod times;
mod timetable;
mod validation;
mod verdict;
mod wording;

pub use appraisal::{MoveOption, move_options};
pub use costs::{Constraint, Formulation, UnknownFormulation, Weight, Weights};
pub use diagnosis::{Diagnosis, Proof, lower_bound};
pub use domains::{Domain, Domains};
pub use evaluator::{Evaluation, Evaluator, ReadDays, ReadLink, Tie};
pub use kicktable_search::Score;
pub use kinship::Kinship;
pub use placement::{Held, Placement, RoomList, Transfer};
pub use problem::Problem;
pub use revision::{
    Difference, Edit, LectureEdit, List, OwnEdits, Owner, Preferences, Revised, Revision, Teaching, Update,
    carried_edits, carried_rule, is_version_of, set_member,
};
pub use roster::{Person, Roster};
pub use rules::{Bounds, Demand, Field, Form, Rule, Strength};
pub use scoring::{Assessment, Breach, Breaches, TeacherClash, Topic, Totals};
pub use statistics::Statistics;
pub use subject::{Filter, Lectures, People};
pub use term::{
    Convention, Course, CourseId, Curriculum, CurriculumId, DailyLoad, Invalid, Lecture, LectureId, Outline,
    Room, RoomId, RoomNeed, TagId, Teacher, TeacherId, Term, limits,
};
pub use times::{ClockTime, Days, Period, Slot, Time, TimeMap, Times, Week, Weeks};
pub use timetable::Timetable;
pub use verdict::{Coverage, Standing, Verdict};
pub use wording::{count, isolated, listed};
