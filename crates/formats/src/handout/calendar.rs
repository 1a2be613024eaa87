//! The timetable as iCalendar files.

use std::collections::{HashMap, HashSet};
use std::error::Error;
use std::io::{Cursor, Write};

use icalendar::{Calendar, Component, Event, EventLike, Property};
use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::Offset;
use kicktable_model::{CourseId, Instance, Lecture, Timetable};
use kicktable_project::text::{file_stem, unused_name};
use kicktable_project::{Agenda, Audience, CalendarOptions, Calendars, File};
use serde_json::json;
use uuid::{Uuid, uuid};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::calendar_time;
use super::term::Term;
use super::zone::Zone;
use crate::support::notes::Notes;

const UID_NAMESPACE: Uuid = uuid!("b1f0c7a4-5d38-4e92-9a6b-37c2e84d105f");
/// The start of 2020. A SEQUENCE has 31 bits, which hold the seconds until 2088.
const SEQUENCE_EPOCH: i64 = 1_577_836_800;

/// One calendar, or an archive of them all.
pub(crate) fn calendars(
    instance: &Instance,
    timetable: &Timetable,
    wish: &Calendars,
    options: &CalendarOptions,
    notes: &mut Notes,
) -> Result<File, Box<dyn Error>> {
    let term = Term::new(&instance.week, wish, notes)?;
    let zone = options.time_zone.as_ref().map(|name| Zone::new(name, term.first, term.last)).transpose()?;
    let created = Timestamp::from_second(wish.created).unwrap_or_default();
    let edition = Edition { instance, audience: wish.audience, term, zone, created };
    let mut agendas = wish.audience.agendas(instance, timetable, wish.only).peekable();
    let first = agendas.peek().ok_or("there are no lectures to put in this calendar")?;
    if wish.only.is_some() {
        return Ok(File {
            name: format!("{}.ics", file_stem(first.name)),
            bytes: edition.calendar(first).into_bytes(),
        });
    }
    let (mut archive, mut taken) = (ZipWriter::new(Cursor::new(Vec::new())), HashSet::new());
    for agenda in agendas {
        // Most file systems do not tell upper case from lower.
        let stem = unused_name(&file_stem(agenda.name), |stem| taken.contains(&stem.to_lowercase()));
        taken.insert(stem.to_lowercase());
        archive.start_file(
            format!("{stem}.ics"),
            SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Deflated),
        )?;
        archive.write_all(edition.calendar(&agenda).as_bytes())?;
    }
    let name = format!("{}-{}.zip", file_stem(&instance.name), wish.audience.label().to_lowercase());
    Ok(File { name, bytes: archive.finish()?.into_inner() })
}

/// What all the calendars of one export share.
struct Edition<'a> {
    instance: &'a Instance,
    audience: Audience,
    term: Term,
    zone: Option<Zone>,
    created: Timestamp,
}

impl Edition<'_> {
    fn calendar(&self, agenda: &Agenda) -> String {
        let mut calendar = Calendar::empty();
        calendar
            .append_property(("VERSION", "2.0"))
            .append_property(("PRODID", "-//Kicktable//Kicktable//EN"));
        calendar.append_property(
            Property::new("X-WR-CALNAME", agenda.name).append_parameter(("VALUE", "TEXT")).done(),
        );
        // As plain lines, since the library gives each component a UID, which a time zone must not have.
        for (key, value) in self.zone.iter().flat_map(|zone| &zone.definition) {
            calendar.append_property(Property::new(*key, value));
        }
        let mut lectures_so_far = HashMap::new();
        for &lecture in &agenda.lectures {
            let number = lectures_so_far.entry(lecture.course).or_insert(0);
            *number += 1;
            if let Some(mut event) = self.event(lecture) {
                calendar.push(event.uid(&self.uid(agenda, lecture.course, *number)).done());
            }
        }
        calendar.to_string()
    }

    /// Nothing if the term is too short for the lecture's day to come round.
    fn event(&self, lecture: Lecture) -> Option<Event> {
        let series = self.term.series(lecture.slot)?;
        let course = &self.instance[lecture.course];
        let mut event = Event::new();
        event.summary(&course.name).location(&self.instance[lecture.room].name);
        event.append_property(self.time("DTSTART", series.start));
        event.append_property(self.time("DTEND", series.end));
        event.add_property(
            "RRULE",
            format!("FREQ=WEEKLY;INTERVAL={};COUNT={}", self.term.cycle_weeks, series.count),
        );
        event.add_property("DTSTAMP", calendar_time(Offset::UTC.to_datetime(self.created)) + "Z");
        event.sequence(self.sequence());
        if let Some(teacher) = course.teacher {
            event.description(&self.instance[teacher].name);
        }
        Some(event)
    }

    fn time(&self, key: &str, time: DateTime) -> Property {
        let mut property = Property::new(key, calendar_time(time));
        if let Some(zone) = &self.zone {
            property.add_parameter("TZID", &zone.name);
        }
        property
    }

    /// Names a course's nth lecture in this calendar and this term, wherever and whenever it is held,
    /// so that importing again moves an event and does not repeat it. The instance's name is no part
    /// of it, since that often comes from the name of a file.
    fn uid(&self, agenda: &Agenda, course: CourseId, number: u32) -> String {
        let (term, course) = (self.term.first.to_string(), &self.instance[course].name);
        let identity = json!([term, self.audience, agenda.name, course, number]);
        Uuid::new_v5(&UID_NAMESPACE, identity.to_string().as_bytes()).to_string()
    }

    /// A calendar program takes an event for an update only if this has grown. Nothing remembers
    /// earlier exports, so the clock serves as the counter.
    fn sequence(&self) -> u32 {
        (self.created.as_second() - SEQUENCE_EPOCH).clamp(0, i32::MAX.into()) as u32
    }
}
