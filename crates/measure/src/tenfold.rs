//! Prints ten copies of a term, side by side in one week, with their rooms pooled. A benchmark stays an .ectt file.

use std::io::Write;

use kicktable_formats::export;
use kicktable_model::rules::Rooms;
use kicktable_model::{Field, LectureId, Lectures, People, Placement, Problem, RoomId, Term};
use kicktable_project::{Export, Format, Project};

use crate::Outcome;

pub(crate) fn print(one: &Problem) -> Outcome {
    let (mut whole, mut pins) = (Term::clone(&one.term), one.pins.placements().to_vec());
    let keys = whole.lectures.iter().map(|lecture| lecture.key + 1).max().unwrap_or(0);
    for copy in 1..10 {
        let (mut part, offsets) = (Term::clone(&one.term), Offsets::after(&whole));
        rename(&mut part, copy);
        part.lectures.iter_mut().for_each(|lecture| lecture.key += copy * keys);
        offsets.shift(&mut part);
        pins.extend(one.pins.placements().iter().map(|&pin| offsets.pin(pin)));
        // A rule on everyone covers the copies already.
        whole.rules.extend(
            part.rules.into_iter().zip(&one.term.rules).filter(|(new, old)| new != *old).map(|(new, _)| new),
        );
        whole.courses.extend(part.courses);
        whole.tags.extend(part.tags);
        whole.teachers.extend(part.teachers);
        whole.curricula.extend(part.curricula);
        whole.rooms.extend(part.rooms);
        whole.lectures.extend(part.lectures);
        whole.untaught.extend(part.untaught);
    }
    let problem = Problem { term: whole.into(), weights: one.weights, pins: pins.into_iter().collect() };
    let project = Project::new(problem);
    let bytes = if one.term.is_benchmark {
        export(&project, &Export::Data(Format::Ectt))?.file.bytes
    } else {
        project.to_json().into_bytes()
    };
    Ok(std::io::stdout().write_all(&bytes)?)
}

fn rename(part: &mut Term, copy: u32) {
    let names = (part.courses.iter_mut().map(|one| &mut one.name))
        .chain(&mut part.tags)
        .chain(part.teachers.iter_mut().map(|one| &mut one.name))
        .chain(part.curricula.iter_mut().map(|one| &mut one.name))
        .chain(part.rooms.iter_mut().map(|one| &mut one.name));
    names.for_each(|name| *name += &format!("-{copy}"));
}

struct Offsets {
    courses: u32,
    tags: u32,
    teachers: u32,
    curricula: u32,
    rooms: u32,
    lectures: u32,
}

impl Offsets {
    fn after(term: &Term) -> Self {
        Self {
            courses: term.courses.len() as u32,
            tags: term.tags.len() as u32,
            teachers: term.teachers.len() as u32,
            curricula: term.curricula.len() as u32,
            rooms: term.rooms.len() as u32,
            lectures: term.lectures.len() as u32,
        }
    }

    fn pin(&self, pin: Placement) -> Placement {
        let room = pin.room().map(|room| RoomId(room.0 + self.rooms));
        Placement { lecture: LectureId(pin.lecture.0 + self.lectures), ..pin.in_room(room) }
    }

    fn shift(&self, part: &mut Term) {
        part.courses
            .iter_mut()
            .flat_map(|one| &mut one.unsuitable_rooms)
            .for_each(|room| room.0 += self.rooms);
        part.curricula.iter_mut().flat_map(|one| &mut one.parts).for_each(|one| one.0 += self.curricula);
        part.curricula.iter_mut().flat_map(|one| &mut one.listing).for_each(|one| one.0 += self.courses);
        for lecture in part.lectures.iter_mut().chain(&mut part.untaught) {
            lecture.course.0 += self.courses;
            lecture.tags.iter_mut().for_each(|tag| tag.0 += self.tags);
            lecture.teachers.iter_mut().for_each(|teacher| teacher.0 += self.teachers);
            lecture.curricula.iter_mut().for_each(|curriculum| curriculum.0 += self.curricula);
        }
        part.rules
            .iter_mut()
            .flat_map(|rule| rule.demand.fields())
            .for_each(|(_, field)| self.shift_field(field));
    }

    fn shift_field(&self, field: Field) {
        match field {
            Field::Lectures(Lectures::Listed(lectures)) => {
                lectures.iter_mut().for_each(|one| one.0 += self.lectures)
            }
            Field::Lectures(Lectures::Matching(filter)) => {
                filter.course.iter_mut().for_each(|course| course.0 += self.courses);
                filter.tag.iter_mut().for_each(|tag| tag.0 += self.tags);
                filter.teacher.iter_mut().for_each(|teacher| teacher.0 += self.teachers);
                filter.curriculum.iter_mut().for_each(|curriculum| curriculum.0 += self.curricula);
            }
            Field::People(People::Teacher(teacher)) => teacher.0 += self.teachers,
            Field::People(People::Curriculum(curriculum)) => curriculum.0 += self.curricula,
            Field::Tag(tag) | Field::OptionalTag(Some(tag)) => tag.0 += self.tags,
            Field::Room(room) => room.0 += self.rooms,
            Field::Rooms(Rooms::Listed(rooms)) => rooms.iter_mut().for_each(|room| room.0 += self.rooms),
            _ => {}
        }
    }
}
