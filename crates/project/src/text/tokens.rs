//! Names as single words, for the formats that separate their fields by spaces.

use std::collections::HashSet;
use std::fmt::Write;

use kicktable_model::{Instance, Timetable};

use crate::limits::NAME_CHARS;

/// A different word for each name. A name that is a word already stays as it is.
pub fn tokens<'a>(names: impl Iterator<Item = &'a str> + Clone) -> Vec<String> {
    // A line that ends in a colon would open a section.
    let is_word =
        |name: &str| !name.is_empty() && !name.contains(char::is_whitespace) && !name.ends_with(':');
    let reserved: HashSet<_> = names.clone().filter(|name| is_word(name)).collect();
    let mut given = HashSet::new();
    let token = |name: &str| {
        let mut word = name.replace(char::is_whitespace, "_");
        if !is_word(&word) {
            word.pop();
            word.push('_');
        }
        let stem: String = word.chars().take(NAME_CHARS - 8).collect();
        let mut number = 1;
        while given.contains(&word) || (word != name && reserved.contains(word.as_str())) {
            number += 1;
            word = format!("{stem}_{number}");
        }
        given.insert(word.clone());
        word
    };
    names.map(token).collect()
}

pub fn course_tokens(instance: &Instance) -> Vec<String> {
    tokens(instance.courses.iter().map(|course| course.name.as_str()))
}

pub fn room_tokens(instance: &Instance) -> Vec<String> {
    tokens(instance.rooms.iter().map(|room| room.name.as_str()))
}

/// A line `course room day period` for each lecture, with names as an `.ectt` file has them.
///
/// ```
/// # use kicktable_model::{Course, CourseId, Instance, Lecture, Room, RoomId, Slot, Week};
/// let mut instance = Instance::new("Autumn", Week::numbered(5, 8));
/// instance.courses.push(Course { name: "Algebra".into(), ..Course::default() });
/// instance.rooms.push(Room { name: "Main Hall".into(), ..Room::default() });
/// let lecture = Lecture { course: CourseId(0), slot: Slot { day: 4, period: 1 }, room: RoomId(0) };
/// let text = kicktable_project::text::write_solution(&instance, &vec![lecture].into());
/// assert_eq!(text, "Algebra Main_Hall 4 1\n");
/// ```
pub fn write_solution(instance: &Instance, timetable: &Timetable) -> String {
    let (courses, rooms) = (course_tokens(instance), room_tokens(instance));
    timetable.lectures().iter().fold(String::new(), |mut text, lecture| {
        let (course, room) = (&courses[lecture.course.index()], &rooms[lecture.room.index()]);
        let _ = writeln!(text, "{course} {room} {} {}", lecture.slot.day, lecture.slot.period);
        text
    })
}
