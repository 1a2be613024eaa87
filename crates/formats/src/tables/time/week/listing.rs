//! The rows of the week's tables together, with opening hours cut and overlaps settled.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use kicktable_model::{Week, limits};
use kicktable_project::reading::{Quoted, parse_count};

use super::rows::{Listed, days_in, periods_in};
use super::timed;
use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::phrase::HOUR;
use crate::tables::schema::Field;
use crate::tables::time::grid::{building_blocks, overlap, sorted};
use crate::tables::view::View;

/// A row that is this long gives opening hours, and not one period.
const OPENING_MINUTES: usize = 4 * 60;

/// The days and the periods in the tables of the week.
#[derive(Default)]
pub(super) struct Listing<'a> {
    pub(super) days: Vec<String>,
    pub(super) day_ids: Vec<(String, String)>,
    pub(super) periods: Vec<Listed<'a>>,
}

impl<'a> Listing<'a> {
    /// Days go down one column and periods down others, or each row is about its own days.
    pub(super) fn add(&mut self, view: &'a View, inquiry: &mut Inquiry) {
        let records = Vec::from_iter(view.records().take(2 * limits::DAYS * limits::PERIODS_PER_DAY));
        let mut rows = Vec::from_iter(
            records
                .iter()
                .map(|&record| (days_in(record.cell(Field::Day).text), periods_in(record, inquiry))),
        );
        let days = Vec::from_iter(rows.iter().flat_map(|row| row.0.iter().cloned()));
        let repeats = BTreeSet::from_iter(&days).len() < days.len();
        let spans = Vec::from_iter(rows.iter().flat_map(|row| &row.1).filter_map(Listed::minutes));
        let coincide = spans.iter().skip(1).any(|span| overlap(span, &spans[0]))
            && rows.iter().all(|row| !row.0.is_empty());
        let is_by_day = repeats || coincide && !view.is_ours();
        let mut current = Vec::new();
        for ((days, periods), record) in rows.iter_mut().zip(&records) {
            if !days.is_empty() {
                current.clone_from(days);
            }
            if periods.is_empty() && days.len() == 1 {
                self.day_ids.push((record.name(&[Field::Id]), days[0].clone()));
            }
            periods
                .iter_mut()
                .filter(|period| is_by_day && period.days.is_empty())
                .for_each(|period| period.days.clone_from(&current));
            for day in days.iter().chain(periods.iter().flat_map(|period| &period.days)) {
                if !self.days.contains(day) && self.days.len() <= limits::DAYS {
                    self.days.push(day.clone());
                }
            }
        }
        self.periods.extend(rows.into_iter().flat_map(|row| row.1));
    }

    /// Cuts opening hours into periods.
    pub(super) fn cut(&mut self, usual_minutes: Option<u16>, inquiry: &mut Inquiry) -> Option<()> {
        let lengths = Vec::from_iter(
            self.periods
                .iter()
                .filter(|row| !row.is_break)
                .filter_map(|row| row.minutes())
                .map(|span| span.len()),
        );
        let is_long = 2 * lengths.iter().filter(|&&length| length >= OPENING_MINUTES).count() > lengths.len();
        let Some(first) = self.periods.first().filter(|first| is_long && parse_count(&first.label).is_err())
        else {
            return Some(());
        };
        let text = "The week gives opening hours. How many minutes is a period, or 0 if each row is one?";
        let guess = usual_minutes.unwrap_or(HOUR).to_string();
        let answer = inquiry.request(first.place, ("week", "minutes"), text, Guess::Told(&guess))?;
        let Some(step) =
            answer.parse::<u16>().ok().filter(|&step| step == 0 || (5..=24 * HOUR).contains(&step))
        else {
            return inquiry
                .refuse(first.place, format_args!("{} is not a number of minutes", Quoted(&answer)));
        };
        let origin =
            self.periods.iter().filter_map(Listed::minutes).map(|span| span.start).min().filter(|_| step > 0);
        let Some(origin) = origin else { return Some(()) };
        let all = sorted(self.periods.iter().filter(|row| !row.is_break).filter_map(Listed::minutes));
        let cut = |row: &Listed<'a>| match row.minutes().filter(|_| !row.is_break) {
            Some(span) => {
                // Days that open at different times must share their periods.
                let from = if all.iter().any(|other| other.start < span.start && overlap(other, &span)) {
                    origin
                } else {
                    span.start
                };
                let starts = (from..span.end)
                    .step_by(step.into())
                    .filter(|&start| start >= span.start && start + step <= span.end);
                starts
                    .take(limits::PERIODS_PER_DAY + 1)
                    .map(|start| Listed {
                        period: timed(start..start + step),
                        label: String::new(),
                        id: if row.id.is_empty() { row.label.clone() } else { row.id.clone() },
                        ..row.clone()
                    })
                    .collect()
            }
            None => vec![row.clone()],
        };
        self.periods = self.periods.iter().flat_map(cut).collect();
        Some(())
    }

    /// Each once. Those of days that differ are put in order of time.
    pub(super) fn distinct_periods(&self, is_ours: bool, inquiry: &mut Inquiry) -> Option<Vec<Listed<'a>>> {
        let (mut periods, mut seen) = (self.periods.clone(), BTreeSet::new());
        if periods.iter().any(|row| !row.days.is_empty()) {
            let taught = BTreeSet::from_iter(periods.iter().filter(|row| !row.is_break).map(Listed::key));
            periods.retain(|row| (!row.is_break || !taught.contains(&row.key())) && seen.insert(row.key()));
            periods.sort_by_key(|row| (row.period.start, parse_count(&row.label).ok()));
        }
        let spans = sorted(periods.iter().filter(|row| !row.is_break).filter_map(Listed::minutes));
        let taught = Vec::from_iter(
            periods
                .iter()
                .filter(|row| !row.is_break && row.minutes().is_some())
                .take(limits::PERIODS_PER_DAY * 4),
        );
        let overlaps =
            |a: &Listed, b: &Listed| a.minutes().zip(b.minutes()).is_some_and(|(a, b)| overlap(&a, &b));
        let Some((one, other)) = taught
            .iter()
            .enumerate()
            .find_map(|(at, row)| Some((taught[..at].iter().find(|earlier| overlaps(earlier, row))?, row)))
        else {
            return Some(periods);
        };
        let [first, second] = [one, other]
            .map(|row| Week { periods: vec![row.period.clone()], ..Week::default() }.span_of(0..1));
        if is_ours {
            inquiry.warn(
                other.place,
                format_args!(
                    "the periods {first} and {second} overlap, and lectures in them are not seen to clash"
                ),
            );
            return Some(periods);
        }
        let kept = building_blocks(&spans).filter(|_| spans.len() == taught.len()).or_else(|| {
            let mut by_length = BTreeMap::<usize, Vec<Range<u16>>>::new();
            for span in &spans {
                let kept = by_length.entry(span.len()).or_default();
                kept.extend(kept.last().is_none_or(|last| last.end <= span.start).then(|| span.clone()));
            }
            let labels = Vec::from_iter(by_length.keys().map(|length| (length.to_string(), format!("Those of {length} minutes"))));
            let offers = Vec::from_iter(by_length.into_values().zip(&labels).map(|(kept, label)| (kept, &*label.0, &*label.1)));
            let text = format_args!("The periods {first} and {second} overlap, which would hide clashes. Which periods are to be kept?");
            inquiry.choose(other.place, ("week", "overlap"), text, &offers, Guess::None)
        })?;
        let mut seen = BTreeSet::new();
        periods.retain(|row| {
            row.is_break || row.minutes().is_none_or(|span| kept.contains(&span)) && seen.insert(row.key())
        });
        Some(periods)
    }
}
