//! Reads the week and the settings.

use std::collections::BTreeSet;
use std::rc::Rc;

use kicktable_model::{ClockTime, Formulation, Period, Week, limits};
use kicktable_project::Field;
use kicktable_project::reading::{Builder, Quoted, Report, Spot, check_week, day_names, parse_count};
use kicktable_project::text::{fold, parse_clock_time};

use super::lists::split;
use super::times::{period_number, range};
use super::view::{Record, View};
use crate::support::weekdays::weekday;

pub(super) const NAME: &str = "Name";
pub(super) const FORMULATION: &str = "Formulation";
pub(super) const DAILY_MINIMUM: &str = "Daily minimum";
pub(super) const DAILY_MAXIMUM: &str = "Daily maximum";
const DEFAULT_DAYS: usize = 5;
const DEFAULT_HOURS: std::ops::Range<u16> = 9..17;

#[derive(Default)]
pub(super) struct Settings<'a> {
    pub(super) name: Option<&'a str>,
    pub(super) formulation: Option<Formulation>,
    days: Option<u32>,
    periods: Option<u32>,
    daily_minimum: Option<u32>,
    daily_maximum: Option<u32>,
    /// Where the last of the daily limits is.
    place: Option<(Rc<str>, Spot)>,
}

impl<'a> Settings<'a> {
    pub(super) fn read(views: impl Iterator<Item = &'a View<'a>>, report: &mut Report) -> Self {
        let mut settings = Self::default();
        for view in views {
            for record in view.records(report) {
                let ((key_spot, key), (spot, value)) =
                    (record.cell(Field::Setting), record.cell(Field::Value));
                let keyword = fold(key);
                let mut count = || report.count(spot, &Quoted(key).to_string(), value);
                match keyword.as_str() {
                    _ if value.is_empty() => {}
                    "name" => settings.name = Some(value),
                    "formulation" => match value.parse() {
                        Ok(formulation) => settings.formulation = Some(formulation),
                        Err(_) => {
                            let known = Formulation::ALL.map(Formulation::name).join(", ");
                            report.error(spot, format_args!("{} is none of {known}", Quoted(value)));
                        }
                    },
                    "days" => settings.days = count(),
                    "periods" | "periodsperday" | "periodsaday" => settings.periods = count(),
                    "dailyminimum" | "mindailylectures" => settings.daily_minimum = count(),
                    "dailymaximum" | "maxdailylectures" => settings.daily_maximum = count(),
                    _ => {
                        report.warn(key_spot, format_args!("the unknown setting {} is ignored", Quoted(key)))
                    }
                }
                if keyword.contains("daily") {
                    settings.place = Some((report.source(), spot));
                }
            }
        }
        settings
    }

    pub(super) fn apply_daily_load(&self, builder: &mut Builder) {
        if let (Some((source, spot)), Some(_)) = (&self.place, self.daily_minimum.or(self.daily_maximum)) {
            let periods = builder.instance.week.periods.len() as u32;
            builder.report.enter(source);
            builder.set_daily_load(
                *spot,
                self.daily_minimum.unwrap_or(0),
                self.daily_maximum.unwrap_or(periods),
            );
        }
    }
}

/// Days go down one column and periods down others, or there is a row for each day and period.
/// After an error the largest week stands in, so that the other errors still show.
pub(super) fn read<'a>(
    views: impl Iterator<Item = &'a View<'a>>,
    settings: &Settings,
    report: &mut Report,
) -> Week {
    let (mut days, mut periods) = (Vec::new(), Vec::new());
    for view in views {
        let records: Vec<_> = view.records(report).take(2 * limits::DAYS * limits::PERIODS_PER_DAY).collect();
        let (mut own_days, mut own_periods) = (read_days(&records), read_periods(&records, report));
        let distinct = BTreeSet::from_iter(own_days.iter().map(|day| day.1.clone()));
        if distinct.len() < own_days.len() && own_days.len() == own_periods.len() {
            (own_days, own_periods) = factor(own_days, &own_periods, report);
        }
        days.extend(own_days);
        periods.extend(own_periods);
    }
    let day_count = match &days[..] {
        [] => settings.days.map(|count| count as usize),
        [(_, only)] => parse_count(only).ok().map(|count| count as usize),
        _ => None,
    };
    let period_count = match periods[..] {
        [] => settings.periods.map(|count| count as usize),
        [(Some(number), Period { start: None, end: None })] => Some(number as usize),
        _ => None,
    };
    if days.is_empty() && day_count.is_none() {
        report.warn(Spot::Whole, "no days are given, so the week is Monday to Friday");
    }
    let mut periods: Vec<_> = periods.into_iter().map(|(_, period)| period).collect();
    if periods.is_empty() && period_count.is_none() {
        report.warn(Spot::Whole, "no periods are given, so a day has eight, hourly from 09:00");
        let hour = |hour: u16| Some(ClockTime(hour * 60));
        periods = DEFAULT_HOURS.map(|start| Period { start: hour(start), end: hour(start + 1) }).collect();
    }
    let day_count = day_count.or(days.is_empty().then_some(DEFAULT_DAYS));
    let size = (day_count.unwrap_or(days.len()), period_count.unwrap_or(periods.len()));
    if !check_week(report, (Spot::Whole, size.0), (Spot::Whole, size.1)) {
        return Week::numbered(limits::DAYS, limits::PERIODS_PER_DAY);
    }
    if !periods.iter().filter_map(|period| period.start).is_sorted_by(|a, b| a < b) {
        report.warn(
            Spot::Whole,
            "the periods are not in order of time; those in neighbouring rows count as adjacent",
        );
    }
    let plain = Week::numbered(size.0, size.1);
    Week {
        days: if day_count.is_some() {
            plain.days
        } else {
            day_names(report, days.iter().map(|(spot, day)| (*spot, day.as_str())))
        },
        periods: if period_count.is_some() { plain.periods } else { periods },
    }
}

type Days = Vec<(Spot, String)>;
/// Each with the number that the table gives it.
type Periods = Vec<(Option<u32>, Period)>;

fn read_days(records: &[Record]) -> Days {
    let mut days = Vec::new();
    for (spot, text) in records.iter().map(|record| record.cell(Field::Day)) {
        match range(text)
            .and_then(|(first, last)| Some(weekday(first)?..=weekday(last)?))
            .filter(|span| !span.is_empty())
        {
            Some(span) => days.extend(Week::numbered(7, 0).days.drain(span).map(|day| (spot, day))),
            None => days.extend(
                split(text, |_| false).into_iter().take(limits::DAYS + 1).map(|day| (spot, day.into_owned())),
            ),
        }
    }
    days
}

fn read_periods(records: &[Record], report: &mut Report) -> Periods {
    let mut periods = Vec::new();
    for record in records {
        let mut time = |(spot, text): (Spot, &str)| {
            let hour =
                || parse_count(text).ok().filter(|&hour| hour <= 24).map(|hour| ClockTime(hour as u16 * 60));
            let time = parse_clock_time(text).or_else(hour);
            if time.is_none() && !text.is_empty() {
                report.error(spot, format_args!("{} is not a time such as 09:00", Quoted(text)));
            }
            time
        };
        let given = Period { start: time(record.cell(Field::Start)), end: time(record.cell(Field::End)) };
        let (spot, text) = record.cell(Field::Period);
        if given != Period::default() {
            periods.push((period_number(text), given));
            continue;
        }
        for item in split(text, |text| parse_count(text).is_ok()).iter().take(limits::PERIODS_PER_DAY + 1) {
            let (start, end) = range(item).unwrap_or((item, ""));
            periods.push(match period_number(item).filter(|_| parse_clock_time(item).is_none()) {
                Some(number) => (Some(number), given),
                None => (None, Period { start: time((spot, start)), end: time((spot, end)) }),
            });
        }
    }
    periods
}

/// The days and the periods of a table that has a row for each pair of them.
fn factor(mut days: Days, periods: &Periods, report: &mut Report) -> (Days, Periods) {
    let of = |day: &str| -> Periods {
        days.iter().zip(periods).filter(|(other, _)| other.1 == day).map(|(_, &period)| period).collect()
    };
    let (first, mut seen) = (of(&days[0].1), BTreeSet::new());
    for (spot, day) in &days {
        if seen.insert(day.clone()) && of(day) != first {
            let (day, model) = (Quoted(day), Quoted(&days[0].1));
            report.error(*spot, format_args!("{day} has other periods than {model}; give all days the same, and close some as unavailability"));
        }
    }
    days.retain(|(_, day)| seen.remove(day));
    (days, first)
}
