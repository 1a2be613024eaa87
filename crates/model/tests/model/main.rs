//! Proofs of infeasibility, the lower bound, and violations in words.

mod brute_force;
mod proofs;
mod wording;

use kicktable_model::{Course, CourseId, Curriculum, Instance, Lecture, Room, RoomId, Slot, Timetable, Week};

/// Two days of three periods, with courses A, B, … and rooms R0, R1, …
fn instance(lectures: &[u32], rooms: usize) -> Instance {
    let course = |(name, &lectures)| Course { name: String::from(name), lectures, ..Course::default() };
    Instance {
        name: String::new(),
        week: Week::numbered(2, 3),
        courses: ('A'..).zip(lectures).map(course).collect(),
        teachers: Vec::new(),
        rooms: (0..rooms).map(|room| Room { name: format!("R{room}"), ..Room::default() }).collect(),
        curricula: Vec::new(),
        daily_load: None,
        not_applied: Vec::new(),
        is_benchmark: false,
    }
}

fn curriculum(name: &str, courses: &[u32]) -> Curriculum {
    Curriculum { name: name.to_owned(), courses: courses.iter().copied().map(CourseId).collect() }
}

fn slot(index: u8) -> Slot {
    Slot { day: index / 3, period: index % 3 }
}

/// From (course, slot, room).
fn timetable(lectures: &[(u32, u8, u32)]) -> Timetable {
    let lecture =
        |&(course, at, room)| Lecture { course: CourseId(course), slot: slot(at), room: RoomId(room) };
    lectures.iter().map(lecture).collect()
}
