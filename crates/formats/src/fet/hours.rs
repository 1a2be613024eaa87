//! FET's hours have only names, which often tell their clock times.

use kicktable_model::{ClockTime, Period};
use kicktable_project::text::parse_clock_time;

/// They get clock times if every name, or else every long name, is a time or a range of times, and none overlaps the next.
pub(super) fn periods(names: Vec<String>, long_names: &[String]) -> Vec<Period> {
    let long = || clock_times(long_names).filter(|times| times.len() == names.len());
    let times = clock_times(&names).or_else(long).unwrap_or_default();
    let period = |(position, name)| {
        let times = times.get(position).copied();
        Period {
            name: Some(name),
            start: times.map(|(start, _)| start),
            end: times.map(|(_, end)| end),
            follows_break: false,
        }
    };
    names.into_iter().enumerate().map(period).collect()
}

fn clock_times(names: &[String]) -> Option<Vec<(ClockTime, ClockTime)>> {
    let times: Vec<_> = names.iter().map(|name| range(name)).collect::<Option<_>>()?;
    let usual_length = times.windows(2).map(|pair| pair[1].0.0.saturating_sub(pair[0].0.0)).min();
    let end = |(start, end): (ClockTime, Option<ClockTime>)| {
        Some((start, end.or(usual_length.map(|length| ClockTime(start.0 + length)))?))
    };
    let times: Vec<_> = times.into_iter().map(end).collect::<Option<_>>()?;
    let is_sound = times.iter().all(|(start, end)| start < end && end.0 <= 24 * 60);
    (is_sound && times.is_sorted_by(|a, b| a.1 <= b.0)).then_some(times)
}

/// "8:00", "08.00 - 08.50" or "8-10".
fn range(name: &str) -> Option<(ClockTime, Option<ClockTime>)> {
    let Some((start, end)) = name.split_once(['-', '–']) else {
        return Some((parse_clock_time(name)?, None));
    };
    // "1-2" counts lessons, since nobody teaches at one in the morning.
    let whole_hour =
        |text: &str| parse_clock_time(&format!("{}:00", text.trim())).filter(|time| time.0 >= 6 * 60);
    let [start, end] = [start, end].map(|text| parse_clock_time(text).or_else(|| whole_hour(text)));
    Some((start?, Some(end?)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spans(names: &[&str]) -> Option<Vec<String>> {
        let times = clock_times(&Vec::from_iter(names.iter().map(|&name| name.to_owned())))?;
        Some(times.iter().map(|(start, end)| format!("{start} {end}")).collect())
    }

    #[test]
    fn names_give_times_only_if_all_of_them_do() {
        assert_eq!(spans(&["8-10", "10.15 – 11.45"]).unwrap(), ["08:00 10:00", "10:15 11:45"]);
        assert_eq!(spans(&["9:00", "9:30", "14:00"]).unwrap(), ["09:00 09:30", "09:30 10:00", "14:00 14:30"]);
        for unclear in [&["1-2", "3-4"][..], &["9:00", "Lunch"], &["12:00", "1:00"], &["1", "2"]] {
            assert_eq!(spans(unclear), None);
        }
    }
}
