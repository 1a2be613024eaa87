//! A timetable that comes in, as a list or as week grids: a start, a set of pins, or others' bookings.

mod bookings;
mod carrying;
mod directory;
mod grids;
mod list;
mod pins;
mod placing;

use std::ops::Range;

pub(crate) use carrying::{SolutionLine, carry, place_lines};
pub(super) use directory::Directory;
use kicktable_model::{CourseId, CurriculumId, Problem, RoomId, TeacherId, Timetable};
use kicktable_project::reading::Quoted;
use kicktable_project::{Content, Project};
pub use placing::Carried;
use placing::Remark;

use super::inquiry::{Guess, Inquiry, Place};
use super::schema::{COURSE, Table};
use super::view::View;

/// One lecture, or a part of one, where a timetable has it.
#[derive(Clone)]
struct Entry<'a> {
    place: Place<'a>,
    /// Those that it may be of.
    courses: Vec<CourseId>,
    key: Option<u32>,
    tags: Vec<String>,
    /// Nothing if the week lacks it.
    time: Option<(u8, Range<u8>)>,
    /// Whether it says how long it is, and not only when it starts.
    has_end: bool,
    /// That of the lecture which it was in another version of the data.
    length: Option<u8>,
    room: Option<RoomId>,
    teachers: Vec<TeacherId>,
    curricula: Vec<CurriculumId>,
    /// Whether all of those two are meant. In a grid, a surname stands for everyone who has it.
    are_people_certain: bool,
    /// As it is written, to tell alternating lectures apart.
    weeks: &'a str,
    /// Whether its list has a column of weeks, in which an empty cell means every week.
    says_weeks: bool,
    /// Whether its list has a column of tags.
    says_kind: bool,
}

impl<'a> Entry<'a> {
    /// One that says nothing yet.
    fn at(place: Place<'a>) -> Self {
        let (courses, key, tags, time, has_end, length) = Default::default();
        let (room, teachers, curricula, are_people_certain, weeks) = Default::default();
        Self {
            place,
            courses,
            key,
            tags,
            time,
            has_end,
            length,
            room,
            teachers,
            curricula,
            are_people_certain,
            weeks,
            says_weeks: false,
            says_kind: false,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Use {
    Start,
    Pins,
    Bookings,
    /// It is a term of its own.
    Term,
}

pub(super) fn holds_one(view: &View) -> bool {
    view.is(Table::Timetable) || view.is(Table::WeekGrids)
}

/// With `are_ours`, each must be of a course of the term.
fn entries<'a>(
    view: &'a View,
    are_ours: bool,
    directory: &mut Directory,
    inquiry: &mut Inquiry,
) -> Vec<Entry<'a>> {
    match view.is(Table::WeekGrids) {
        true => grids::entries(view, are_ours, directory, inquiry),
        false => list::entries(view, are_ours, directory, inquiry),
    }
}

pub(super) fn placed<'a>(
    views: impl Iterator<Item = &'a View<'a>>,
    problem: &Problem,
    inquiry: &mut Inquiry,
) -> Carried {
    let mut directory = Directory::of(&problem.term);
    let entries = Vec::from_iter(views.flat_map(|view| entries(view, true, &mut directory, inquiry)));
    place_rows(entries, problem, &Timetable::default(), inquiry)
}

/// A lecture that is among `pins` is found only at its own time.
fn place_rows(entries: Vec<Entry>, problem: &Problem, pins: &Timetable, inquiry: &mut Inquiry) -> Carried {
    placing::place(placing::without_repeats(entries), problem, pins, |place, remark| match remark {
        Remark::Skipped(why) => inquiry.complain(place, why),
        Remark::UsedInPart(why) => inquiry.complain_of_part(place, why),
        Remark::Warning(words) => inquiry.warn(place, words),
    })
}

fn use_of(view: &View, directory: &Directory, can_be_a_term: bool, inquiry: &mut Inquiry) -> Option<Use> {
    let offers = [
        (Use::Start, "start", "A timetable to check, or to repair"),
        (Use::Pins, "pins", "Pins: these lectures stay where they are"),
        (Use::Bookings, "bookings", "Others' bookings: their rooms and teachers are taken"),
        (Use::Term, "term", "A new term, with its courses, rooms and week"),
    ];
    let for_all =
        inquiry.given("timetable", "all").and_then(|answer| offers.iter().find(|offer| offer.1 == answer));
    if let Some(offer) = for_all.or((view.is_ours() && view.title.has("fixed")).then_some(&offers[1])) {
        return Some(offer.0);
    }
    let known = view.records().filter(|&record| !directory.courses_of(record).is_empty()).count();
    // Two departments may both teach Algebra, but not in the same rooms and by the same people.
    let telling = if known < view.records().count() { 1 } else { 2 };
    let is_foreign = can_be_a_term && view.records().all(|record| directory.unknowns_in(record) >= telling);
    let is_ours = view.is(Table::WeekGrids) || 2 * known >= view.records().count() && !is_foreign;
    let guess = match is_ours {
        _ if view.title.has("booking") || view.is(Table::Timetable) && !view.has_any(&COURSE) => {
            Guess::Quiet(Use::Bookings)
        }
        true if view.title.has("fixed") => Guess::Quiet(Use::Pins),
        true if can_be_a_term => Guess::Quiet(Use::Start),
        true => Guess::Told(Use::Start),
        false if can_be_a_term => Guess::Quiet(Use::Term),
        false => Guess::None,
    };
    let text = format_args!("What is the timetable in {} for?", Quoted(&view.name));
    inquiry.choose(
        view.place(),
        ("timetable", &view.name),
        text,
        &offers[..if can_be_a_term { 4 } else { 3 }],
        guess,
    )
}

/// What timetables that come alone do to the open project. Nothing if they are a term of their own.
pub(super) fn for_open_project(
    views: &[View],
    project: &Project,
    inquiry: &mut Inquiry,
) -> Option<Option<Content>> {
    let directory = Directory::of(&project.problem.term);
    let uses: Vec<_> = views
        .iter()
        .map(|view| Some((view, use_of(view, &directory, true, inquiry)?)))
        .collect::<Option<_>>()?;
    if uses.iter().any(|(_, purpose)| *purpose == Use::Term) {
        return Some(None);
    }
    let are_starts = uses.iter().all(|(_, purpose)| *purpose == Use::Start);
    let amended = apply(&uses, project.clone(), directory, inquiry)?;
    Some(Some(if are_starts { Content::Timetable(amended.timetable?) } else { Content::Amended(amended) }))
}

/// Adds the timetables that come with a term to it.
pub(super) fn bring_in(
    views: &[View],
    project: Project,
    mut directory: Directory,
    inquiry: &mut Inquiry,
) -> Option<Project> {
    let is_derived = views.iter().all(|view| !view.is(Table::Courses));
    directory.is_derived = is_derived;
    let mut uses = Vec::new();
    for view in views {
        if holds_one(view) {
            let is_own = is_derived && view.has_any(&COURSE) && !view.title.has("booking");
            uses.push((view, if is_own { Use::Start } else { use_of(view, &directory, false, inquiry)? }));
        } else if inquiry.answer("times", &view.name) == Some("pinned") {
            uses.push((view, Use::Pins));
        }
    }
    apply(&uses, project, directory, inquiry)
}

fn apply(
    uses: &[(&View, Use)],
    mut project: Project,
    mut directory: Directory,
    inquiry: &mut Inquiry,
) -> Option<Project> {
    let views = |wanted| uses.iter().filter(move |(_, purpose)| *purpose == wanted).map(|(view, _)| *view);
    let mut read = |purpose, inquiry: &mut Inquiry| {
        Vec::from_iter(views(purpose).flat_map(|view| match purpose {
            Use::Bookings => bookings::read(view, &mut directory, inquiry),
            _ => entries(view, true, &mut directory, inquiry),
        }))
    };
    let (bookings, pins) = (read(Use::Bookings, inquiry), read(Use::Pins, inquiry));
    let is_changed = !bookings.is_empty() || !pins.is_empty();
    if !bookings.is_empty() {
        bookings::close(project.problem.term_mut(), &bookings);
    }
    pins::add(pins, &mut project.problem, inquiry)?;
    if is_changed {
        project.problem.settle_convention(project.timetable.as_mut());
        let checked = project.problem.term.validate().and_then(|()| project.problem.validate());
        checked.map_err(|fault| inquiry.error(uses[0].0.place(), fault)).ok()?;
    }
    if let Some(view) = views(Use::Start).next() {
        inquiry.is_lenient = true;
        let timetable =
            place_rows(read(Use::Start, inquiry), &project.problem, &Timetable::default(), inquiry).timetable;
        if timetable.placements().is_empty() {
            return inquiry.refuse(
                view.place(),
                format_args!("no lecture of this timetable fits {}", Quoted(&project.problem.term.name)),
            );
        }
        project.timetable = Some(timetable);
    }
    Some(project)
}
