//! A time zone, spelt out for calendar programs that do not know it by name.

use std::error::Error;

use jiff::civil::Date;
use jiff::tz::{Offset, TimeZone, TimeZoneDatabase};
use jiff::{Timestamp, ToSpan};

use super::calendar_time;

pub(super) struct Zone {
    /// As the database spells it.
    pub(super) name: String,
    /// The lines of its VTIMEZONE, each a key and a value.
    pub(super) definition: Vec<(&'static str, String)>,
}

impl Zone {
    pub(super) fn new(name: &str, first: Date, last: Date) -> Result<Self, Box<dyn Error>> {
        // Not the system's database, so that the page and the command write the same.
        let zone = TimeZoneDatabase::bundled().get(name).ok();
        let Some((zone, name)) = zone.as_ref().and_then(|zone| Some((zone, zone.iana_name()?))) else {
            return Err(format!("“{name}” is not a time zone; give a name such as Europe/Rome").into());
        };
        // A whole year shows both winter and summer time, which some programs expect.
        let from = zone.to_timestamp(first.saturating_sub(1.year()).into())?;
        let until = zone.to_timestamp(last.saturating_add(2.days()).into())?;
        let changes = zone.following(from).map(|change| change.timestamp()).take_while(|&time| time < until);

        let mut definition = vec![("BEGIN", "VTIMEZONE".to_owned()), ("TZID", name.to_owned())];
        let mut offset = zone.to_offset(from);
        for onset in [from].into_iter().chain(changes) {
            definition.extend(observance(zone, onset, offset));
            offset = zone.to_offset(onset);
        }
        definition.push(("END", "VTIMEZONE".to_owned()));
        Ok(Self { name: name.to_owned(), definition })
    }
}

/// How the clocks are set from `onset` on.
fn observance(zone: &TimeZone, onset: Timestamp, before: Offset) -> [(&'static str, String); 6] {
    let after = zone.to_offset_info(onset);
    let kind = if after.dst().is_dst() { "DAYLIGHT" } else { "STANDARD" };
    [
        ("BEGIN", kind.to_owned()),
        ("DTSTART", calendar_time(before.to_datetime(onset))),
        ("TZOFFSETFROM", hours_and_minutes(before)),
        ("TZOFFSETTO", hours_and_minutes(after.offset())),
        ("TZNAME", after.abbreviation().to_owned()),
        ("END", kind.to_owned()),
    ]
}

fn hours_and_minutes(offset: Offset) -> String {
    let sign = if offset.is_negative() { '-' } else { '+' };
    let minutes = offset.seconds().abs() / 60;
    format!("{sign}{:02}{:02}", minutes / 60, minutes % 60)
}
