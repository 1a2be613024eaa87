//! Released files must stay readable: a change that an older reader would misread needs a new version.

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::file::settings::Settings;

/// Days and periods, counted from 0.
pub(super) type Times = Vec<(u32, u32)>;
/// A lecture's id, its room if it has one, a day and a period.
pub(super) type Placed = (u32, Option<String>, u32, u32);

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct File {
    pub(super) format: String,
    pub(super) version: u32,
    pub(super) name: String,
    pub(super) days: Vec<String>,
    pub(super) periods: Vec<Period>,
    pub(super) breaks: Times,
    pub(super) weeks: Option<u8>,
    pub(super) daily_lectures: Option<(u32, u32)>,
    pub(super) tags: Vec<String>,
    pub(super) teachers: Vec<Teacher>,
    pub(super) rooms: Vec<Room>,
    pub(super) curricula: Vec<Curriculum>,
    pub(super) courses: Vec<Course>,
    pub(super) lectures: Vec<Lecture>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) untaught: Vec<Lecture>,
    /// Their fields depend on their kinds.
    pub(super) rules: Vec<Box<RawValue>>,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) cost_decimals: u8,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) from_fet: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) not_applied: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) choices: crate::Choices,
    #[serde(skip_serializing_if = "kicktable_model::OwnEdits::is_empty")]
    pub(super) edited: kicktable_model::OwnEdits,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) calendar: crate::Calendar,
    pub(super) settings: Settings,
    pub(super) pins: Vec<Placed>,
    pub(super) timetable: Option<Vec<Placed>>,
}

/// Declares an item whose fields after the semicolon may be left out.
macro_rules! item {
    ($item:ident { $($needed:ident: $needed_type:ty),*; $($field:ident: $type:ty),* }) => {
        #[derive(Serialize, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub(super) struct $item {
            $(pub(super) $needed: $needed_type,)*
            $(#[serde(default, skip_serializing_if = "is_default")] pub(super) $field: $type,)*
        }
    };
}

item!(Period { ; name: Option<String>, start: Option<String>, end: Option<String>, follows_break: bool });
item!(Teacher { name: String; unavailable: Times });
item!(Room { name: String, seats: u32; building: Option<String>, features: Vec<String>, unavailable: Times });
item!(Curriculum { name: String; parts: Vec<String>, elective: bool, unavailable: Times });
item!(Course { name: String; min_days: u32, double_lectures: bool, unavailable: Times, unsuitable_rooms: Vec<String> });
item!(Lecture {
    id: u32, course: String, length: u8;
    part: Option<u32>, tags: Vec<String>, teachers: Vec<String>, curricula: Vec<String>, students: u32,
    weeks: Option<Vec<u8>>, room: RoomNeed
});
item!(Filter {
    ; course: Option<String>, tag: Option<String>, teacher: Option<String>, curriculum: Option<String>,
    length: Option<u8>, part: Option<u32>
});
item!(Bounds { ; least: u32, most: Option<u32>, or_none: bool });

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum RoomNeed {
    #[default]
    One,
    Optional,
    None,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum People {
    Teachers,
    Curricula,
    Teacher(String),
    Curriculum(String),
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Rooms {
    Any,
    Listed(Vec<String>),
    With(String),
}

pub(in crate::file) fn times(times: &kicktable_model::Times) -> Times {
    times.slots().map(|slot| (slot.day.into(), slot.period.into())).collect()
}
