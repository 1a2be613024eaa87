//! The timetable as iCalendar files.

use std::collections::{HashMap, HashSet};
use std::error::Error;
use std::io::{Cursor, Write};

use icalendar::{Calendar, Component, Event, EventLike, Property};
use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::Offset;
use kicktable_project::text::{file_stem, unused_name};
use kicktable_project::{Agenda, Audience, CalendarOptions, Calendars, File, Sitting};
use kicktable_term::{Data, LectureId, Schedule};
use serde_json::json;
use uuid::{Uuid, uuid};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::calendar_time;
use super::dates::Dates;
use super::zone::Zone;
use crate::support::notes::Notes;

const UID_NAMESPACE: Uuid = uuid!("b1f0c7a4-5d38-4e92-9a6b-37c2e84d105f");
/// The start of 2020. A SEQUENCE has 31 bits, which hold the seconds until 2088.
const SEQUENCE_EPOCH: i64 = 1_577_836_800;

/// One calendar, or an archive of them all.
pub(crate) fn calendars(
    term: &Data,
    timetable: &Schedule,
    wish: &Calendars,
    options: &CalendarOptions,
    notes: &mut Notes,
) -> Result<File, Box<dyn Error>> {
    let dates = Dates::new(term, wish, &options.holidays, notes)?;
    let zone = options.time_zone.as_ref().map(|name| Zone::new(name, dates.first, dates.last)).transpose()?;
    let created = Timestamp::from_second(wish.created).unwrap_or_default();
    let edition =
        Edition { term, audience: wish.audience, dates, zone, created, tells_groups: term.has_groups() };
    let mut agendas = wish.audience.agendas(term, timetable, wish.only).peekable();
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
    let name = format!("{}-{}.zip", file_stem(&term.name), wish.audience.label().to_lowercase());
    Ok(File { name, bytes: archive.finish()?.into_inner() })
}

/// What all the calendars of one export share.
struct Edition<'a> {
    term: &'a Data,
    audience: Audience,
    dates: Dates,
    zone: Option<Zone>,
    created: Timestamp,
    tells_groups: bool,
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
        for sitting in agenda.sittings(self.term) {
            let lecture = sitting.booking.lecture;
            let number = lectures_so_far.entry(lecture).or_insert(0);
            *number += 1;
            if let Some(mut event) = self.event(&sitting) {
                calendar.push(event.uid(&self.uid(agenda, lecture, *number)).done());
            }
        }
        calendar.to_string()
    }

    fn event(&self, sitting: &Sitting) -> Option<Event> {
        let (term, booking, series) = (self.term, sitting.booking, self.dates.series(self.term, sitting)?);
        let mut event = Event::new();
        event.summary(&term.title_of(booking.lecture));
        if let Some(room) = booking.room {
            event.location(&term[room].name);
        }
        event.append_property(self.time("DTSTART", series.start));
        event.append_property(self.time("DTEND", series.end));
        event.add_property(
            "RRULE",
            format!("FREQ=WEEKLY;INTERVAL={};COUNT={}", series.interval, series.count),
        );
        for &start in &series.exceptions {
            event.append_multi_property(self.time("EXDATE", start));
        }
        event.add_property("DTSTAMP", calendar_time(Offset::UTC.to_datetime(self.created)) + "Z");
        event.sequence(self.sequence());
        let groups = if self.tells_groups { term.curricula_of(booking.lecture) } else { Vec::new() };
        let people = [term.teachers_of(booking.lecture), groups].map(|names| names.join(", "));
        let people: Vec<_> = people.into_iter().filter(|names| !names.is_empty()).collect();
        if !people.is_empty() {
            event.description(&people.join("\n"));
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

    /// Names a lecture, or in the benchmark shape a course's nth, in this calendar and this term, wherever and whenever it is held,
    /// so that importing again moves an event and does not repeat it. The instance's name is no part
    /// of it, since that often comes from the name of a file.
    fn uid(&self, agenda: &Agenda, lecture: LectureId, nth: u32) -> String {
        let lecture = &self.term[lecture];
        let number = if self.term.is_real() { lecture.key } else { nth };
        let identity = json!([
            self.dates.first.to_string(),
            self.audience,
            agenda.name,
            self.term[lecture.course].name,
            number
        ]);
        Uuid::new_v5(&UID_NAMESPACE, identity.to_string().as_bytes()).to_string()
    }

    /// A calendar program takes an event for an update only if this has grown. Nothing remembers
    /// earlier exports, so the clock serves as the counter.
    fn sequence(&self) -> u32 {
        (self.created.as_second() - SEQUENCE_EPOCH).clamp(0, i32::MAX.into()) as u32
    }
}
