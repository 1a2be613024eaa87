//! FET's timetables: a day, an hour and a room for each activity.

use std::collections::{HashMap, HashSet};
use std::fmt::Write;

use kicktable_model::{LectureId, Placement, RoomId, Slot, Term, Timetable};
use kicktable_project::Handout;
use kicktable_project::reading::{Names, Report, Spot};
use kicktable_project::text::printable;
use quick_xml::escape::escape;

use super::TIMETABLE_ROOT;
use super::data::read_id;
use super::days::as_in_file;
use super::tree::{self, Element};
use crate::support::OnUnknown;

/// An activity that is missing, or has no day or no hour, is left without a place.
pub(crate) fn read_timetable(
    text: &str,
    term: &Term,
    on_unknown: OnUnknown,
    report: &mut Report,
) -> Option<Timetable> {
    let (root, _) = tree::parse(text, report)?;
    // By their names as they are written.
    let names = |kind, names: Vec<String>| Names::new(kind, names.iter().map(|name| printable(name)));
    let days = names("day", as_in_file(term).week.days.clone());
    let hours =
        names("hour", (0..term.week.periods.len() as u8).map(|at| term.week.period_name(at)).collect());
    let rooms = names("room", term.rooms.iter().map(|room| room.name.clone()).collect());
    let lectures: HashMap<u32, LectureId> = term.lecture_ids().map(|id| (term[id].key, id)).collect();
    let unknown = |report: &mut Report, spot: Spot, message: String| match on_unknown {
        OnUnknown::Refuse => report.error(spot, message),
        OnUnknown::Skip => report.warn(spot, format_args!("skipped: {message}")),
    };
    let mut placed = HashSet::new();
    let read_activity = |activity: &Element| {
        let filled = |name| activity.child(name).filter(|child| !child.text.is_empty());
        let (day, hour) = (filled("Day")?, filled("Hour")?);
        let id = activity.child("Id").or_else(|| report.refuse(activity.spot, "the activity has no Id"))?;
        let key = read_id(id, report)?;
        if !placed.insert(key) {
            return report.refuse(id.spot, format_args!("activity {key} is placed twice"));
        }
        let Some(&lecture) = lectures.get(&key) else {
            unknown(report, id.spot, format!("activity {key} does not exist, or is switched off"));
            return None;
        };
        let mut find = |names: &Names, element: &Element| {
            let name = printable(&element.text);
            let found = names.exactly(&name);
            if found.is_none() {
                unknown(report, element.spot, names.unknown(&name).to_string());
            }
            found
        };
        let start = Slot { day: find(&days, day)? as u8, period: find(&hours, hour)? as u8 };
        Some(Placement::new(
            term,
            lecture,
            start,
            filled("Room").and_then(|room| find(&rooms, room)).map(RoomId::new),
        ))
    };
    Some(root.all("Activity").filter_map(read_activity).collect())
}

pub(crate) fn write_timetable(handout: &Handout) -> String {
    let (term, timetable) = (&*as_in_file(handout.term), handout.timetable);
    let mut text = format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<{TIMETABLE_ROOT}>\n");
    for warning in handout.warnings() {
        // A comment cannot hold two hyphens in a row.
        let _ =
            writeln!(text, "<!-- {} -->", warning.replace("--", "––").replace(['\u{2068}', '\u{2069}'], ""));
    }
    for (lecture, place) in term.lecture_ids().map(|id| (&term[id], timetable.get(id))) {
        let day = place.map_or("", |place| term.week.day_name(place.start().day));
        let hour = place.map(|place| term.week.period_name(place.start().period)).unwrap_or_default();
        let room = place.and_then(|place| place.room()).map_or("", |room| &term[room].name);
        let (key, [day, hour, room]) = (lecture.key, [day, &hour, room].map(escape));
        let _ = writeln!(
            text,
            "<Activity>\n\t<Id>{key}</Id>\n\t<Day>{day}</Day>\n\t<Hour>{hour}</Hour>\n\t<Room>{room}</Room>\n</Activity>"
        );
    }
    printable(&text) + &format!("</{TIMETABLE_ROOT}>\n")
}
