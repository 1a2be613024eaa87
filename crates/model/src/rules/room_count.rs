//! The lectures together use so many rooms. A unit is a room too many.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::roster::distinct;
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Lectures, Roster, Term, count};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RoomCount {
    pub lectures: Lectures,
    pub most: u32,
}

impl Kind for RoomCount {
    fn words(&self, term: &Term) -> [String; 2] {
        [self.lectures.words(term), format!("use at most {}", count(self.most as usize, "room"))]
    }

    fn form(&self) -> Form {
        Form { sentence: "{lectures} {must} use at most {most} rooms", options: &[] }
    }

    fn compares_pairs(&self) -> bool {
        true
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        let held = scene.held(&self.lectures);
        let used = distinct(held.iter().filter_map(|one| one.room)).len();
        report(None, used as i64 - i64::from(self.most), &held, &|| format!("they use {used}"));
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let most = self.most as i32;
        let evaluator = Evaluator::link(roster.lectures(&self.lectures), move |lectures, all| {
            let rooms = || lectures.iter().filter_map(|lecture| all[lecture.index()].room);
            let (mut used, mut fewest_in_one) = (0, i32::MAX);
            for (position, room) in rooms().enumerate() {
                if rooms().take(position).all(|earlier| earlier != room) {
                    used += 1;
                    fewest_in_one = fewest_in_one.min(rooms().filter(|&other| other == room).count() as i32);
                }
            }
            // The way to one room less is to empty the one that is used least.
            if used > most {
                Evaluation { units: used - most, penalty: used - most - 1 + fewest_in_one }
            } else {
                Evaluation::default()
            }
        });
        vec![evaluator.heeding_rooms()]
    }
}
