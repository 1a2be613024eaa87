//! The flags that describe calendars.

use jiff::Timestamp;
use jiff::tz::TimeZone;
use kicktable_formats::{Audience, CalendarOptions, Calendars, Export, export_term};
use kicktable_model::ClockTime;
use kicktable_project::TermProject;
use kicktable_project::text::{clean_name, parse_clock_time};
use kicktable_term::{Booking, Data, RoomId, Schedule, Slot, Term};

use crate::output;

const DAY_START: ClockTime = ClockTime(9 * 60);
const PERIOD_MINUTES: u16 = 60;

#[derive(clap::Args, Default, PartialEq)]
#[group(requires = "output")]
pub(super) struct CalendarFlags {
    /// The first and last day of term, as in 2027-02-15..2027-05-28; calendars need it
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
    /// Where the lectures are held, as in Europe/Rome [default: the system's zone]
    #[arg(long, value_name = "ZONE")]
    time_zone: Option<String>,
    /// When the day begins, if the first period has no start [default: 09:00]
    #[arg(long, value_name = "TIME", value_parser = clock_time)]
    day_start: Option<ClockTime>,
    /// How long a period lasts, if it has no end [default: 60]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=720))]
    period_minutes: Option<u16>,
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
    /// The calendar of the one whom `--for` names.
    pub(super) fn one(&self, project: &TermProject) -> Result<Export, String> {
        let name = self.reader.as_deref().map(clean_name).ok_or(
            "an .ics file is for one curriculum, teacher or room; give --for NAME, or write a .zip of them all",
        )?;
        let bearer = |audience: Audience| {
            let position =
                audience.names(&project.brief.data).iter().position(|other| clean_name(other) == name)?;
            Some((audience, position as u32))
        };
        match Vec::from_iter(self.audiences().filter_map(bearer))[..] {
            [(audience, position)] => self.calendars(project, audience, Some(position)),
            [] => {
                let searched: Vec<_> =
                    self.audiences().map(|audience| audience.label().to_lowercase()).collect();
                Err(format!("“{name}” is none of the {}", searched.join(", ")))
            }
            _ => Err(format!("“{name}” is the name of more than one; give --audience")),
        }
    }

    /// An archive with a calendar for each of one audience.
    pub(super) fn all(&self, project: &TermProject) -> Result<Export, String> {
        if self.reader.is_some() {
            return Err("--for is for an .ics file; a .zip holds everyone's calendars".into());
        }
        let first = self.audiences().find(|audience| !audience.names(&project.brief.data).is_empty());
        self.calendars(project, self.audience.or(first).unwrap_or(Audience::Rooms), None)
    }

    fn audiences(&self) -> impl Iterator<Item = Audience> {
        Audience::ALL.into_iter().filter(|&audience| self.audience.is_none_or(|chosen| chosen == audience))
    }

    fn calendars(
        &self,
        project: &TermProject,
        audience: Audience,
        only: Option<u32>,
    ) -> Result<Export, String> {
        let term = self.term.clone().ok_or("calendars need the term's dates; give --term FIRST..LAST")?;
        let day_start = self.day_start.unwrap_or(DAY_START);
        let period_minutes = self.period_minutes.unwrap_or(PERIOD_MINUTES);
        let zone = self.time_zone.clone().or_else(system_zone);
        let zone = zone.ok_or("the system's time zone has no name; give --time-zone, as in Europe/Rome")?;
        let wish = Calendars { audience, only, term, day_start, period_minutes, created: now() };
        let options = self.holidays.iter().fold(CalendarOptions::default(), |options, days| {
            let (first, last) = days.split_once("..").unwrap_or((days, days));
            options.with_holiday(first, last)
        });
        let calendars = Export::CalendarsWith(wish, options.in_time_zone(zone));

        // A rehearsal finds what is wrong with the dates, the zone or the periods.
        let room = only.filter(|_| audience == Audience::Rooms).unwrap_or(0);
        export_term(
            &TermProject { timetable: Some(stand_in(&project.brief.data, room)), ..project.clone() },
            Some(&calendars),
        )?;
        self.warn_of_assumed_times(&project.brief.data);
        Ok(calendars)
    }

    fn warn_of_assumed_times(&self, term: &Term) {
        let periods = &term.week.periods;
        if self.day_start.is_none() && periods.first().is_some_and(|period| period.start.is_none()) {
            output::warn(format!("the day is taken to begin at {DAY_START}; --day-start changes that"));
        }
        if self.period_minutes.is_none() && periods.iter().any(|period| period.end.is_none()) {
            output::warn(format!(
                "a period is taken to last {PERIOD_MINUTES} minutes; --period-minutes changes that"
            ));
        }
    }
}

fn system_zone() -> Option<String> {
    Some(TimeZone::try_system().ok()?.iana_name()?.to_owned())
}

/// Each lecture once, all at one time in one room.
fn stand_in(term: &Data, room: u32) -> Schedule {
    let (start, room) = (Slot { day: 0, period: 0 }, term.room_ids().find(|&other| other == RoomId(room)));
    term.lecture_ids()
        .filter(|&id| term.copies_of(id) > 0)
        .map(|lecture| Booking { lecture, start, room })
        .collect()
}
