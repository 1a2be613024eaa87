//! The timetable as iCalendar files.

mod dates;
mod identity;
mod read;
mod record;
mod write;
mod zone;

use std::collections::{BTreeSet, HashSet};
use std::io::{Cursor, Write};

use dates::Dates;
use identity::{Identities, default_uids};
use jiff::civil::DateTime;
use kicktable_model::{LectureId, Term, count, listed};
use kicktable_project::text::{file_stem, unused_name};
use kicktable_project::{Agenda, Calendar, Calendars, File, Handout, SentCalendar, SentEvent};
pub use read::read_calendars;
use record::Record;
use write::Writer;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};
use zone::Zone;

use crate::error::{CalendarError, ExportError};
use crate::support::goes_by_course;
use crate::support::notes::Notes;

const TIME_FORMAT: &str = "%Y%m%dT%H%M%S";

/// A date and a time of day as iCalendar writes them.
fn calendar_time(time: DateTime) -> String {
    time.strftime(TIME_FORMAT).to_string()
}

fn parse_time(text: &str) -> Option<DateTime> {
    DateTime::strptime(TIME_FORMAT, text).ok()
}

/// A lecture in one calendar.
struct Meeting {
    lecture: LectureId,
    event: SentEvent,
    /// The starts at which it is not held.
    exceptions: Vec<DateTime>,
}

fn prepare(
    term: &Term,
    request: &Calendars,
    notes: &mut Notes,
) -> Result<(Dates, Option<Zone>), CalendarError> {
    let dates = Dates::new(term, request, notes)?;
    let zone = request.time_zone.as_ref().map(|name| Zone::new(name, dates.first, dates.last)).transpose()?;
    Ok((dates, zone))
}

/// Says what is wrong with the dates, the zone or the periods, before there is a timetable.
pub fn check_calendars(term: &Term, request: &Calendars) -> Result<(), CalendarError> {
    prepare(term, request, &mut Notes::default()).map(drop)
}

/// One calendar, or an archive of them all, and what will have been sent once that is handed out.
pub(crate) fn calendars(
    handout: &Handout,
    request: &Calendars,
    past: &Calendar,
    notes: &mut Notes,
) -> Result<(File, Vec<SentCalendar>), ExportError> {
    let term = handout.term;
    let (dates, zone) = prepare(term, request, notes)?;
    let goes_by_key = !goes_by_course(term) && !past.began_simple;
    let meetings_of = |agenda: &Agenda| meetings(handout, agenda, (request, &dates), goes_by_key);
    let agendas = handout.agendas(request.audience, request.only)?;
    let mut readers =
        Vec::from_iter(agendas.iter().map(|agenda| (agenda.name.to_owned(), meetings_of(agenda))));
    note_idle(term, &agendas, &dates, notes);

    let mut record = Record::new(&past.sent, &dates, request.audience, term);
    let mut earlier = Vec::from_iter(readers.iter().map(|(name, meetings)| record.take(name, meetings)));
    // Whoever has lost all their lectures must hear of it too.
    for SentCalendar { name, events, .. } in record.take_rest(request.only) {
        readers.push((name, Vec::new()));
        earlier.push(events);
    }
    if readers.is_empty() {
        return Err(CalendarError::NoLectures.into());
    }

    let (writer, identities) = (Writer::new(handout, zone, request.created), Identities::new(term));
    let (mut texts, mut empty, mut newly_gone) = (Vec::new(), Vec::new(), 0);
    for ((name, mut meetings), earlier) in readers.into_iter().zip(earlier) {
        let mut gone = identities.carry_over(earlier, &mut meetings);
        newly_gone += gone.iter().filter(|event| !event.is_cancelled).count();
        gone.iter_mut().for_each(|event| event.is_cancelled = true);
        empty.extend((meetings.is_empty() && gone.is_empty()).then(|| name.clone()));
        texts.push((file_stem(&name), writer.calendar(&name, &meetings, &gone)));
        record.put(name, meetings.into_iter().map(|meeting| meeting.event).chain(gone).collect());
    }
    if !empty.is_empty() {
        notes.add(format!("Writes an empty calendar for {}.", listed(empty.iter().map(String::as_str))));
    }
    if newly_gone > 0 {
        notes.add(format!("Cancels {} of the last hand-out.", count(newly_gone, "event")));
    }
    let file = match &texts[..] {
        [(stem, text)] if request.only.is_some() => {
            File { name: format!("{stem}.ics"), bytes: text.clone().into() }
        }
        _ => File {
            name: format!("{}-{}.zip", file_stem(&term.name), request.audience.label().to_lowercase()),
            bytes: archive(&texts)?,
        },
    };
    Ok((file, record.finish()))
}

/// Each lecture is an event of its own, even beside its twin, so that no move makes an event vanish.
fn meetings(
    Handout { term, .. }: &Handout,
    agenda: &Agenda,
    (request, dates): (&Calendars, &Dates),
    goes_by_key: bool,
) -> Vec<Meeting> {
    let meeting = |(&placement, uid)| {
        let (series, lecture) = (dates.series(term, placement)?, placement.lecture);
        let event = SentEvent {
            uid,
            key: (!goes_by_course(term)).then_some(term[lecture].key),
            title: write::one_line(&term.title_of(lecture)),
            room: placement.room().map(|room| write::one_line(&term[room].name)).unwrap_or_default(),
            start: calendar_time(series.start),
            end: calendar_time(series.end),
            interval: series.interval as u32,
            count: series.count as u32,
            is_cancelled: false,
        };
        Some(Meeting { lecture, event, exceptions: series.exceptions })
    };
    let uids = default_uids(term, agenda, (dates.first, request.audience), goes_by_key);
    agenda.placements.iter().zip(uids).filter_map(meeting).collect()
}

fn note_idle(term: &Term, agendas: &[Agenda], dates: &Dates, notes: &mut Notes) {
    let placements = BTreeSet::from_iter(agendas.iter().flat_map(|agenda| &agenda.placements));
    let idle = placements.into_iter().filter(|&&placement| dates.series(term, placement).is_none());
    let courses =
        BTreeSet::from_iter(idle.map(|placement| term[term[placement.lecture].course].name.as_str()));
    if !courses.is_empty() {
        let courses = listed(courses.into_iter());
        notes.add(format!(
            "Leaves out lectures of {courses} that fall on no teaching day between these dates."
        ));
    }
}

fn archive(texts: &[(String, String)]) -> Result<Vec<u8>, ExportError> {
    let (mut archive, mut taken) = (ZipWriter::new(Cursor::new(Vec::new())), HashSet::new());
    for (stem, text) in texts {
        // Most file systems do not tell upper case from lower.
        let stem = unused_name(stem, |stem| taken.contains(&stem.to_lowercase()));
        taken.insert(stem.to_lowercase());
        archive.start_file(
            format!("{stem}.ics"),
            SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Deflated),
        )?;
        archive.write_all(text.as_bytes())?;
    }
    Ok(archive.finish()?.into_inner())
}
