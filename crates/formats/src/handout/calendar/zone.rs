//! A time zone, spelt out for calendar programs that do not know it by name.

use jiff::civil::{Date, DateTime};
use jiff::tz::{Offset, TimeZone, TimeZoneDatabase};
use jiff::{Timestamp, ToSpan};

use super::calendar_time;
use crate::error::CalendarError;

/// A yearly rule that holds for so long is the zone's own, and no accident of the calendar.
const YEARS_OF_PROOF: i16 = 12;
const WEEKDAYS: [&str; 7] = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];

pub(super) struct Zone {
    /// As the database spells it.
    pub(super) name: String,
    /// The lines of its VTIMEZONE, each a key and a value.
    pub(super) definition: Vec<(&'static str, String)>,
}

impl Zone {
    pub(super) fn new(name: &str, first: Date, last: Date) -> Result<Self, CalendarError> {
        // Not the system's database, so that the page and the command write the same.
        let zone = TimeZoneDatabase::bundled().get(name).ok();
        let Some((zone, name)) = zone.as_ref().and_then(|zone| Some((zone, zone.iana_name()?))) else {
            return Err(CalendarError::UnknownZone(name.to_owned()));
        };
        let from = zone.to_timestamp(first.into())?;
        let until = |date: Date| zone.to_timestamp(date.saturating_add(2.days()).into());
        let (end, horizon) = (until(last)?, until(last.saturating_add(YEARS_OF_PROOF.years()))?);
        let ahead = zone.following(from).map(|one| one.timestamp()).take_while(|&time| time < horizon);
        let past = zone.preceding(from.saturating_add(1.second())?).map(|one| one.timestamp());
        let mut changes = Vec::from_iter(past.filter_map(|time| Change::at(zone, time)).take(2));
        changes.reverse();
        let before_term = changes.len();
        changes.extend(ahead.filter_map(|time| Change::at(zone, time)));
        let by_end = changes.partition_point(|change| change.time < end);

        let mut definition = vec![("BEGIN", "VTIMEZONE".to_owned()), ("TZID", name.to_owned())];
        // Some programs keep only the first STANDARD and the first DAYLIGHT, so there is one of each if that will do.
        let pair =
            [changes.len(), by_end + 2].into_iter().find_map(|count| yearly_pair(changes.get(..count)?));
        match pair.filter(|_| before_term == 2 && changes.len() >= by_end + 2) {
            Some(rules) => {
                for (change, rule) in changes.iter().zip(rules) {
                    definition.extend(change.observance(zone, change.after > change.before, Some(rule)));
                }
            }
            None => {
                let offset = zone.to_offset(from);
                let for_ever = Change {
                    time: from,
                    local: DateTime::constant(1970, 1, 1, 0, 0, 0, 0),
                    before: offset,
                    after: offset,
                };
                let in_force =
                    changes[..before_term].last().filter(|_| by_end > before_term).unwrap_or(&for_ever);
                for change in [in_force].into_iter().chain(&changes[before_term..by_end]) {
                    let is_summer = by_end > before_term && zone.to_offset_info(change.time).dst().is_dst();
                    definition.extend(change.observance(zone, is_summer, None));
                }
            }
        }
        definition.push(("END", "VTIMEZONE".to_owned()));
        Ok(Self { name: name.to_owned(), definition })
    }
}

/// A change of the clocks.
struct Change {
    time: Timestamp,
    /// What they show just before.
    local: DateTime,
    before: Offset,
    after: Offset,
}

impl Change {
    /// Nothing if only the zone's abbreviation changes.
    fn at(zone: &TimeZone, time: Timestamp) -> Option<Self> {
        let (before, after) = (zone.to_offset(time.checked_sub(1.second()).ok()?), zone.to_offset(time));
        (before != after).then(|| Self { time, local: before.to_datetime(time), before, after })
    }

    fn observance(
        &self,
        zone: &TimeZone,
        is_summer: bool,
        rule: Option<String>,
    ) -> Vec<(&'static str, String)> {
        let kind = if is_summer { "DAYLIGHT" } else { "STANDARD" };
        let mut lines = vec![("BEGIN", kind.to_owned()), ("DTSTART", calendar_time(self.local))];
        lines.extend(rule.map(|rule| ("RRULE", rule)));
        lines.extend([
            ("TZOFFSETFROM", hours_and_minutes(self.before)),
            ("TZOFFSETTO", hours_and_minutes(self.after)),
            ("TZNAME", zone.to_offset_info(self.time).abbreviation().to_owned()),
            ("END", kind.to_owned()),
        ]);
        lines
    }
}

/// The rules of the first two changes, if all the others repeat those in turn.
fn yearly_pair(changes: &[Change]) -> Option<[String; 2]> {
    let rule = |first: usize| yearly_rule(&Vec::from_iter(changes.iter().skip(first).step_by(2)));
    Some([rule(0)?, rule(1)?])
}

/// The rule that gives just these changes, one a year.
fn yearly_rule(changes: &[&Change]) -> Option<String> {
    let model = changes.first()?;
    let kind =
        |one: &Change| (one.local.month(), one.local.weekday(), one.local.time(), one.before, one.after);
    let mut years = changes.iter().zip(model.local.year()..);
    years.all(|(one, year)| one.local.year() == year && kind(one) == kind(model)).then_some(())?;
    let (month, weekday) =
        (model.local.month(), WEEKDAYS[model.local.weekday().to_monday_zero_offset() as usize]);
    let holds_all = |first: &i8| changes.iter().all(|one| (*first..first + 7).contains(&one.local.day()));
    let days = if changes.iter().all(|one| one.local.day() + 7 > one.local.days_in_month()) {
        format!("BYDAY=-1{weekday}")
    } else if let Some(week) = [1, 8, 15, 22].iter().position(holds_all) {
        format!("BYDAY={}{weekday}", week + 1)
    } else {
        let first = (1..=25).find(holds_all)?;
        format!(
            "BYDAY={weekday};BYMONTHDAY={}",
            Vec::from_iter((first..first + 7).map(|day| day.to_string())).join(",")
        )
    };
    Some(format!("FREQ=YEARLY;BYMONTH={month};{days}"))
}

fn hours_and_minutes(offset: Offset) -> String {
    let sign = if offset.is_negative() { '-' } else { '+' };
    let minutes = offset.seconds().abs() / 60;
    format!("{sign}{:02}{:02}", minutes / 60, minutes % 60)
}
