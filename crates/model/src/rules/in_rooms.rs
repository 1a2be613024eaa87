//! Lectures are in given rooms. A unit is a lecture.

use serde::{Deserialize, Serialize};

use super::{Form, Kind};
use crate::scene::{Report, Scene};
use crate::{Evaluator, Lectures, RoomId, Roster, Term, isolated, listed};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Rooms {
    Any,
    Listed(Vec<RoomId>),
    /// Those that have this feature.
    With(String),
}

impl Rooms {
    fn contains(&self, term: &Term, room: RoomId) -> bool {
        match self {
            Self::Any => true,
            Self::Listed(rooms) => rooms.contains(&room),
            Self::With(feature) => term[room].features.contains(feature),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct InRooms {
    pub lectures: Lectures,
    pub rooms: Rooms,
    /// Whether a lecture without a room meets the rule.
    pub or_none: bool,
}

impl Kind for InRooms {
    fn words(&self, term: &Term) -> [String; 2] {
        let rooms = match &self.rooms {
            Rooms::Any => "a room".to_owned(),
            Rooms::With(feature) => format!("a room with {feature}"),
            Rooms::Listed(rooms) if rooms.is_empty() => "no room".to_owned(),
            Rooms::Listed(rooms) if rooms.len() == 1 => isolated(&term[rooms[0]].name).into_owned(),
            Rooms::Listed(rooms) => {
                format!("one of {}", listed(rooms.iter().map(|&room| term[room].name.as_str())))
            }
        };
        [self.lectures.words(term), format!("be in {rooms}")]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{lectures} {must} be in {rooms}",
            options: &[("or_none", "Having no room will do too")],
        }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        for held in scene.held(&self.lectures) {
            let is_met = held.room.map_or(self.or_none, |room| self.rooms.contains(scene.term, room));
            scene.show(report, !is_met, &[held]);
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        let term = roster.term;
        let mut is_allowed = vec![false; term.rooms.len()];
        match &self.rooms {
            Rooms::Any => is_allowed.fill(true),
            Rooms::Listed(rooms) => rooms.iter().for_each(|room| is_allowed[room.index()] = true),
            Rooms::With(feature) => {
                is_allowed = term.rooms.iter().map(|room| room.features.contains(feature)).collect()
            }
        }
        let or_none = self.or_none;
        let units =
            move |_, room: Option<RoomId>| i32::from(!room.map_or(or_none, |room| is_allowed[room.index()]));
        vec![Evaluator::Room { lectures: roster.lectures(&self.lectures), units: Box::new(units) }]
    }
}
