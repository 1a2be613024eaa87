//! Writes a project file.

use std::collections::BTreeSet;
use std::io;

use kicktable_model::{Constraint, Instance, Slot, Timetable};
use kicktable_search::Budget;
use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};

use super::Project;
use super::schema::{self, FORMAT, Name, Placed, Time, VERSION};

fn name(text: &str) -> Name<'_> {
    Name(text.into())
}

fn times(slots: &BTreeSet<Slot>) -> Vec<Time> {
    slots.iter().map(|slot| (slot.day.into(), slot.period.into())).collect()
}

fn placed<'a>(instance: &'a Instance, timetable: &Timetable) -> Vec<Placed<'a>> {
    let rows = timetable.lectures().iter().map(|lecture| {
        let (course, room) = (&instance[lecture.course].name, &instance[lecture.room].name);
        (name(course), name(room), lecture.slot.day.into(), lecture.slot.period.into())
    });
    rows.collect()
}

pub(super) fn write(project: &Project) -> String {
    let (instance, rules) = (&*project.instance, &project.rules);
    let periods = instance.week.periods.iter().map(|period| schema::Period {
        start: period.start.map(|time| time.to_string()),
        end: period.end.map(|time| time.to_string()),
    });
    let teachers = instance.teachers.iter().map(|teacher| schema::Teacher {
        name: name(&teacher.name),
        unavailable: times(&teacher.unavailable),
    });
    let rooms = instance.rooms.iter().map(|room| schema::Room {
        name: name(&room.name),
        seats: room.seats,
        building: name(&room.building),
    });
    let courses = instance.courses.iter().map(|course| schema::Course {
        name: name(&course.name),
        teacher: course.teacher.map(|teacher| name(&instance[teacher].name)),
        lectures: course.lectures,
        min_days: course.min_days,
        students: course.students,
        double_lectures: course.double_lectures,
        unavailable: times(&course.unavailable),
        unsuitable_rooms: course.unsuitable_rooms.iter().map(|&room| name(&instance[room].name)).collect(),
    });
    let curricula = instance.curricula.iter().map(|curriculum| schema::Curriculum {
        name: name(&curriculum.name),
        courses: curriculum.courses.iter().map(|&course| name(&instance[course].name)).collect(),
    });
    let (hard, soft): (Vec<_>, Vec<_>) = Constraint::SOFT.into_iter().partition(|&c| rules.is_hard(c));
    let weights = soft.iter().map(|&c| (c.key().to_owned(), rules.soft_weight(c) as u32)).collect();
    let (seconds, evaluations) = match project.budget {
        Some(Budget::Seconds(seconds)) => (Some(seconds), None),
        Some(Budget::Evaluations(evaluations)) => (None, Some(evaluations)),
        None => (None, None),
    };
    let file = schema::File {
        format: name(FORMAT),
        version: VERSION,
        name: name(&instance.name),
        days: instance.week.days.iter().map(|day| name(day)).collect(),
        periods: periods.collect(),
        daily_lectures: instance.daily_load.map(|load| (load.min, load.max)),
        teachers: teachers.collect(),
        rooms: rooms.collect(),
        courses: courses.collect(),
        curricula: curricula.collect(),
        weights,
        hard: hard.iter().map(|c| c.key().to_owned()).collect(),
        teachers_clash: Some(rules.teachers_clash),
        strategy: Some(project.strategy.clone()),
        seed: project.seed.map(|seed| seed.to_string()),
        seconds,
        evaluations,
        workers: project.workers,
        pins: placed(instance, &project.pins),
        timetable: project.timetable.as_ref().map(|timetable| placed(instance, timetable)),
    };
    let mut bytes = Vec::new();
    file.serialize(&mut Serializer::with_formatter(&mut bytes, LinePerItem { depth: 0 }))
        .expect("plain data can be written to memory");
    bytes.push(b'\n');
    String::from_utf8(bytes).expect("JSON is UTF-8")
}

/// Gives each field of the file and each of its items a line: compact, yet fit for `diff`.
struct LinePerItem {
    depth: usize,
}

impl LinePerItem {
    fn open<W: ?Sized + io::Write>(&mut self, writer: &mut W, bracket: &[u8]) -> io::Result<()> {
        self.depth += 1;
        writer.write_all(bracket)
    }

    fn close<W: ?Sized + io::Write>(&mut self, writer: &mut W, bracket: &[u8]) -> io::Result<()> {
        self.depth -= 1;
        writer.write_all(if self.depth == 0 { b"\n" } else { b"" })?;
        writer.write_all(bracket)
    }

    fn separate<W: ?Sized + io::Write>(&self, writer: &mut W, first: bool) -> io::Result<()> {
        writer.write_all(if first { b"" } else { b"," })?;
        writer.write_all(match self.depth {
            1 => b"\n  ",
            2 => b"\n    ",
            _ => b"",
        })
    }
}

impl Formatter for LinePerItem {
    fn begin_array<W: ?Sized + io::Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.open(writer, b"[")
    }

    fn end_array<W: ?Sized + io::Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.close(writer, b"]")
    }

    fn begin_array_value<W: ?Sized + io::Write>(&mut self, writer: &mut W, first: bool) -> io::Result<()> {
        self.separate(writer, first)
    }

    fn begin_object<W: ?Sized + io::Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.open(writer, b"{")
    }

    fn end_object<W: ?Sized + io::Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.close(writer, b"}")
    }

    fn begin_object_key<W: ?Sized + io::Write>(&mut self, writer: &mut W, first: bool) -> io::Result<()> {
        self.separate(writer, first)
    }
}
