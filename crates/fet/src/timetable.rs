//! FET's timetables: a day, an hour and a room for each activity.

use std::collections::{HashMap, HashSet};
use std::fmt::Write;

use kicktable_project::reading::{Report, Spot};
use kicktable_project::text::printable;
use kicktable_project::{File, Handout};
use kicktable_term::{Booking, LectureId, RoomId, Schedule, Slot, Term};
use quick_xml::escape::escape;

use crate::data::read_id;
use crate::days::as_in_file;
use crate::names::Names;
use crate::tree::{self, Element};

pub(crate) const ROOT: &str = "Activities_Timetable";

/// What becomes of an activity, a time or a room that the term does not have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strangers {
    Refuse,
    /// With a warning, for a timetable from before the data changed.
    Skip,
}

/// An activity that is missing, or has no day or no hour, is left without a place.
pub fn read_timetable(
    file: &File,
    term: &Term,
    strangers: Strangers,
    report: &mut Report,
) -> Option<Schedule> {
    let root = tree::parse(file, ROOT, report)?;
    // By their names as they are written.
    let names = |kind, names: Vec<String>| {
        Names::new(kind, Vec::from_iter(names.iter().map(|name| printable(name))).iter().map(String::as_str))
    };
    let days = names("day", as_in_file(term).week.days.clone());
    let hours =
        names("hour", (0..term.week.periods.len() as u8).map(|at| term.week.period_name(at)).collect());
    let rooms = names("room", term.rooms.iter().map(|room| room.name.clone()).collect());
    let lectures: HashMap<u32, LectureId> = term.lecture_ids().map(|id| (term[id].key, id)).collect();
    let unknown = |report: &mut Report, spot: Spot, message: String| match strangers {
        Strangers::Refuse => report.error(spot, message),
        Strangers::Skip => report.warn(spot, format_args!("skipped: {message}")),
    };
    let mut placed = HashSet::new();
    let read_activity = |activity: &Element| {
        let filled = |name| activity.child(name).filter(|child| !child.text.is_empty());
        let (day, hour) = (filled("Day")?, filled("Hour")?);
        let id = activity.child("Id").or_else(|| report.refuse(activity.spot(), "the activity has no Id"))?;
        let key = read_id(id, report)?;
        if !placed.insert(key) {
            return report.refuse(id.spot(), format_args!("activity {key} is placed twice"));
        }
        let Some(&lecture) = lectures.get(&key) else {
            unknown(report, id.spot(), format!("activity {key} does not exist, or is switched off"));
            return None;
        };
        let mut find = |names: &Names, element: &Element| {
            names
                .lookup(&printable(&element.text))
                .map_err(|message| unknown(report, element.spot(), message))
                .ok()
        };
        let start = Slot { day: find(&days, day)? as u8, period: find(&hours, hour)? as u8 };
        Some(Booking { lecture, start, room: filled("Room").and_then(|room| find(&rooms, room)).map(RoomId) })
    };
    Some(root.all("Activity").filter_map(read_activity).collect())
}

pub fn write_timetable(handout: &Handout) -> String {
    let (term, schedule) = (&*as_in_file(handout.term), handout.schedule);
    let mut text = format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<{ROOT}>\n");
    for warning in handout.warnings() {
        // A comment cannot hold two hyphens in a row.
        let _ =
            writeln!(text, "<!-- {} -->", warning.replace("--", "––").replace(['\u{2068}', '\u{2069}'], ""));
    }
    for (lecture, place) in term.lecture_ids().map(|id| (&term[id], schedule.get(id))) {
        let day = place.map_or("", |place| term.week.day_name(place.start.day));
        let hour = place.map(|place| term.week.period_name(place.start.period)).unwrap_or_default();
        let room = place.and_then(|place| place.room).map_or("", |room| &term[room].name);
        let (key, [day, hour, room]) = (lecture.key, [day, &hour, room].map(escape));
        let _ = writeln!(
            text,
            "<Activity>\n\t<Id>{key}</Id>\n\t<Day>{day}</Day>\n\t<Hour>{hour}</Hour>\n\t<Room>{room}</Room>\n</Activity>"
        );
    }
    printable(&text) + &format!("</{ROOT}>\n")
}
