//! The flags that describe calendars.

use std::fs;
use std::path::{Path, PathBuf};

use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::TimeZone;
use kicktable_formats::{check_calendars, read_calendars};
use kicktable_model::{ClockTime, Placement, RoomId, Slot, Term, Timetable};
use kicktable_project::text::{clean_name, parse_clock_time};
use kicktable_project::{Audience, Calendar, Calendars, Export, Project};

use crate::misuse::Misuse;
use crate::output;

#[derive(clap::Args, Default, PartialEq)]
#[group(requires = "output")]
pub(super) struct CalendarFlags {
    /// The first and last day of term, as in 2027-02-15..2027-05-28; calendars need it [default: the project's]
    #[arg(long, value_name = "FIRST..LAST", value_parser = term)]
    term: Option<(String, String)>,
    /// A day without teaching, as in 2027-04-02, or several, as in 2027-04-02..2027-04-09; give it once for each
    #[arg(long = "holiday", value_name = "DAYS")]
    holidays: Vec<String>,
    /// The curriculum, teacher or room whose calendar an .ics file is
    #[arg(long = "for", value_name = "NAME")]
    reader: Option<String>,
    /// Whose calendars: curricula, teachers or rooms [default: the first of these that there are]
    #[arg(long, value_name = "KIND", value_parser = audience)]
    audience: Option<Audience>,
    /// Where the lectures are held, as in Europe/Rome [default: the project's zone, or the system's]
    #[arg(long, value_name = "ZONE")]
    time_zone: Option<String>,
    /// When the day begins, if the first period has no start [default: 09:00]
    #[arg(long, value_name = "TIME", value_parser = clock_time)]
    day_start: Option<ClockTime>,
    /// How long a period lasts, if it has no end [default: 60]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=720))]
    period_minutes: Option<u16>,
    /// The calendars that were last handed out, whose events are to be moved or cancelled [default: the file that is replaced]
    #[arg(long, value_name = "FILE")]
    since: Option<PathBuf>,
}

fn term(text: &str) -> Result<(String, String), &'static str> {
    let (first, last) = text.split_once("..").ok_or("expected two dates, as in 2027-02-15..2027-05-28")?;
    Ok((first.to_owned(), last.to_owned()))
}

fn audience(text: &str) -> Result<Audience, &'static str> {
    let named = Audience::ALL.into_iter().find(|audience| audience.label().eq_ignore_ascii_case(text));
    named.ok_or("expected curricula, teachers or rooms")
}

fn clock_time(text: &str) -> Result<ClockTime, &'static str> {
    parse_clock_time(text).ok_or("expected a time such as 08:30")
}

pub(super) fn now() -> i64 {
    Timestamp::now().as_second()
}

impl CalendarFlags {
    /// Whether any says whom calendars are for, which a project does not keep.
    pub(super) fn name_readers(&self) -> bool {
        self.reader.is_some() || self.audience.is_some() || self.since.is_some()
    }

    /// The project's calendar, with what the flags say in its place.
    pub(super) fn applied(&self, own: &Calendar) -> Calendar {
        let mut calendar = own.clone();
        if let Some((first, last)) = self.term.clone() {
            // The project's holidays may be another term's.
            let is_before = |one: &str, other: &str| {
                let [one, other] = [one, other].map(|text| text.trim().parse::<Date>().ok());
                one.zip(other).is_some_and(|(one, other)| one < other)
            };
            calendar.holidays.retain(|(from, to)| {
                !is_before(if to.is_empty() { from } else { to }, &first) && !is_before(&last, from)
            });
            (calendar.first, calendar.last) = (first, last);
        }
        if !self.holidays.is_empty() {
            let ends = self.holidays.iter().map(|days| days.split_once("..").unwrap_or((days, days)));
            calendar.holidays = ends.map(|(first, last)| (first.to_owned(), last.to_owned())).collect();
        }
        calendar.time_zone = self.time_zone.clone().or(calendar.time_zone);
        calendar.day_start = self.day_start.map(|time| time.to_string()).or(calendar.day_start);
        calendar.period_minutes = self.period_minutes.or(calendar.period_minutes);
        calendar
    }

    /// Refuses flags that a project could keep, but no calendar could use.
    pub(super) fn check(&self, project: &Project) -> Result<(), Misuse> {
        if *self == Self::default() {
            return Ok(());
        }
        let request = dated(&project.calendar)?.request(Audience::Rooms, None, 0);
        Ok(check_calendars(&project.problem.term, &request)?)
    }

    /// Adds what was last handed out to the project's record: the file of `--since`, or the one at `path`.
    pub(super) fn recall(
        &self,
        path: &Path,
        audience: Audience,
        project: &mut Project,
    ) -> Result<(), Misuse> {
        let read = |bytes: Vec<u8>| read_calendars(&bytes, &project.problem.term, audience);
        let earlier = match &self.since {
            Some(since) => {
                let bytes =
                    fs::read(since).map_err(|cause| Misuse::UnreadSince { path: since.clone(), cause })?;
                read(bytes).ok_or_else(|| Misuse::ForeignSince {
                    path: since.clone(),
                    audience: audience.label().to_lowercase(),
                })?
            }
            // To read a pipe would be to wait for ever.
            None if path.is_file() => fs::read(path).ok().and_then(read).unwrap_or_default(),
            None => Vec::new(),
        };
        project.calendar.sent.extend(earlier);
        Ok(())
    }

    /// The calendar of the one whom `--for` names.
    pub(super) fn one(&self, project: &Project) -> Result<Export, Misuse> {
        let name = self.reader.as_deref().map(clean_name).ok_or(Misuse::NoReader)?;
        let bearer = |audience: Audience| {
            let position =
                audience.names(&project.problem.term).iter().position(|other| clean_name(other) == name)?;
            Some((audience, position as u32))
        };
        match Vec::from_iter(self.audiences().filter_map(bearer))[..] {
            [(audience, position)] => self.calendars(project, audience, Some(position)),
            [] => {
                let searched: Vec<_> =
                    self.audiences().map(|audience| audience.label().to_lowercase()).collect();
                Err(Misuse::UnknownReader { name, audiences: searched.join(", ") })
            }
            _ => Err(Misuse::AmbiguousReader(name)),
        }
    }

    /// An archive with a calendar for each of one audience.
    pub(super) fn all(&self, project: &Project) -> Result<Export, Misuse> {
        if self.reader.is_some() {
            return Err(Misuse::ReaderOfArchive);
        }
        let first = self.audiences().find(|audience| !audience.names(&project.problem.term).is_empty());
        self.calendars(project, self.audience.or(first).unwrap_or(Audience::Rooms), None)
    }

    fn audiences(&self) -> impl Iterator<Item = Audience> {
        Audience::ALL.into_iter().filter(|&audience| self.audience.is_none_or(|chosen| chosen == audience))
    }

    fn calendars(&self, project: &Project, audience: Audience, only: Option<u32>) -> Result<Export, Misuse> {
        let (term, calendar) = (&project.problem.term, dated(&project.calendar)?);
        let zone = calendar.time_zone.clone().or_else(system_zone);
        let zone = zone.ok_or(Misuse::NoTimeZone)?;
        let request = Calendars { time_zone: Some(zone), ..calendar.request(audience, only, now()) };
        check_calendars(term, &request)?;
        warn_of_assumed_times(term, calendar);
        Ok(Export::Calendars(request))
    }
}

fn dated(calendar: &Calendar) -> Result<&Calendar, Misuse> {
    match calendar.first.is_empty() && calendar.last.is_empty() {
        true => Err(Misuse::NoDates),
        false => Ok(calendar),
    }
}

/// Refuses calendars that no timetable could fill, and that have nothing to cancel.
pub(super) fn check_readers(project: &Project, audience: Audience, only: Option<u32>) -> Result<(), Misuse> {
    let (term, names) = (&project.problem.term, audience.names(&project.problem.term));
    let has_lectures = |position| audience.agenda(term, &stand_in(term, position), position).is_some();
    let is_wanted = |name: &str| only.is_none_or(|position| names[position as usize] == name);
    let was_sent =
        project.calendar.sent.iter().any(|sent| sent.audience == audience && is_wanted(&sent.name));
    match was_sent || only.map_or(!names.is_empty(), has_lectures) {
        true => Ok(()),
        false => Err(Misuse::EmptyCalendar),
    }
}

fn warn_of_assumed_times(term: &Term, calendar: &Calendar) {
    let (periods, (day_start, minutes)) = (&term.week.periods, calendar.bells());
    if calendar.day_start.is_none() && periods.first().is_some_and(|period| period.start.is_none()) {
        output::warn(format!("the day is taken to begin at {day_start}; --day-start changes that"));
    }
    if calendar.period_minutes.is_none() && periods.iter().any(|period| period.end.is_none()) {
        output::warn(format!("a period is taken to last {minutes} minutes; --period-minutes changes that"));
    }
}

fn system_zone() -> Option<String> {
    Some(TimeZone::try_system().ok()?.iana_name()?.to_owned())
}

/// Each lecture once, all at one time in one room.
fn stand_in(term: &Term, room: u32) -> Timetable {
    let (start, room) = (Slot { day: 0, period: 0 }, term.room_ids().find(|&other| other == RoomId(room)));
    term.lecture_ids().map(|lecture| Placement::new(term, lecture, start, room)).collect()
}
