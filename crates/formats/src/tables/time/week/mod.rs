//! Reads the week from its table, or makes one that holds the times that the other tables mention.

mod assumed;
mod listing;
mod rows;

use std::ops::Range;

use assumed::{Mentioned, assumed_days, assumed_periods};
use kicktable_model::{ClockTime, Period, limits};
use kicktable_project::reading::{check_week, parse_count};
use listing::Listing;
use rows::{Listed, days_in};

use super::{Fit, Plan, Slots};
use crate::tables::inquiry::{Inquiry, Place};
use crate::tables::schema::Table;
use crate::tables::settings::Settings;
use crate::tables::view::View;
use crate::tables::words::plain;

pub(in crate::tables) fn timed(span: Range<u16>) -> Period {
    Period { start: Some(ClockTime(span.start)), end: Some(ClockTime(span.end)), ..Period::default() }
}

/// The periods that follow from a timetable.
pub(in crate::tables) struct Implied {
    pub(in crate::tables) periods: Vec<Period>,
    /// How long a row without an end lasts.
    pub(in crate::tables) listed_minutes: Option<u16>,
}

/// `implied` is asked only if no table gives the periods. `whole` is where a fault of all the tables lies.
pub(in crate::tables) fn read_week(
    views: &[View],
    settings: &Settings,
    implied: impl FnOnce(&mut Inquiry) -> Option<Implied>,
    whole: Place,
    inquiry: &mut Inquiry,
) -> Option<Plan> {
    let (tables, mut listing) = (|| views.iter().filter(|view| view.is(Table::Week)), Listing::default());
    tables().for_each(|view| listing.add(view, inquiry));
    let is_ours = tables().any(View::is_ours);
    listing.cut(settings.period_minutes, inquiry)?;
    if listing.days.is_empty() {
        listing.days = settings.days.map(days_in).unwrap_or_default();
    }
    let listed = listing.distinct_periods(is_ours, inquiry)?;
    let mentioned = if listing.days.is_empty() || listed.is_empty() {
        Mentioned::of(views)
    } else {
        Mentioned::default()
    };
    let mut plan = Plan::default();
    let numbers: Option<Vec<u32>> = listing.days.iter().map(|day| parse_count(day).ok()).collect();
    let counted =
        |count: u32| kicktable_model::Week::numbered((count as usize).min(limits::DAYS + 1), 0).days;
    plan.week.days = match numbers.as_deref() {
        Some([]) => {
            let days = assumed_days(whole, &mentioned.open, inquiry)?;
            mentioned.warn_of_other_days(&days, whole, inquiry);
            plan.is_assumed = true;
            days
        }
        Some(&[count]) if listed.iter().all(|row| row.days.is_empty()) && settings.version.is_none() => {
            counted(count)
        }
        Some(numbers @ [0 | 1, ..]) if !is_ours && numbers.len() <= 7 => counted(numbers.len() as u32),
        _ => listing.days.clone(),
    };
    let count = match &listed[..] {
        [] => settings.periods.filter(|_| settings.day_start.is_none()),
        [only] if only.days.is_empty() && only.period == Period::default() => parse_count(&only.label).ok(),
        _ => None,
    };
    match count {
        Some(count) => {
            plan.week.periods = vec![Period::default(); (count as usize).min(limits::PERIODS_PER_DAY + 1)]
        }
        None if listed.is_empty() => match implied(inquiry)? {
            Implied { periods, .. } if periods.is_empty() => {
                plan.week.periods = assumed_periods(whole, &mentioned.open, settings, inquiry)?;
                plan.is_assumed = true;
            }
            implied => (plan.week.periods, plan.listed_minutes) = (implied.periods, implied.listed_minutes),
        },
        None => {
            for (at, row) in listed.iter().enumerate().filter(|(_, row)| !row.is_break) {
                let follows_break =
                    row.period.follows_break || !plan.week.periods.is_empty() && listed[at - 1].is_break;
                plan.week.periods.push(Period { follows_break, ..row.period.clone() });
            }
        }
    }
    inquiry.report.enter(whole.source);
    check_week(inquiry.report, (whole.spot, plan.week.days.len()), (whole.spot, plan.week.periods.len()))
        .then_some(())?;
    if !plan.week.periods.iter().filter_map(|period| period.start).is_sorted_by(|a, b| a < b) {
        inquiry.warn(
            whole,
            "the periods are not in order of time; those in neighbouring rows count as adjacent",
        );
    }
    if count.is_none() {
        label(&mut plan, &listing, &Vec::from_iter(listed.into_iter().filter(|row| !row.is_break)));
    }
    for cell in &settings.breaks {
        match plan.find_text(cell.text, Fit::Touching) {
            Ok(slots) => plan.week.breaks.add(&slots.times(&plan.week)),
            Err(why) => inquiry.caution(cell.place, format_args!("the break closes nothing: {why}")),
        }
    }
    Some(plan)
}

/// Notes what the rows call days, periods and slots, and closes the slots that no row has.
fn label(plan: &mut Plan, listing: &Listing, periods: &[Listed]) {
    let position = |name: &String| {
        listing.days.iter().position(|day| day == name).filter(|_| listing.days.len() == plan.week.days.len())
    };
    let ids =
        listing.day_ids.iter().map(|(id, day)| (id, day)).chain(listing.days.iter().map(|day| (day, day)));
    plan.day_labels = ids
        .filter_map(|(id, day)| Some((plain(id), position(day)?)))
        .filter(|(label, _)| !label.is_empty())
        .collect();
    let mut open =
        if listing.periods.iter().all(|row| row.days.is_empty()) { Slots::ALL } else { Slots::NONE };
    for row in listing.periods.iter().filter(|row| !row.is_break) {
        let is_in_row = |own: &Listed| {
            own.key() == row.key()
                || own
                    .minutes()
                    .zip(row.minutes())
                    .is_some_and(|(own, span)| span.start <= own.start && own.end <= span.end)
        };
        let own = Vec::from_iter((0..periods.len()).filter(|&at| is_in_row(&periods[at])));
        let days = if row.days.is_empty() {
            u64::MAX
        } else {
            row.days.iter().filter_map(position).fold(0, |days, day| days | 1 << day)
        };
        let slots = Slots::new(days, own.iter().fold(0, |periods, period| periods | 1 << period));
        open = open | slots;
        if !row.id.is_empty() {
            let all = plan.slot_labels.entry(plain(&row.id)).or_default();
            *all = *all | slots;
        }
        if let (&[period], false) = (&own[..], row.label.is_empty()) {
            plan.period_labels.entry(plain(&row.label)).or_insert(period);
        }
    }
    plan.week.breaks = (!open).times(&plan.week);
}
