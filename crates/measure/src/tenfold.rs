//! Prints an instance ten times the size of the given one: ten copies that pool their rooms.

use std::io::Write;
use std::sync::Arc;

use kicktable_formats::export;
use kicktable_model::Instance;
use kicktable_project::{Export, Format, Project};

use crate::Outcome;

pub(crate) fn print(brief: &kicktable_term::Brief) -> Outcome {
    let Some(one) = brief.data.instance() else { return crate::tenfold_term::print(brief) };
    let mut whole = Instance::clone(one);
    for copy in 1..10 {
        let mut part = Instance::clone(one);
        let [courses, teachers, rooms] =
            [whole.courses.len(), whole.teachers.len(), whole.rooms.len()].map(|n| n as u32);
        let rename = |name: &mut String| *name += &format!("-{copy}");
        for course in &mut part.courses {
            rename(&mut course.name);
            course.teacher.iter_mut().for_each(|teacher| teacher.0 += teachers);
            course.unsuitable_rooms =
                course.unsuitable_rooms.iter().map(|room| kicktable_model::RoomId(room.0 + rooms)).collect();
        }
        for curriculum in &mut part.curricula {
            rename(&mut curriculum.name);
            curriculum.courses.iter_mut().for_each(|course| course.0 += courses);
        }
        part.teachers.iter_mut().for_each(|teacher| rename(&mut teacher.name));
        part.rooms.iter_mut().for_each(|room| rename(&mut room.name));
        whole.courses.extend(part.courses);
        whole.teachers.extend(part.teachers);
        whole.rooms.extend(part.rooms);
        whole.curricula.extend(part.curricula);
    }
    let exported = export(&Project::new(Arc::new(whole)).into(), &Export::Data(Format::Ectt))?;
    Ok(std::io::stdout().write_all(&exported.file.bytes)?)
}
