//! Writes an instance as XML.

use kicktable_model::Term;
use kicktable_project::text::printable;
use quick_xml::escape::escape;

use super::NOT_APPLIED;
use crate::support::collection::{NO_DAILY_LOAD, note_losses, teacher_of};
use crate::support::notes::Notes;

/// An element with `children`, each of which is a line.
fn element(tag: &str, attributes: &str, children: impl IntoIterator<Item = String>) -> Vec<String> {
    let indented = children.into_iter().map(|line| format!("  {line}"));
    [format!("<{tag}{attributes}>")].into_iter().chain(indented).chain([format!("</{tag}>")]).collect()
}

fn reference(tag: &str, name: &str) -> String {
    format!(r#"<{tag} ref="{}"/>"#, escape(name))
}

pub(crate) fn write(term: &Term, notes: &mut Notes) -> String {
    let outlines = term.outlines();
    note_losses(term, &outlines, notes);
    let load = term.daily_load.unwrap_or(NO_DAILY_LOAD);
    let descriptor = [
        format!(r#"<days value="{}"/>"#, term.week.days.len()),
        format!(r#"<periods_per_day value="{}"/>"#, term.week.periods.len()),
        format!(r#"<daily_lectures min="{}" max="{}"/>"#, load.min, load.max),
    ];
    let teachers: Vec<_> = term.teachers.iter().map(|teacher| teacher.name.clone()).collect();
    let courses = term.course_ids().zip(&outlines).map(|(id, &outline)| {
let (course, teacher) = (&term[id], teacher_of(id, outline, &teachers));
        format!(
            r#"<course id="{}" teacher="{}" lectures="{}" min_days="{}" students="{}" double_lectures="{}"/>"#,
            escape(&course.name),
            escape(&teacher),
            outline.lectures,
            course.min_days,
            outline.students,
            if course.double_lectures { "yes" } else { "no" }
        )
    });
    let rooms = term.rooms.iter().map(|room| {
        format!(
            r#"<room id="{}" size="{}" building="{}"/>"#,
            escape(&room.name),
            room.seats,
            escape(room.building.as_deref().unwrap_or_default())
        )
    });
    let curricula =
        term.curricula.iter().zip(term.courses_by_curriculum()).flat_map(|(curriculum, courses)| {
            let members = courses.iter().map(|&course| reference("course", &term[course].name));
            element("curriculum", &format!(r#" id="{}""#, escape(&curriculum.name)), members)
        });
    let constraint = |kind: &str, course: &str, children: Vec<String>| {
        let attributes = format!(r#" type="{kind}" course="{}""#, escape(course));
        if children.is_empty() { children } else { element("constraint", &attributes, children) }
    };
    let times = term.course_ids().flat_map(|id| {
        let closed = term.closed_to_course(id, outlines[id.index()]);
        let slots =
            closed.slots().map(|slot| format!(r#"<timeslot day="{}" period="{}"/>"#, slot.day, slot.period));
        constraint("period", &term[id].name, slots.collect())
    });
    let places = term.courses.iter().flat_map(|course| {
        let rooms = course.unsuitable_rooms.iter().map(|&room| reference("room", &term[room].name));
        constraint("room", &course.name, rooms.collect())
    });
    let parts = [
        element("descriptor", "", descriptor),
        element("courses", "", courses),
        element("rooms", "", rooms),
        element("curricula", "", curricula),
        element("constraints", "", times.chain(places)),
    ];
    let root =
        element("instance", &format!(r#" name="{}""#, escape(&term.name)), parts.into_iter().flatten());
    let not_applied = term.not_applied.iter().map(|what| format!("<?{NOT_APPLIED} {}?>", escape(what)));
    let lines = Vec::from_iter(root.into_iter().chain(not_applied));
    let text = format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}\n", lines.join("\n"));
    let written = printable(&text);
    if written != text {
        notes.add("Writes a symbol for each control character in a name, which XML cannot hold.");
    }
    written
}
