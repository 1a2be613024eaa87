//! Reads the table of settings.

use kicktable_project::reading::Quoted;
use kicktable_project::text::{fold, parse_clock_time};
use std::sync::Arc;

use kicktable_model::{
    ClockTime, Constraint, DailyLoad, Formulation, Problem, Term, Weight, Weights, limits,
};

use super::inquiry::Inquiry;
use super::lists::items;
use super::phrase::is_time;
use super::schema::{Field, Table};
use super::view::{Cell, View};
use super::words::Words;
use crate::sheets::Sheet;

/// Version 1 has no row for it.
pub(super) const VERSION: u32 = 2;
pub(super) const VERSION_KEY: &str = "Workbook version";
pub(super) const NAME: &str = "Name";
pub(super) const FORMULATION: &str = "Formulation";
pub(super) const DAILY_MINIMUM: &str = "Daily minimum";
pub(super) const DAILY_MAXIMUM: &str = "Daily maximum";
pub(super) const WEIGHT_OF: &str = "Weight of ";
pub(super) const TEACHERS_CLASH: &str = "Teachers clash";
pub(super) const WEEKS: &str = "Weeks";
pub(super) const TAGS: &str = "Tags";
pub(super) const DECIMALS: &str = "Decimals of costs";
pub(super) const FROM_FET: &str = "From FET";
pub(super) const NOT_APPLIED: &str = "Not applied";
pub(super) const BENCHMARK: &str = "Benchmark";
pub(super) const MUST: &str = "must";
const SHEETS_OF_VERSION_1: [&str; 8] =
    ["Courses", "Rooms", "Curricula", "Unavailability", "Week", "Unsuitable rooms", "Teachers", "Settings"];

/// What our workbook states of a benchmark. Once its data is edited, it is the user's own.
pub(super) fn seal(term: &Arc<Term>) -> String {
    kicktable_project::fingerprint(&Problem::new(term.clone()))
}

/// The version of our own workbook that a sheet is in, if it is in one.
pub(super) fn version_of(sheet: &Sheet, all: &[Sheet]) -> Option<u32> {
    let own = || all.iter().filter(|other| other.file == sheet.file && !other.is_csv);
    let settings = own().find(|other| other.title == Table::Settings.label())?;
    let stated = settings.rows.iter().take(100).find(|row| settings.get(row, 0) == VERSION_KEY);
    let is_first = own().map(|other| other.title.as_str()).eq(SHEETS_OF_VERSION_1);
    stated.and_then(|row| settings.get(row, 1).parse().ok()).or(is_first.then_some(1))
}

#[derive(Default)]
pub(super) struct Settings<'a> {
    pub(super) version: Option<u32>,
    pub(super) name: Option<String>,
    pub(super) formulation: Option<Formulation>,
    weights: Vec<(Constraint, Weight)>,
    teachers_clash: Option<bool>,
    pub(super) days: Option<&'a str>,
    pub(super) periods: Option<u32>,
    pub(super) day_start: Option<ClockTime>,
    pub(super) day_end: Option<ClockTime>,
    pub(super) period_minutes: Option<u16>,
    pub(super) breaks: Vec<Cell<'a>>,
    daily_minimum: Option<(Cell<'a>, u32)>,
    daily_maximum: Option<u32>,
    pub(super) weeks: Option<u8>,
    pub(super) tags: Vec<String>,
    pub(super) decimals: u8,
    pub(super) is_from_fet: bool,
    pub(super) benchmark: Option<&'a str>,
    pub(super) not_applied: Vec<String>,
}

impl<'a> Settings<'a> {
    pub(super) fn read(views: &'a [View<'a>], inquiry: &mut Inquiry) -> Self {
        let mut settings = Self::default();
        for record in views.iter().filter(|view| view.is(Table::Settings)).flat_map(View::records) {
            let (key, value) = (record.cell(Field::Setting), record.cell(Field::Value));
            if !value.text.is_empty() {
                settings.take(key, value, inquiry);
            }
        }
        settings
    }

    fn take(&mut self, key: Cell, value: Cell<'a>, inquiry: &mut Inquiry) {
        let (keyword, words, name) = (fold(key.text), Words::of(key.text), Quoted(key.text).to_string());
        let is = |label: &str| keyword == fold(label);
        let mut up_to = |limit: u32| {
            let count = value.count(&name, inquiry)?;
            (count <= limit).then_some(count).or_else(|| {
                inquiry.refuse(value.place, format_args!("{name} is too large; the limit is {limit}"))
            })
        };
        let weighed =
            Constraint::ALL.into_iter().find(|constraint| is(&format!("{WEIGHT_OF}{}", constraint.key())));
        let time = parse_clock_time(value.text);
        match weighed {
            Some(constraint) if value.text == MUST => self.weights.push((constraint, Weight::Hard)),
            Some(constraint) => {
                self.weights.extend(up_to(limits::WEIGHT).map(|weight| (constraint, Weight::Soft(weight))))
            }
            _ if is(VERSION_KEY) => {
                self.version = up_to(u32::MAX);
                if self.version > Some(VERSION) {
                    inquiry.error(
                        value.place,
                        format_args!(
                            "the workbook needs a newer Kicktable; this one reads up to version {VERSION}"
                        ),
                    );
                }
            }
            _ if is(NAME) => self.name = Some(value.name().into_owned()),
            _ if is(FORMULATION) => {
                let known = Formulation::ALL.map(Formulation::name).join(", ");
                let parsed = value.text.parse().ok();
                self.formulation = parsed.or_else(|| {
                    inquiry.refuse(value.place, format_args!("{} is none of {known}", Quoted(value.text)))
                });
            }
            _ if is(DAILY_MINIMUM) || is("min daily lectures") => {
                self.daily_minimum = up_to(u32::MAX).map(|least| (value, least))
            }
            _ if is(DAILY_MAXIMUM) || is("max daily lectures") => self.daily_maximum = up_to(u32::MAX),
            _ if is(WEEKS) => self.weeks = up_to(limits::WEEKS.into()).map(|weeks| weeks as u8),
            _ if is(DECIMALS) => self.decimals = up_to(limits::DECIMALS.into()).unwrap_or(0) as u8,
            _ if is(TEACHERS_CLASH) => self.teachers_clash = Some(value.flag(inquiry)),
            _ if is(BENCHMARK) => self.benchmark = Some(value.text),
            _ if is(FROM_FET) => self.is_from_fet = value.flag(inquiry),
            _ if is(NOT_APPLIED) => self.not_applied.push(value.name().into_owned()),
            _ if is(TAGS) => {
                self.tags.extend(items(value.text, true, &|_| false).into_iter().map(|item| item.name))
            }
            _ if words.has("period") && words.is_only("period day number") => self.periods = up_to(u32::MAX),
            _ if words.is_only("day week working number teach") => self.days = Some(value.text),
            _ if words.has("start") && words.is_only("start day time hour") && time.is_some() => {
                self.day_start = time
            }
            _ if words.has("end") && words.is_only("end day time hour") && time.is_some() => {
                self.day_end = time
            }
            _ if words.has("length minute") && words.is_only("length minute min period lecture class") => {
                self.period_minutes = up_to(24 * 60)
                    .map(|minutes| if minutes < 5 { minutes * 60 } else { minutes } as u16)
                    .filter(|&minutes| minutes > 0);
            }
            _ if words.has("break") && words.is_only("break time period hour") => self.breaks.push(value),
            _ if is_time(value.text) || words.has("break closed") => {
                inquiry.complain(
                    key.place,
                    format_args!("the setting {name} may close times, and is not understood"),
                );
            }
            _ => inquiry.caution(key.place, format_args!("the unknown setting {name} is ignored")),
        }
    }

    pub(super) fn daily_load(&self, periods: usize, inquiry: &mut Inquiry) -> Option<DailyLoad> {
        self.daily_minimum.map(|(_, least)| least).or(self.daily_maximum)?;
        let (min, max) =
            (self.daily_minimum.map_or(0, |(_, least)| least), self.daily_maximum.unwrap_or(periods as u32));
        if let Some((cell, _)) = self.daily_minimum.filter(|_| min > max) {
            inquiry
                .error(cell.place, format_args!("the daily minimum of {min} is above the maximum of {max}"));
        }
        Some(DailyLoad { min, max })
    }

    /// `usual` holds as far as the settings say nothing.
    pub(super) fn weights(&self, usual: Weights) -> Weights {
        let mut weights = self.formulation.map_or(usual, Formulation::weights);
        self.weights.iter().for_each(|&(constraint, weight)| weights.set_weight(constraint, weight));
        weights.teachers_clash = self.teachers_clash.unwrap_or(weights.teachers_clash);
        weights
    }
}
