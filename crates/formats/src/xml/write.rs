//! Writes an instance as XML.

use kicktable_model::Instance;
use kicktable_project::text::printable;
use quick_xml::escape::escape;

use super::NOT_APPLIED;
use crate::support::collection::{NO_DAILY_LOAD, closed_slots, note_losses, teacher_column};
use crate::support::notes::Notes;

/// An element with `children`, each of which is a line.
fn element(tag: &str, attributes: &str, children: impl IntoIterator<Item = String>) -> Vec<String> {
    let indented = children.into_iter().map(|line| format!("  {line}"));
    [format!("<{tag}{attributes}>")].into_iter().chain(indented).chain([format!("</{tag}>")]).collect()
}

fn reference(tag: &str, name: &str) -> String {
    format!(r#"<{tag} ref="{}"/>"#, escape(name))
}

pub(crate) fn write(instance: &Instance, notes: &mut Notes) -> String {
    note_losses(instance, notes);
    let load = instance.daily_load.unwrap_or(NO_DAILY_LOAD);
    let descriptor = [
        format!(r#"<days value="{}"/>"#, instance.week.days.len()),
        format!(r#"<periods_per_day value="{}"/>"#, instance.week.periods.len()),
        format!(r#"<daily_lectures min="{}" max="{}"/>"#, load.min, load.max),
    ];
    let teachers: Vec<_> = instance.teachers.iter().map(|teacher| teacher.name.clone()).collect();
    let courses = instance.courses.iter().zip(teacher_column(instance, &teachers)).map(|(course, teacher)| {
        format!(
            r#"<course id="{}" teacher="{}" lectures="{}" min_days="{}" students="{}" double_lectures="{}"/>"#,
            escape(&course.name),
            escape(&teacher),
            course.lectures,
            course.min_days,
            course.students,
            if course.double_lectures { "yes" } else { "no" }
        )
    });
    let rooms = instance.rooms.iter().map(|room| {
        format!(
            r#"<room id="{}" size="{}" building="{}"/>"#,
            escape(&room.name),
            room.seats,
            escape(&room.building)
        )
    });
    let curricula = instance.curricula.iter().flat_map(|curriculum| {
        let members = curriculum.courses.iter().map(|&course| reference("course", &instance[course].name));
        element("curriculum", &format!(r#" id="{}""#, escape(&curriculum.name)), members)
    });
    let constraint = |kind: &str, course: &str, children: Vec<String>| {
        let attributes = format!(r#" type="{kind}" course="{}""#, escape(course));
        if children.is_empty() { children } else { element("constraint", &attributes, children) }
    };
    let times = instance.course_ids().flat_map(|id| {
        let slots = closed_slots(instance, id)
            .map(|slot| format!(r#"<timeslot day="{}" period="{}"/>"#, slot.day, slot.period));
        constraint("period", &instance[id].name, slots.collect())
    });
    let places = instance.courses.iter().flat_map(|course| {
        let rooms = course.unsuitable_rooms.iter().map(|&room| reference("room", &instance[room].name));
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
        element("instance", &format!(r#" name="{}""#, escape(&instance.name)), parts.into_iter().flatten());
    let not_applied = instance.not_applied.iter().map(|what| format!("<?{NOT_APPLIED} {}?>", escape(what)));
    let lines = Vec::from_iter(root.into_iter().chain(not_applied));
    let text = format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}\n", lines.join("\n"));
    let written = printable(&text);
    if written != text {
        notes.add("Writes a symbol for each control character in a name, which XML cannot hold.");
    }
    written
}
