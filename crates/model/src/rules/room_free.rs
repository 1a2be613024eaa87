//! A room stays free at given times. A unit is a period of a lecture.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::scene::{Report, Scene};
use crate::{Evaluator, RoomId, Roster, Term, Times, isolated};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RoomFree {
    pub room: RoomId,
    pub times: Times,
}

impl Kind for RoomFree {
    fn words(&self, term: &Term) -> [String; 2] {
        [
            isolated(&term[self.room].name).into_owned(),
            format!("stay free during {}", term.week.words_for(&self.times)),
        ]
    }

    fn form(&self) -> Form {
        Form { sentence: "{room} {must} stay free during {times}", options: &[] }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for held in scene.all().filter(|held| held.room == Some(self.room)) {
            scene.show(
                report,
                held.slots().filter(|&slot| self.times.contains(slot)).count() as i64,
                &[held],
            );
        }
    }

    fn evaluators(&self, _: &Roster) -> Vec<Evaluator> {
        vec![Evaluator::RoomTime { room: self.room, times: self.times.clone() }]
    }
}
