//! Reads back calendars that Kicktable wrote, so that the next can follow them.

use std::collections::{HashMap, HashSet};
use std::io::{Cursor, Read};

use kicktable_model::Term;
use kicktable_project::{Audience, SentCalendar, SentEvent};
use zip::ZipArchive;

use super::identity::Identities;
use super::write::{PRODUCT, one_line};
use crate::limits::UNPACKED_BYTES;

/// What an `.ics` file, or an archive of them, sent to this audience. Nothing if the file is not ours, or is
/// for another audience or another timetable, whose events must not be cancelled.
pub fn read_calendars(bytes: &[u8], term: &Term, audience: Audience) -> Option<Vec<SentCalendar>> {
    let calendars: Vec<_> =
        texts(bytes)?.iter().map(|text| calendar(text, audience)).collect::<Option<_>>()?;
    let named = |audience: Audience| {
        let names: HashSet<_> = audience.names(term).into_iter().map(one_line).collect();
        calendars.iter().filter(|calendar| names.contains(&calendar.name)).count()
    };
    let events = calendars.iter().flat_map(|calendar| &calendar.events);
    let (live, cancelled): (Vec<_>, Vec<_>) = events.partition(|event| !event.is_cancelled);
    let titles: HashSet<_> =
        if live.is_empty() { cancelled } else { live }.iter().map(|one| &one.title).collect();
    let identities = Identities::new(term);
    let known = titles.iter().filter(|title| identities.has_title(title)).count();
    let is_theirs = Audience::ALL.into_iter().all(|other| named(other) <= named(audience));
    (is_theirs && 2 * known >= titles.len()).then_some(calendars)
}

fn texts(bytes: &[u8]) -> Option<Vec<String>> {
    let Ok(mut archive) = ZipArchive::new(Cursor::new(bytes)) else {
        return Some(vec![str::from_utf8(bytes).ok()?.to_owned()]);
    };
    let (count, mut left) = (archive.len(), UNPACKED_BYTES);
    let unpack = |index| {
        let mut text = String::new();
        left -= archive.by_index(index).ok()?.take(left).read_to_string(&mut text).ok()? as u64;
        Some(text)
    };
    (0..count).map(unpack).collect()
}

fn calendar(text: &str, audience: Audience) -> Option<SentCalendar> {
    let text = text.replace("\r\n", "\n").replace("\n ", "");
    let mut parts = text.trim_end().strip_suffix("END:VCALENDAR")?.split("\nBEGIN:VEVENT\n").map(properties);
    let head = parts.next().filter(|head| head.get("PRODID").is_some_and(|product| product == PRODUCT))?;
    let events = parts.map(event).collect::<Option<_>>()?;
    Some(SentCalendar { audience, name: head.get("X-WR-CALNAME")?.clone(), events })
}

fn event(mut properties: HashMap<&str, String>) -> Option<SentEvent> {
    let rule = properties.remove("RRULE")?;
    let number = |key: &str| rule.split(';').find_map(|part| part.strip_prefix(key)?.parse().ok());
    Some(SentEvent {
        uid: properties.remove("UID")?,
        key: None,
        title: properties.remove("SUMMARY")?,
        room: properties.remove("LOCATION").unwrap_or_default(),
        start: properties.remove("DTSTART")?,
        end: properties.remove("DTEND")?,
        interval: number("INTERVAL=").unwrap_or(1),
        count: number("COUNT=")?,
        is_cancelled: properties.get("STATUS").is_some_and(|status| status == "CANCELLED"),
    })
}

/// By their keys, without their parameters.
fn properties(lines: &str) -> HashMap<&str, String> {
    let pairs = lines.lines().filter_map(|line| line.split_once(':'));
    pairs.map(|(key, value)| (key.split(';').next().unwrap_or(key), unescaped(value))).collect()
}

fn unescaped(value: &str) -> String {
    Vec::from_iter(value.split(r"\\").map(|part| part.replace(r"\n", " ").replace('\\', ""))).join("\\")
}
