//! Lays the week over the dates of a term.

use std::ops::RangeInclusive;

use jiff::ToSpan;
use jiff::civil::{Date, DateTime};
use kicktable_model::{Placement, Term, Week, Weeks};
use kicktable_project::Calendars;

use crate::error::CalendarError;
use crate::support::notes::Notes;
use crate::support::weekdays::weekdays;

const MINUTES_A_DAY: i64 = 24 * 60;
const LONGEST_TERM_DAYS: i64 = 2 * 366;

pub(super) struct Dates {
    pub(super) first: Date,
    pub(super) last: Date,
    holidays: Vec<RangeInclusive<Date>>,
    /// For each day of the week, how long after a Monday it is.
    offsets: Vec<u64>,
    /// More than 1 if the timetable's days span several weeks.
    cycle_weeks: u64,
    /// For each period, its start and end in minutes after midnight.
    times: Vec<(i64, i64)>,
}

/// When a lecture is held.
pub(super) struct Series {
    pub(super) start: DateTime,
    pub(super) end: DateTime,
    /// It comes round `count` times, so many weeks apart.
    pub(super) interval: u64,
    pub(super) count: u64,
    /// The starts among those at which it is not held.
    pub(super) exceptions: Vec<DateTime>,
}

impl Dates {
    pub(super) fn new(term: &Term, request: &Calendars, notes: &mut Notes) -> Result<Self, CalendarError> {
        let (first, last) = first_and_last(&request.term, "term")?;
        match days_between(first, last) {
            ..0 => return Err(CalendarError::TermBackwards),
            LONGEST_TERM_DAYS.. => return Err(CalendarError::TermTooLong),
            _ => {}
        }
        let has_an_end = term.lectures.iter().any(|lecture| rhythm(lecture.weeks, term.weeks).is_none());
        if has_an_end || term.lecture_ids().any(|id| term.weeks_of(id).is_some()) {
            let end = match has_an_end {
                true => format!(
                    " After week {}, only lectures that meet every week, every other week or the like go on.",
                    term.weeks
                ),
                false => String::new(),
            };
            notes.add(format!(
                "Takes the first week of teaching from {first} on for week 1. Weeks of holiday count too.{end}"
            ));
        }
        let (week, offsets) = (&term.week, offsets(&term.week, notes));
        let cycle_weeks = (offsets[offsets.len() - 1] - offsets[0]) / 7 + 1;
        let holiday = |(days, number)| match first_and_last(days, &format!("holiday {number}"))? {
            (from, to) if to < from => Err(CalendarError::HolidayBackwards(number)),
            (from, to) if to < first || last < from => Err(CalendarError::HolidayOutside(number)),
            (from, to) => Ok(from..=to),
        };
        let holidays = request.holidays.iter().zip(1..).map(holiday).collect::<Result<_, _>>()?;
        Ok(Self { first, last, holidays, offsets, cycle_weeks, times: times(week, request, notes)? })
    }

    /// Nothing if the term is too short for the lecture to be held.
    pub(super) fn series(&self, term: &Term, placement: Placement) -> Option<Series> {
        // The cycle begins with the timetable's first day, on or before the first day of term.
        let mut lead = (self.first.weekday().to_monday_zero_offset() as i64 + 7 - self.offsets[0] as i64) % 7;
        let day = |day: usize| (self.offsets[day] - self.offsets[0]) as i64;
        // A term that begins after the first week's last teaching day has that week ahead.
        if (0..self.offsets.len()).map(day).filter(|&day| day < 7).all(|day| day < lead) {
            lead -= 7;
        }
        let wait =
            |round: u64| day(placement.start().day.into()) - lead + (7 * self.cycle_weeks * round) as i64;
        let in_term = (0..).take_while(|&round| wait(round) <= days_between(self.first, self.last));
        let (weeks, periods) = (term[placement.lecture].weeks, placement.periods(term));
        let rhythm = rhythm(weeks, term.weeks);
        let meets = |&round: &u64| {
            let date = self.first.saturating_add(wait(round).days());
            wait(round) >= 0
                && !self.holidays.iter().any(|holiday| holiday.contains(&date))
                && match rhythm {
                    Some(step) => weeks.contains((round % u64::from(step)) as u8),
                    None => round < term.weeks.into() && weeks.contains(round as u8),
                }
        };
        let rounds: Vec<u64> = in_term.filter(meets).collect();
        let (&first, &last) = (rounds.first()?, rounds.last()?);
        let step = (1..=last - first)
            .rev()
            .find(|step| rounds.iter().all(|round| (round - first) % step == 0))
            .unwrap_or(1);
        let at = |round, minutes: i64| {
            DateTime::from(self.first).saturating_add(wait(round).days()).saturating_add(minutes.minutes())
        };
        let (start, end) =
            (self.times[usize::from(periods.start)].0, self.times[usize::from(periods.end - 1)].1);
        let skipped = (first..=last).step_by(step as usize).filter(|round| !rounds.contains(round));
        Some(Series {
            start: at(first, start),
            end: at(first, end),
            interval: step * self.cycle_weeks,
            count: (last - first) / step + 1,
            exceptions: skipped.map(|round| at(round, start)).collect(),
        })
    }
}

/// After how many weeks a lecture comes round again, if it goes on for ever: every week, every other, every
/// third. Any other weeks, such as 1 to 6, mean just those.
fn rhythm(weeks: Weeks, in_term: u8) -> Option<u8> {
    let numbers = weeks.numbers(in_term);
    let is_every = |&step: &u8| {
        numbers.first().is_some_and(|&first| {
            first <= step && numbers.iter().copied().eq((first..=in_term).step_by(step.into()))
        })
    };
    match in_term {
        _ if weeks == Weeks::ALL => Some(1),
        ..=2 => Some(in_term),
        // A step that does not divide the term would bring together lectures that were never checked for it.
        _ => (2..=in_term)
            .filter(|&step| step == 2 || step < in_term && in_term.is_multiple_of(step))
            .find(is_every),
    }
}

fn first_and_last((first, last): &(String, String), of: &str) -> Result<(Date, Date), CalendarError> {
    let date = |text: &str, day| {
        let date =
            Date::strptime("%Y-%m-%d", text.trim()).ok().filter(|date| (1970..9000).contains(&date.year()));
        date.ok_or_else(|| CalendarError::NotADate { day, of: of.to_owned() })
    };
    Ok((date(first, "first")?, date(last, "last")?))
}

fn days_between(first: Date, last: Date) -> i64 {
    first.duration_until(last).as_hours() / 24
}

fn offsets(week: &Week, notes: &mut Notes) -> Vec<u64> {
    let named: Option<Vec<_>> = weekdays(&week.days).into_iter().collect();
    let weekdays = named.unwrap_or_else(|| {
        notes.add(format!("Takes “{}” to be a Monday, and the other days to follow it.", week.days[0]));
        (0..week.days.len()).map(|day| day % 7).collect()
    });
    let mut next = 0;
    let offset = |weekday: usize| {
        next += (weekday as u64 + 7 - next % 7) % 7 + 1;
        next - 1
    };
    weekdays.into_iter().map(offset).collect()
}

fn times(week: &Week, request: &Calendars, notes: &mut Notes) -> Result<Vec<(i64, i64)>, CalendarError> {
    if week.periods.iter().skip(1).any(|period| period.follows_break && period.start.is_none()) {
        notes.add(format!("Takes a break to last {} minutes, as a period does.", request.period_minutes));
    }
    let mut free_from = i64::from(request.day_start.0);
    let times = week.periods.iter().zip(1..).map(|(period, number)| {
        let pause = if period.follows_break && number > 1 { request.period_minutes.into() } else { 0 };
        let start = period.start.map_or(free_from + pause, |time| time.0.into());
        free_from = period.end.map_or(start + i64::from(request.period_minutes), |time| time.0.into());
        match free_from {
            end if end <= start => Err(CalendarError::PeriodBackwards(number)),
            end if end > MINUTES_A_DAY => Err(CalendarError::PeriodPastMidnight(number)),
            end => Ok((start, end)),
        }
    });
    times.collect()
}
