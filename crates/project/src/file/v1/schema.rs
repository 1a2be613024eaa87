//! Released files must stay readable: a change that an older reader would misread needs a new version.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::ids::Ids;

/// Borrowed where it can be: a large project mentions names a million times.
#[derive(Default, Serialize, Deserialize)]
#[serde(transparent)]
pub(super) struct Name<'a>(#[serde(borrow)] pub(super) Cow<'a, str>);

/// A day and a period, counted from 0.
pub(super) type Time = (u32, u32);
/// A course, its room unless that was taken away, a day and a period.
pub(super) type Placed<'a> = (Name<'a>, Option<Name<'a>>, u32, u32);

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, bound(deserialize = "'de: 'a"))]
pub(super) struct File<'a> {
    pub(super) format: Name<'a>,
    pub(super) version: u32,
    /// Only version 2 has this and the choices.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) shape: Option<Name<'a>>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(super) choices: crate::Choices,
    #[serde(skip_serializing_if = "kicktable_model::OwnEdits::is_empty")]
    pub(super) edited: kicktable_model::OwnEdits,
    #[serde(skip_serializing_if = "crate::Calendar::is_blank")]
    pub(super) calendar: crate::Calendar,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) not_applied: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) benchmark: Option<bool>,
    pub(super) name: Name<'a>,
    pub(super) days: Vec<Name<'a>>,
    pub(super) periods: Vec<Period>,
    pub(super) daily_lectures: Option<(u32, u32)>,
    pub(super) teachers: Vec<Teacher<'a>>,
    pub(super) rooms: Vec<Room<'a>>,
    pub(super) courses: Vec<Course<'a>>,
    pub(super) curricula: Vec<Curriculum<'a>>,
    pub(super) weights: BTreeMap<String, u32>,
    pub(super) hard: Vec<String>,
    pub(super) teachers_clash: Option<bool>,
    pub(super) strategy: Option<String>,
    /// Text, because JavaScript would round a 64-bit number.
    pub(super) seed: Option<String>,
    pub(super) seconds: Option<f64>,
    pub(super) evaluations: Option<u64>,
    pub(super) workers: Option<u32>,
    pub(super) pins: Vec<Placed<'a>>,
    pub(super) timetable: Option<Vec<Placed<'a>>>,
    #[serde(skip_serializing_if = "Ids::is_empty")]
    pub(super) ids: Ids,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Period {
    pub(super) start: Option<String>,
    pub(super) end: Option<String>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, bound(deserialize = "'de: 'a"))]
pub(super) struct Teacher<'a> {
    pub(super) name: Name<'a>,
    #[serde(default)]
    pub(super) unavailable: Vec<Time>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, bound(deserialize = "'de: 'a"))]
pub(super) struct Room<'a> {
    pub(super) name: Name<'a>,
    pub(super) seats: u32,
    #[serde(default)]
    pub(super) building: Name<'a>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, bound(deserialize = "'de: 'a"))]
pub(super) struct Course<'a> {
    pub(super) name: Name<'a>,
    pub(super) teacher: Option<Name<'a>>,
    pub(super) lectures: u32,
    pub(super) min_days: u32,
    pub(super) students: u32,
    #[serde(default)]
    pub(super) double_lectures: bool,
    #[serde(default)]
    pub(super) unavailable: Vec<Time>,
    #[serde(default)]
    pub(super) unsuitable_rooms: Vec<Name<'a>>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, bound(deserialize = "'de: 'a"))]
pub(super) struct Curriculum<'a> {
    pub(super) name: Name<'a>,
    pub(super) courses: Vec<Name<'a>>,
}
