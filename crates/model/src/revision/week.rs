//! Changes to the days, the periods and the weeks that leave every set of times meaning what it meant.

use super::{Numbering, Renumbering, Revision};
use crate::{ClockTime, Field, Invalid, Period, Slot, Times, Week, Weeks, count};

const MIDNIGHT: u16 = 24 * 60;

impl Revision {
    /// The new day has what every other day has, such as lunch.
    pub(super) fn add_day(&mut self, name: String) {
        let week = self.term.week.clone();
        let day = week.days.len() as u8;
        self.term.week.days.push(name);
        self.extend_times(&week, |times| {
            let is_daily = |&period: &u8| (0..day).all(|day| times.contains(Slot { day, period }));
            (0..week.periods.len() as u8).filter(is_daily).map(|period| Slot { day, period }).collect()
        });
    }

    /// The new period follows the last and is as long. It joins what holds for a whole day, and a day
    /// that ended early still does.
    pub(super) fn add_period(&mut self) {
        let week = self.term.week.clone();
        let next = week.periods.last().and_then(|last| {
            let (start, end) = (last.start?.0, last.end?.0);
            let next_end = Some(end + end.checked_sub(start)?).filter(|&next_end| next_end <= MIDNIGHT)?;
            Some(Period { start: last.end, end: Some(ClockTime(next_end)), ..Period::default() })
        });
        self.term.week.periods.push(next.unwrap_or_default());
        let (days, period) = (0..week.days.len() as u8, week.periods.len() as u8);
        // A set of times has no place for a period past the limit, and the revision will be refused.
        if usize::from(period) >= crate::limits::PERIODS_PER_DAY {
            return;
        }
        self.extend_times(&week, |times| {
            let is_whole = |&day: &u8| (0..period).all(|period| times.contains(Slot { day, period }));
            days.clone().filter(is_whole).map(|day| Slot { day, period }).collect()
        });
        let short_days =
            Vec::from_iter(days.filter(|&day| week.breaks.contains(Slot { day, period: period - 1 })));
        if short_days.len() < week.days.len() {
            self.term.week.breaks.add(&short_days.into_iter().map(|day| Slot { day, period }).collect());
        }
    }

    /// `more` gives the new times that a set of the times of the week `before` takes on.
    fn extend_times(&mut self, before: &Week, more: impl Fn(&Times) -> Times) {
        let dislikes = Vec::from_iter(
            self.term.rules.iter().map(|rule| super::preferences::is_dislike(rule, &self.term)),
        );
        let term = &mut self.term;
        for (rule, is_dislike) in term.rules.iter_mut().zip(dislikes) {
            for (_, field) in rule.demand.fields() {
                let (Field::Times(times) | Field::OptionalTimes(Some(times))) = field else { continue };
                if is_dislike {
                    // Its rule holds the times that are left.
                    let mut disliked = before.outside(times);
                    disliked.add(&more(&disliked));
                    *times = term.week.outside(&disliked);
                } else {
                    times.add(&more(times));
                }
            }
        }
        let closed = (term.teachers.iter_mut().map(|one| &mut one.closed))
            .chain(term.curricula.iter_mut().map(|one| &mut one.closed))
            .chain(term.courses.iter_mut().map(|one| &mut one.closed))
            .chain(term.rooms.iter_mut().map(|one| &mut one.closed))
            .chain([&mut term.week.breaks]);
        closed.for_each(|times| times.add(&more(times)));
    }

    pub fn remove_day(&mut self, position: usize) {
        let days = Numbering::without(self.term.week.days.len(), &[position]);
        self.renumber(&Renumbering { days, ..Renumbering::default() });
    }

    /// A break before it then comes before the next.
    pub fn remove_period(&mut self, position: usize) {
        if let [_, .., gone, next] = self.term.week.periods.get_mut(..position + 2).unwrap_or_default() {
            next.follows_break |= gone.follows_break;
        }
        let periods = Numbering::without(self.term.week.periods.len(), &[position]);
        self.renumber(&Renumbering { periods, ..Renumbering::default() });
    }

    /// Only a time that changes is held to the clock, so that a week that is amiss can be mended cell by cell.
    pub(super) fn set_period(&mut self, position: usize, period: Period) -> Result<(), Invalid> {
        let periods = &mut self.term.week.periods;
        let clock = |period: &Period| [period.start, period.end];
        let changed =
            clock(&period).into_iter().zip(clock(&periods[position])).filter(|(now, was)| now != was);
        for time in changed.filter_map(|(now, _)| now) {
            if let [Some(start), Some(end)] = clock(&period)
                && end <= start
            {
                return Err(Invalid::new(format!(
                    "period {} would end at {end}, and it starts at {start}",
                    position + 1
                )));
            }
            for (other, neighbour) in periods.iter().enumerate() {
                let mut times = clock(neighbour).into_iter().flatten();
                let overlaps = times.any(|own| if other < position { own > time } else { own < time });
                if other != position
                    && (overlaps || period.start.is_some() && neighbour.start == period.start)
                {
                    let side = if other < position { "after" } else { "before" };
                    let span = self.term.week.period_span(other as u8);
                    return Err(Invalid::new(format!(
                        "period {} must come {side} period {}, which is {span}",
                        position + 1,
                        other + 1
                    )));
                }
            }
        }
        periods[position] = period;
        Ok(())
    }

    /// Lectures in odd or in even weeks stay so. A number that would lose some lecture's weeks is refused.
    pub fn set_weeks(&mut self, weeks: u8) -> Result<(), Invalid> {
        let before = self.term.weeks;
        for id in self.term.lecture_ids() {
            let own = self.term[id].weeks.numbers(before);
            // Weeks that were named one by one stay just those, even if the term had no others.
            let is_weekly = self.term.weeks_of(id).is_none();
            let rhythm = [Weeks::ODD, Weeks::EVEN].into_iter().find(|rhythm| rhythm.numbers(before) == own);
            let rhythm = is_weekly.then_some(Weeks::ALL).or(rhythm);
            let is_kept =
                is_weekly || weeks > 1 && (rhythm.is_some() || own.iter().all(|&week| week <= weeks));
            if !is_kept {
                let (name, words) = (self.term.lecture_name(id), self.term.weeks_of(id).unwrap_or_default());
                return Err(Invalid::new(format!(
                    "{name} meets in {words}, which {} cannot tell",
                    count(weeks.into(), "week")
                )));
            }
            self.term.lectures[id.index()].weeks =
                rhythm.unwrap_or(Weeks(own.iter().map(|week| 1 << (week - 1)).sum()));
        }
        self.term.weeks = weeks;
        Ok(())
    }
}
