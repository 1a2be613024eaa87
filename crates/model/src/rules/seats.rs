//! A room seats its lecture. A unit is a student who stands.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::scene::{Report, Scene};
use crate::{Evaluator, Lectures, RoomId, Roster, Term, count};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Seats {
    pub lectures: Lectures,
}

impl Kind for Seats {
    fn words(&self, term: &Term) -> [String; 2] {
        [self.lectures.words(term), "have a seat for every student".to_owned()]
    }

    fn form(&self) -> Form {
        Form { sentence: "{lectures} {must} have a seat for every student", options: &[] }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for held in scene.held(&self.lectures) {
            let Some(room) = held.room else { continue };
            let standing = scene.term[held.lecture].students.saturating_sub(scene.term[room].seats);
            report(None, standing.into(), &[held], &|| {
                format!("{}, {} short", held.describe(scene.term), count(standing as usize, "seat"))
            });
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let seats: Vec<_> = roster.term.rooms.iter().map(|room| room.seats).collect();
        let units = move |students: u32, room: Option<RoomId>| {
            room.map_or(0, |room| students.saturating_sub(seats[room.index()]) as i32)
        };
        vec![Evaluator::Room { lectures: roster.lectures(&self.lectures), units: Box::new(units) }]
    }
}
