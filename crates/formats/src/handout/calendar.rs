//! The timetable as iCalendar files.

use std::collections::HashSet;
use std::error::Error;
use std::io::{Cursor, Write};

use chrono::DateTime;
use icalendar::{Calendar, Component, Event, EventLike, Property};
use kicktable_timetable::{Instance, Timetable};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::term::Term;
use crate::notes::Notes;
use crate::{Agenda, Calendars, File, file_stem, unused_name};

/// One calendar, or an archive of them all.
pub(crate) fn calendars(
    instance: &Instance,
    timetable: &Timetable,
    wish: &Calendars,
    notes: &mut Notes,
) -> Result<File, Box<dyn Error>> {
    let term = Term::new(&instance.week, wish, notes)?;
    let mut agendas = wish.audience.agendas(instance, timetable, wish.only).peekable();
    let first = agendas.peek().ok_or("there are no lectures to put in this calendar")?;
    if wish.only.is_some() {
        return Ok(File {
            name: format!("{}.ics", file_stem(first.name)),
            bytes: calendar(instance, first, &term, wish).into_bytes(),
        });
    }
    let (mut archive, mut taken) = (ZipWriter::new(Cursor::new(Vec::new())), HashSet::new());
    for agenda in agendas {
        // Most file systems do not tell upper case from lower.
        let stem = unused_name(&file_stem(agenda.name), |stem| taken.contains(&stem.to_lowercase()));
        taken.insert(stem.to_lowercase());
        archive.start_file(
            format!("{stem}.ics"),
            SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Deflated),
        )?;
        archive.write_all(calendar(instance, &agenda, &term, wish).as_bytes())?;
    }
    let name = format!("{}-{}.zip", file_stem(&instance.name), wish.audience.label().to_lowercase());
    Ok(File { name, bytes: archive.finish()?.into_inner() })
}

/// Times have no zone. Such “floating” times stay at their place on the clock when it changes.
fn calendar(instance: &Instance, agenda: &Agenda, term: &Term, wish: &Calendars) -> String {
    let mut calendar = Calendar::empty();
    calendar.append_property(("VERSION", "2.0")).append_property(("PRODID", "-//Kicktable//Kicktable//EN"));
    calendar.append_property(
        Property::new("X-WR-CALNAME", agenda.name).append_parameter(("VALUE", "TEXT")).done(),
    );
    for lecture in &agenda.lectures {
        let Some(series) = term.series(lecture.slot) else { continue };
        let (course, room, slot) = (&instance[lecture.course], &instance[lecture.room], lecture.slot);
        let mut event = Event::new();
        // The same in every export, so that importing again updates an event and does not repeat it.
        event.uid(&format!(
            "kicktable/{}/{}/{}/{}/{}",
            term.first, agenda.name, course.name, slot.day, slot.period
        ));
        event.timestamp(DateTime::from_timestamp(wish.created, 0).unwrap_or_default());
        event.summary(&course.name).location(&room.name).starts(series.start).ends(series.end);
        event.add_property(
            "RRULE",
            format!("FREQ=WEEKLY;INTERVAL={};COUNT={}", term.cycle_weeks, series.count),
        );
        if let Some(teacher) = course.teacher {
            event.description(&instance[teacher].name);
        }
        calendar.push(event.done());
    }
    calendar.to_string()
}
