//! FET's timetables: a day, an hour and a room for each activity.

use std::collections::HashMap;
use std::fmt::Write;

use kicktable_project::reading::Report;
use kicktable_project::{File, Loaded, Rejected};
use kicktable_term::{Place, RoomId, Schedule, Slot, Term};
use quick_xml::escape::escape;

use crate::Import;
use crate::data::read_id;
use crate::names::Names;
use crate::tree::{self, Element};

const ROOT: &str = "Activities_Timetable";

/// An activity that is missing, or has no day or no hour, is left without a place.
pub fn read_timetable(file: &File, import: &Import) -> Result<Loaded<Schedule>, Rejected> {
    let mut report = Report::default();
    let schedule = tree::parse(file, ROOT, &mut report).map(|root| read(&root, import, &mut report));
    report.finish(schedule)
}

fn read(root: &Element, Import { term, inactive, .. }: &Import, report: &mut Report) -> Schedule {
    let days = Names::new("day", term.week.days.iter().map(String::as_str));
    let hours = Names::new("hour", term.week.periods.iter().map(|period| period.name.as_str()));
    let rooms = Names::new("room", term.rooms.iter().map(|room| room.name.as_str()));
    let positions: HashMap<_, _> = term.lectures.iter().map(|lecture| lecture.key).zip(0_usize..).collect();
    let mut places: Vec<Option<Place>> = vec![None; term.lectures.len()];
    let mut read_activity = |activity: &Element| {
        let filled = |name| activity.child(name).filter(|child| !child.text.is_empty());
        let (day, hour) = (filled("Day")?, filled("Hour")?);
        let id = activity.child("Id").or_else(|| report.refuse(activity.spot(), "the activity has no Id"))?;
        let key = read_id(id, report)?;
        let Some(&position) = positions.get(&key) else {
            let fault = if inactive.contains(&key) { "is switched off" } else { "does not exist" };
            return report.refuse(id.spot(), format_args!("activity {key} {fault}"));
        };
        let start = Slot { day: days.find(day, report)? as u8, period: hours.find(hour, report)? as u8 };
        let room = filled("Room").and_then(|room| rooms.find(room, report)).map(RoomId);
        if places[position].replace(Place { start, room }).is_some() {
            report.error(id.spot(), format_args!("activity {key} is placed twice"));
        }
        Some(())
    };
    root.all("Activity").for_each(|activity| _ = read_activity(activity));
    Schedule(places)
}

pub fn write_timetable(term: &Term, schedule: &Schedule) -> String {
    let mut text = format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<{ROOT}>\n");
    for (lecture, place) in term.lectures.iter().zip(&schedule.0) {
        let day = place.map_or("", |place| term.week.day_name(place.start.day));
        let hour = place.map_or("", |place| &term.week.periods[usize::from(place.start.period)].name);
        let room = place.and_then(|place| place.room).map_or("", |room| &term[room].name);
        let (key, [day, hour, room]) = (lecture.key, [day, hour, room].map(escape));
        let _ = writeln!(
            text,
            "<Activity>\n\t<Id>{key}</Id>\n\t<Day>{day}</Day>\n\t<Hour>{hour}</Hour>\n\t<Room>{room}</Room>\n</Activity>"
        );
    }
    text + &format!("</{ROOT}>\n")
}
