//! The text of one calendar.

use icalendar::{Calendar, Component, Event, EventLike, EventStatus, Property};
use jiff::Timestamp;
use jiff::tz::Offset;
use kicktable_model::isolated;
use kicktable_project::text::printable;
use kicktable_project::{Handout, SentEvent};

use super::zone::Zone;
use super::{Meeting, calendar_time};

pub(super) const PRODUCT: &str = "-//Kicktable//Kicktable//EN";
/// The start of 2020. A SEQUENCE has 31 bits, which hold the seconds until 2088.
const SEQUENCE_EPOCH: i64 = 1_577_836_800;

/// iCalendar has no place for control characters.
pub(super) fn one_line(text: &str) -> String {
    printable(text).replace(char::is_control, " ")
}

/// What all the calendars of one export share.
pub(super) struct Writer<'a> {
    handout: &'a Handout<'a>,
    caution: Option<String>,
    zone: Option<Zone>,
    created: Timestamp,
    tells_groups: bool,
}

impl<'a> Writer<'a> {
    pub(super) fn new(handout: &'a Handout, zone: Option<Zone>, created: i64) -> Self {
        let (caution, created) = (handout.caution(), Timestamp::from_second(created).unwrap_or_default());
        Self { handout, caution, zone, created, tells_groups: handout.term.has_groups() }
    }

    pub(super) fn calendar(&self, name: &str, meetings: &[Meeting], gone: &[SentEvent]) -> String {
        let text =
            |key, text: &str| Property::new(key, one_line(text)).append_parameter(("VALUE", "TEXT")).done();
        let mut calendar = Calendar::empty();
        calendar.append_property(("VERSION", "2.0")).append_property(("PRODID", PRODUCT));
        calendar.append_property(text("X-WR-CALNAME", name));
        if self.caution.is_some() {
            calendar.append_property(text("X-WR-CALDESC", &self.handout.warnings().join(" ")));
        }
        // As plain lines, since the library gives each component a UID, which a time zone must not have.
        for (key, value) in self.zone.iter().flat_map(|zone| &zone.definition) {
            calendar.append_property(Property::new(*key, value));
        }
        calendar.extend(meetings.iter().map(|meeting| self.held(meeting)));
        calendar.extend(gone.iter().map(|event| self.event(event).status(EventStatus::Cancelled).done()));
        calendar.to_string()
    }

    fn held(&self, Meeting { lecture, event, exceptions }: &Meeting) -> Event {
        let (term, mut event) = (self.handout.term, self.event(event));
        for &start in exceptions {
            event.append_multi_property(self.time("EXDATE", &calendar_time(start)));
        }
        let groups = if self.tells_groups { term.curricula_of(*lecture) } else { Vec::new() };
        let people = [term.teachers_of(*lecture), groups]
            .map(|names| Vec::from_iter(names.into_iter().map(isolated)).join(", "));
        // Few programs show a calendar's own description, so each event has the caution too.
        let lines = people.iter().chain(&self.caution).filter(|line| !line.is_empty());
        let lines = Vec::from_iter(lines.map(|line| one_line(line)));
        if !lines.is_empty() {
            event.description(&lines.join("\n"));
        }
        event
    }

    fn event(&self, SentEvent { uid, title, room, start, end, interval, count, .. }: &SentEvent) -> Event {
        let mut event = Event::new();
        event.uid(&one_line(uid)).summary(&one_line(title));
        if !room.is_empty() {
            event.location(&one_line(room));
        }
        event.append_property(self.time("DTSTART", start));
        event.append_property(self.time("DTEND", end));
        event.add_property("RRULE", format!("FREQ=WEEKLY;INTERVAL={interval};COUNT={count}"));
        event.add_property("DTSTAMP", calendar_time(Offset::UTC.to_datetime(self.created)) + "Z");
        event.sequence(self.sequence());
        event
    }

    fn time(&self, key: &str, time: &str) -> Property {
        let mut property = Property::new(key, one_line(time));
        if let Some(zone) = &self.zone {
            property.add_parameter("TZID", &zone.name);
        }
        property
    }

    /// A calendar program takes an event for an update only if this has grown. Earlier exports may be
    /// unknown, so the clock serves as the counter.
    fn sequence(&self) -> u32 {
        (self.created.as_second() - SEQUENCE_EPOCH).clamp(0, i32::MAX.into()) as u32
    }
}
