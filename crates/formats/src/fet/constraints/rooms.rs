//! Which rooms an activity may have. FET offers it only rooms that some constraint names.

use std::collections::{BTreeMap, BTreeSet};

use kicktable_model::rules::{InRooms, Rooms};
use kicktable_model::{Demand, LectureId, Lectures, People, RoomId, RoomNeed, Roster, Term};

/// A preferred-room or home-room constraint.
pub(super) struct Preference {
    pub(super) lectures: Lectures,
    pub(super) rooms: Vec<RoomId>,
    pub(super) is_home: bool,
    pub(super) is_must: bool,
}

/// A home is for the activities that have this teacher, or this very set of students, and no other.
pub(super) fn at_home(term: &Term, owner: People) -> Lectures {
    let is_own = |&id: &LectureId| match owner {
        People::Teacher(teacher) => term[id].teachers == [teacher],
        People::Curriculum(set) => term[id].curricula == [set],
        People::EveryTeacher | People::EveryCurriculum => false,
    };
    Lectures::Listed(term.lecture_ids().filter(is_own).collect())
}

impl Preference {
    /// What it asks for by itself. A home that is a must only shapes the offer, and one that is a
    /// wish is met by any room at all.
    pub(super) fn demand(&self) -> Option<Demand> {
        let rooms = if self.is_home { Rooms::Any } else { Rooms::Listed(self.rooms.clone()) };
        let demand = InRooms { lectures: self.lectures.clone(), rooms, or_none: self.is_must };
        (!(self.is_home && self.is_must)).then(|| demand.into())
    }
}

pub(super) struct Offers {
    /// By lecture.
    pub(super) needs: Vec<RoomNeed>,
    /// Musts for the lectures that no preferred-room must confines already.
    pub(super) limits: Vec<Demand>,
    /// The rooms that some lecture may have.
    pub(super) named: BTreeSet<RoomId>,
}

/// Without a must of its own, an activity may have any room that it wishes for, or one that is
/// in all its homes.
pub(super) fn offers(term: &Term, preferences: &[Preference]) -> Offers {
    let roster = Roster::new(term);
    let mut by_lecture = vec![Vec::new(); term.lectures.len()];
    for preference in preferences {
        roster.lectures(&preference.lectures).iter().for_each(|id| by_lecture[id.index()].push(preference));
    }
    let (mut needs, mut named) = (Vec::new(), BTreeSet::new());
    let mut by_offer = BTreeMap::<Vec<RoomId>, Vec<LectureId>>::new();
    for (lecture, own) in term.lecture_ids().zip(by_lecture) {
        needs.push(match own.iter().map(|one| one.is_must).max() {
            None => RoomNeed::None,
            Some(false) => RoomNeed::Optional,
            Some(true) => RoomNeed::One,
        });
        let (homes, others): (Vec<&Preference>, _) = own.iter().partition(|one| one.is_home);
        let is_confined = others.iter().any(|one| one.is_must);
        let at_home = |room: &&RoomId| !is_confined && homes.iter().all(|home| home.rooms.contains(room));
        let shared = homes.first().into_iter().flat_map(|home| &home.rooms).filter(at_home);
        let offer = BTreeSet::from_iter(others.iter().flat_map(|one| &one.rooms).chain(shared).copied());
        named.extend(&offer);
        if !own.is_empty() && !is_confined {
            by_offer.entry(Vec::from_iter(offer)).or_default().push(lecture);
        }
    }
    let limit = |(rooms, lectures)| InRooms {
        lectures: Lectures::Listed(lectures),
        rooms: Rooms::Listed(rooms),
        or_none: true,
    };
    Offers { needs, limits: by_offer.into_iter().map(limit).map(Demand::from).collect(), named }
}
