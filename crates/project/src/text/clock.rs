//! Clock times as people write them.

use kicktable_model::ClockTime;

/// Reads "9:00", "09:00:00", "9.30", "9h30", "9h", "2 pm" or "2:30 p.m.". A bare number is not a
/// time: it could count periods.
pub fn parse_clock_time(text: &str) -> Option<ClockTime> {
    let text = text.trim().to_ascii_lowercase().replace(".m.", "m");
    let (text, half) = match (text.strip_suffix("am"), text.strip_suffix("pm")) {
        (Some(rest), _) => (rest, Some(0)),
        (_, Some(rest)) => (rest, Some(12)),
        _ => (text.as_str(), None),
    };
    let text = text.trim_end();
    let parts: Vec<_> = text.split([':', '.', 'h']).take(4).collect();
    let (hour, minute) = match parts[..] {
        [hour] if half.is_some() => (hour, "00"),
        [hour, ""] if text.ends_with('h') => (hour, "00"),
        [hour, minute] | [hour, minute, "00"] if minute.len() == 2 => (hour, minute),
        _ => return None,
    };
    let (hour, minute) = (u16::from(hour.parse::<u8>().ok()?), u16::from(minute.parse::<u8>().ok()?));
    let hour = match half {
        Some(half) => (1..=12).contains(&hour).then_some(hour % 12 + half)?,
        None => hour,
    };
    (minute < 60 && hour * 60 + minute <= 24 * 60).then_some(ClockTime(hour * 60 + minute))
}
