//! Amounts of time, as people write them.

use kicktable_model::limits;
use kicktable_project::reading::parse_count;
use kicktable_project::text::parse_clock_time;

use super::words::Words;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unit {
    Periods,
    Hours,
    Minutes,
    /// Hours in a whole term.
    HoursATerm,
}

/// A number, and the unit that follows it if there is one: "1,5", "2 h", "90 min", "1 h 30 min" or "1:30".
pub(super) fn amount(text: &str) -> Option<(f64, Option<Unit>)> {
    if let Some(time) = parse_clock_time(text).filter(|_| text.contains('h')) {
        return Some((time.0.into(), Some(Unit::Minutes)));
    }
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    if let Some(at) = unit.find(|c: char| c.is_ascii_digit()) {
        let (hours, minutes) = text.split_at(number.len() + at);
        return hours_and_minutes(hours.trim_end(), minutes).map(|minutes| (minutes, Some(Unit::Minutes)));
    }
    let unit = match (unit, Words::of(unit)) {
        ("", _) => None,
        _ if is_minutes(unit) => Some(Unit::Minutes),
        (_, words) if words.has("hour") || unit == "h" => Some(Unit::Hours),
        (_, words) if words.is_only("period lecture class aula week credit") => Some(Unit::Periods),
        _ => return None,
    };
    let number = number.trim();
    let value = match number.split_once(':') {
        Some((hours, minutes)) => {
            let minutes = minutes.strip_suffix(":00").unwrap_or(minutes);
            return Some((
                f64::from(hours.parse::<u16>().ok()?) + f64::from(minutes.parse::<u8>().ok()?) / 60.0,
                Some(Unit::Hours),
            ));
        }
        None => parse_count(number)
            .map(f64::from)
            .ok()
            .or_else(|| Some(number).filter(|number| number.len() < 5)?.replace(',', ".").parse().ok())?,
    };
    (0.0..=f64::from(limits::COUNT)).contains(&value).then_some((value, unit))
}

fn hours_and_minutes(hours: &str, minutes: &str) -> Option<f64> {
    let (number, unit) =
        minutes.split_at(minutes.find(|c: char| !c.is_ascii_digit()).unwrap_or(minutes.len()));
    let is_of_minutes = unit.is_empty() || is_minutes(unit.trim());
    let (hours, _) = amount(hours).filter(|&(_, unit)| unit == Some(Unit::Hours) && is_of_minutes)?;
    Some(hours * 60.0 + f64::from(number.parse::<u8>().ok()?))
}

fn is_minutes(unit: &str) -> bool {
    unit == "m" || Words::of(unit).has("minute min")
}
