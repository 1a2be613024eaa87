//! The plain scorer, the diagnosis and moves by hand.

mod brute_force;
mod conventions;
mod generated;
mod hand_moves;
mod on_paper;
mod proofs;
mod wording;

use kicktable_model::*;

/// A term as the competition gives one: two days of three periods, courses A, B, … and rooms R0, R1, …
struct Sketch {
    term: Term,
    outlines: Vec<Outline>,
}

impl Sketch {
    fn new(lectures: &[u32], rooms: usize) -> Self {
        let course = |name| Course { name: String::from(name), ..Course::default() };
        let term = Term {
            courses: ('A'..).take(lectures.len()).map(course).collect(),
            rooms: (0..rooms).map(|room| Room { name: format!("R{room}"), ..Room::default() }).collect(),
            ..Term::new("", Week::numbered(2, 3), Convention::Competition)
        };
        Self {
            term,
            outlines: lectures.iter().map(|&lectures| Outline { lectures, ..Outline::default() }).collect(),
        }
    }

    fn add_curriculum(&mut self, name: &str, courses: &[u32]) {
        let listing = courses.iter().copied().map(CourseId).collect();
        self.term.curricula.push(Curriculum { name: name.to_owned(), listing, ..Curriculum::default() });
    }

    fn problem(&self, formulation: Formulation) -> Problem {
        let mut term = self.term.clone();
        term.spell_out(&self.outlines).unwrap();
        Problem { weights: formulation.weights(), ..Problem::new(term) }
    }
}

fn slot(index: u8) -> Slot {
    Slot { day: index / 3, period: index % 3 }
}

fn slots(indices: impl IntoIterator<Item = u8>) -> Times {
    indices.into_iter().map(slot).collect()
}

/// From (course, slot, room).
fn timetable(problem: &Problem, rows: &[(u32, u8, u32)]) -> Timetable {
    Timetable::dealt(
        problem,
        rows.iter().map(|&(course, at, room)| (CourseId(course), slot(at), Some(RoomId(room)))),
    )
}
