//! The one way in.

mod pile;
mod timetable;

use kicktable_project::reading::Report;
use kicktable_project::{Carried, Choices, Content, File, Loaded, Project, Reading, Rejected, TermProject};
use pile::Pile;
pub use timetable::{read_earlier, read_schedule, read_timetable};

use crate::limits;
use crate::tables::{Dialogue, carry};

/// Reads files that belong together: one instance or project, or the tables of one term, and at most
/// one solution. A timetable on its own is read for `current`.
pub fn read(files: &[File], current: Option<&TermProject>, choices: &Choices) -> Reading {
    let mut dialogue = Dialogue { choices: choices.clone(), ..Dialogue::default() };
    let outcome = check_sizes(files).and_then(|()| {
        let mut report = Report::default();
        let content =
            Pile::sort(files, &mut report).and_then(|pile| pile.read(current, &mut dialogue, &mut report));
        report.finish(content)
    });
    let carried = match (&outcome, current) {
        (Ok(Loaded { value: Content::Instance(new), .. }), Some(old)) if !dialogue.sheets.is_empty() => {
            carried(old, new)
        }
        _ => None,
    };
    let Dialogue { used: choices, questions, sheets, account, .. } = dialogue;
    Reading { sheets, questions, choices, account, carried, outcome }
}

/// The work on `old`, if `new` looks like its next version. Between two instances the page sees to that.
fn carried(old: &TermProject, new: &TermProject) -> Option<Carried> {
    let (from, to) = (&old.brief.data, &new.brief.data);
    let names = std::collections::HashSet::<_>::from_iter(from.courses.iter().map(|course| &course.name));
    let shared = to.courses.iter().filter(|course| names.contains(&course.name)).count();
    ((from.is_real() || to.is_real()) && 2 * shared >= to.courses.len()).then_some(())?;
    let over = |schedule| carry(from, schedule, to, true, &mut Report::default());
    let own = &new.brief.pins;
    let can_hold = |pin: &&kicktable_term::Booking| {
        own.of(pin.lecture).is_empty() && to.can_pin(**pin) && (to.is_real() || pin.room.is_some())
    };
    let pins = over(&old.brief.pins)
        .bookings
        .bookings()
        .iter()
        .filter(can_hold)
        .chain(own.bookings())
        .copied()
        .collect();
    Some(Carried {
        timetable: old.timetable.as_ref().map(|timetable| over(timetable).housed(&new.brief)),
        pins,
    })
}

/// Reads a project, or an instance in any format as a new project. A term that an instance cannot
/// hold, such as a FET file's, is refused.
///
/// ```
/// use kicktable_formats::{File, read_project};
///
/// let file = |name: &str, text: &str| File { name: name.into(), bytes: text.into() };
/// let courses = file("courses.csv", "Course,Lectures,Students\nAlgebra,1,25");
/// let rooms = file("rooms.csv", "Room,Seats\nMain Hall,80");
/// assert_eq!(read_project(&[courses.clone(), rooms])?.value.instance.rooms[0].seats, 80);
///
/// let refusal = read_project(&[courses, file("rooms.csv", "Room,Seats\nMain Hall,many")]).unwrap_err();
/// assert_eq!(refusal.to_string(), "rooms.csv, line 2, column B: capacity: “many” is not a number");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn read_project(files: &[File]) -> Result<Loaded<Project>, Rejected> {
    let Loaded { value, warnings } = read_term(files)?;
    Ok(Loaded { value: value.into_project(&files[0].name)?, warnings })
}

/// As [`read_project`], for any term.
pub fn read_term(files: &[File]) -> Result<Loaded<TermProject>, Rejected> {
    let Loaded { value, warnings } = read(files, None, &Choices::new()).outcome?;
    match value {
        Content::Instance(value) | Content::Project(value) => Ok(Loaded { value, warnings }),
        _ => unreachable!("a timetable on its own is refused when no project is open"),
    }
}

fn check_sizes(files: &[File]) -> Result<(), Rejected> {
    limits::check_sizes(files.iter().map(|file| (file.name.as_str(), file.bytes.len() as u64)))
}
