//! Reads an instance from XML, in three passes, so that the order of its parts does not matter.

use kicktable_model::{Course, Outline, Term, Week, limits};
use kicktable_project::reading::{Builder, PLACES, Quoted, Report, Spot};
use quick_xml::escape::unescape;

use super::NOT_APPLIED;
use super::walk::{Element, walk};
use crate::support::collection::{read_closed_slot, read_daily_load, read_teacher, week};
use crate::support::markup::{Markup, stream};

const DAYS: &str = "instance/descriptor/days";
const PERIODS: &str = "instance/descriptor/periodsperday";
const DAILY_LOAD: &str = "instance/descriptor/dailylectures";
const COURSE: &str = "instance/courses/course";
const ROOM: &str = "instance/rooms/room";
const CURRICULUM: &str = "instance/curricula/curriculum";
const MEMBER: &str = "instance/curricula/curriculum/course";
const CONSTRAINT: &str = "instance/constraints/constraint";
const CLOSED_SLOT: &str = "instance/constraints/constraint/timeslot";
const UNSUITABLE_ROOM: &str = "instance/constraints/constraint/room";
const KNOWN: [&str; 8] = [DAYS, PERIODS, DAILY_LOAD, COURSE, ROOM, MEMBER, CLOSED_SLOT, UNSUITABLE_ROOM];

pub(crate) fn read(text: &str, fallback_name: &str, report: &mut Report) -> Option<Term> {
    let (name, week) = read_descriptor(text, report)?;
    let mut builder = Builder::new(report, if name.is_empty() { fallback_name } else { &name }, week);
    walk(text, &mut builder, |builder, element| {
        match element.path {
            COURSE => read_course(builder, element),
            DAILY_LOAD => read_daily_load(builder, element.spot, element.get("min"), element.get("max")),
            ROOM => builder.add_room_from_text(
                element.spot,
                element.get("id"),
                (element.spot, element.get("size")),
                element.get("building"),
            ),
            _ => {}
        }
        builder.check_lectures()
    })?;
    let (mut curriculum, mut course) = (None, None);
    walk(text, &mut builder, |builder, element| {
        let spot = element.spot;
        match element.path {
            CURRICULUM => curriculum = builder.add_curriculum(spot, element.get("id")),
            MEMBER => builder.enrol_named(spot, curriculum, element.get("ref")),
            CONSTRAINT => course = builder.course(spot, element.get("course")),
            CLOSED_SLOT => read_closed_slot(builder, spot, course, element.get("day"), element.get("period")),
            UNSUITABLE_ROOM => builder.mark_unsuitable(spot, course, element.get("ref")),
            _ => {}
        }
        Some(())
    })?;
    builder.term.not_applied = not_applied(text, builder.report)?;
    builder.finish_import()
}

fn not_applied(text: &str, report: &mut Report) -> Option<Vec<String>> {
    let mut phrases = Vec::new();
    let outcome = stream(text.as_bytes(), |markup, _| {
        if let Markup::Instruction(NOT_APPLIED, phrase) = markup {
            phrases.push(unescape(phrase.trim()).unwrap_or(phrase.trim().into()).into_owned());
        }
        Some(())
    });
    outcome.unwrap_or_else(|error| error.refuse(report)).and(Some(phrases))
}

/// The name and the week. This pass also checks the limits and warns of unknown elements.
fn read_descriptor(text: &str, report: &mut Report) -> Option<(String, Week)> {
    let (mut name, mut days, mut periods, mut unknown) = (None, None, None, String::new());
    let mut lists = [
        (COURSE, "courses", limits::COURSES, 0),
        (ROOM, "rooms", limits::ROOMS, 0),
        (CURRICULUM, "curricula", limits::CURRICULA, 0),
        (MEMBER, PLACES, limits::MEMBERSHIPS, 0),
    ];
    walk(text, report, |report, element| {
        let (path, spot) = (element.path, element.spot);
        let mut size = |what| Some((spot, report.count(spot, what, element.get("value"))? as usize));
        let leads_to = |inner: &str, outer: &str| {
            inner.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        };
        match path {
            "instance" if name.is_none() => name = Some(element.get("name").to_owned()),
            "timetable" | "problem" | "highschooltimetablearchive" => {
                let format = match path {
                    "timetable" => "UniTime's or aSc's",
                    "problem" => "ITC-2019's, which is UniTime's",
                    _ => "XHSTT",
                };
                return report.refuse(
                    spot,
                    format_args!("this format looks like {format}, which Kicktable does not read"),
                );
            }
            _ if !path.contains('/') => {
                return report
                    .refuse(spot, format_args!("expected one <instance> but found {}", Quoted(path)));
            }
            DAYS => days = Some(size("days")),
            PERIODS => periods = Some(size("periods_per_day")),
            MEMBER => {}
            _ if KNOWN.iter().any(|known| leads_to(known, path)) || leads_to(path, &unknown) => {}
            _ => {
                report.warn(spot, format_args!("the unknown element {} is ignored", Quoted(path)));
                path.clone_into(&mut unknown);
            }
        }
        lists.iter_mut().filter(|list| list.0 == path).try_for_each(|(_, what, limit, count)| {
            *count += 1;
            report.within(spot, what, *count, *limit).then_some(())
        })
    })?;
    let mut present = |size: Option<_>, tag| {
        size.or_else(|| report.refuse(Spot::Whole, format_args!("there is no <{tag}> in a <descriptor>")))
    };
    let (days, periods) = (present(days, "days").flatten(), present(periods, "periods_per_day").flatten());
    Some((name.unwrap_or_default(), week(report, days, periods)))
}

fn read_course(builder: &mut Builder, element: &Element) {
    let spot = element.spot;
    let mut count = |name| builder.report.count(spot, name, element.get(name)).unwrap_or(0);
    let (lectures, min_days, students) = (count("lectures"), count("min_days"), count("students"));
    let double_lectures = builder.report.flag(spot, "double_lectures", element.get("double_lectures"));
    let teacher = read_teacher(builder, spot, element.get("teacher"));
    let course =
        Course { name: element.get("id").to_owned(), min_days, double_lectures, ..Course::default() };
    builder.add_course(spot, course, Outline { lectures, teacher, students });
}
