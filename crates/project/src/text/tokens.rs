//! Names as single words, for the formats that separate their fields by spaces.

use std::collections::HashSet;

use kicktable_model::{Placement, Term, Timetable};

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

pub fn course_tokens(term: &Term) -> Vec<String> {
    tokens(term.courses.iter().map(|course| course.name.as_str()))
}

pub fn room_tokens(term: &Term) -> Vec<String> {
    tokens(term.rooms.iter().map(|room| room.name.as_str()))
}

/// A line `course room day period` for each lecture in a room, with names as an `.ectt` file has them.
pub fn write_solution(term: &Term, timetable: &Timetable) -> String {
    let (courses, rooms) = (course_tokens(term), room_tokens(term));
    let line = |placement: Placement| {
        let (course, room) =
            (&courses[term[placement.lecture].course.index()], &rooms[placement.room()?.index()]);
        Some(format!("{course} {room} {} {}\n", placement.start().day, placement.start().period))
    };
    timetable.by_courses(term).into_iter().filter_map(line).collect()
}
