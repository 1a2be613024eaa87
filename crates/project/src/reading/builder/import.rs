//! What building takes when the data comes from other people's files, and not from a project.

use kicktable_model::{TeacherId, Term, limits};

use super::Builder;
use crate::reading::{Quoted, Spot};

impl Builder<'_> {
    pub fn teacher_or_new(&mut self, spot: Spot, name: &str) -> Option<TeacherId> {
        self.teachers.names.get(name).map(TeacherId::new).or_else(|| self.add_teacher(spot, name))
    }

    /// Adds a room whose capacity may be left out.
    pub fn add_room_from_text(&mut self, spot: Spot, name: &str, seats: (Spot, &str), building: &str) {
        let seats = if seats.1.is_empty() {
            let message =
                format_args!("room {} has no capacity; it is taken to fit every course", Quoted(name));
            self.report.warn(seats.0, message);
            self.unsized_rooms.push(self.term.rooms.len());
            None
        } else {
            self.report.count(seats.0, "capacity", seats.1)
        };
        self.add_room(spot, name, seats.unwrap_or(0), building);
    }

    /// Gives `None` once there are too many lectures, so that the rest of the file need not be read.
    pub fn check_lectures(&self) -> Option<()> {
        (self.lectures <= limits::LECTURES).then_some(())
    }

    /// Refuses a term with nothing to timetable, and warns of courses that cannot fit.
    pub fn finish_import(mut self) -> Option<Term> {
        for register in [&self.courses, &self.rooms] {
            if register.spots.is_empty() {
                self.report.error(Spot::Whole, format_args!("there are no {}", register.plural));
            }
        }
        let ample = self.outlines.iter().map(|course| course.students).max().unwrap_or(0);
        for &position in &self.unsized_rooms {
            self.term.rooms.get_mut(position).into_iter().for_each(|room| room.seats = ample);
        }
        for (id, &outline) in self.term.course_ids().zip(&self.outlines) {
            let (name, lectures) = (Quoted(&self.term[id].name), outline.lectures as usize);
            let open = self.term.week.slot_count() - self.term.closed_to_course(id, outline).count();
            if open < lectures {
                let (source, spot) = &self.courses.spots[id.index()];
                self.report.enter(source);
                self.report.warn(
                    *spot,
                    format_args!("course {name} has {lectures} lectures but only {open} open periods"),
                );
            }
        }
        self.finish()
    }
}
